#pragma once

#include <QStyledItemDelegate>
#include <QTreeView>

#include <functional>
#include <optional>

class QLineEdit;

namespace signalbox::widgets {

/// A list with columns that stays where a person left it. Qt's own views select the neighbour of a row that
/// goes, which would aim the next command at something that nobody chose.
class SteadyTable : public QTreeView {
    Q_OBJECT

public:
    SteadyTable(QAbstractItemModel* model, const QString& name, QWidget* parent = nullptr);

    std::optional<int> selectedRow() const;
    /// Shown while there are no rows.
    void setEmptyText(const QString& text);
    /// Enter or Down in the filter goes on to the first row that it has left.
    void continueFrom(QLineEdit& filter);

signals:
    void selectedRowChanged();

protected:
    QModelIndex moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers) override;
    void paintEvent(QPaintEvent* event) override;
    void selectionChanged(const QItemSelection& selected, const QItemSelection& deselected) override;

private:
    void rememberTop();
    void restoreTop();

    QString m_emptyText;
    QPersistentModelIndex m_top;
};

/// Edits a cell as text. Only Enter commits, and a value that arrives meanwhile leaves the typing alone.
class EnterOnlyDelegate : public QStyledItemDelegate {
public:
    using Handler = std::function<void(const QModelIndex&, const QString& text)>;

    EnterOnlyDelegate(Handler entered, QObject* parent);

    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;

protected:
    bool eventFilter(QObject* editor, QEvent* event) override;

private:
    Handler m_entered;
};

} // namespace signalbox::widgets
