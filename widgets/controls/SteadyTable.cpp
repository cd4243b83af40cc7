#include "widgets/controls/SteadyTable.h"

#include "widgets/theme/Theme.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPainter>
#include <QScrollBar>
#include <QShortcut>

namespace signalbox::widgets {

SteadyTable::SteadyTable(QAbstractItemModel* model, const QString& name, QWidget* parent) : QTreeView(parent)
{
    // Connected before the view's own handlers, so that they find nothing selected to move.
    connect(model, &QAbstractItemModel::rowsAboutToBeRemoved, this,
            [this](const QModelIndex&, int first, int last) {
                rememberTop();
                if (const int row = currentIndex().row(); row >= first && row <= last)
                    selectionModel()->clear();
            });
    setModel(model);
    connect(model, &QAbstractItemModel::rowsRemoved, this, &SteadyTable::restoreTop);
    connect(model, &QAbstractItemModel::layoutAboutToBeChanged, this, &SteadyTable::rememberTop);
    connect(model, &QAbstractItemModel::layoutChanged, this, &SteadyTable::restoreTop);
    setAccessibleName(name);
    setRootIsDecorated(false);
    setUniformRowHeights(true);
    setAllColumnsShowFocus(true);
    setVerticalScrollMode(ScrollPerItem);
}

std::optional<int> SteadyTable::selectedRow() const
{
    const QModelIndexList selected = selectionModel()->selectedIndexes();
    return selected.isEmpty() ? std::nullopt : std::optional(selected.first().row());
}

void SteadyTable::setEmptyText(const QString& text)
{
    m_emptyText = text;
    viewport()->update();
}

void SteadyTable::continueFrom(QLineEdit& filter)
{
    const auto enter = [this] {
        if (model()->rowCount() == 0)
            return;
        setFocus();
        if (!selectedRow())
            setCurrentIndex(model()->index(0, 0));
    };
    connect(&filter, &QLineEdit::returnPressed, this, enter);
    new QShortcut(Qt::Key_Down, &filter, this, enter, Qt::WidgetShortcut);
}

void SteadyTable::rememberTop()
{
    // A list that has not been scrolled stays at its beginning.
    const int top = verticalScrollBar()->value();
    m_top = top > 0 ? model()->index(top, 0) : QModelIndex();
}

void SteadyTable::restoreTop()
{
    if (!m_top.isValid())
        return;
    executeDelayedItemsLayout();
    verticalScrollBar()->setValue(m_top.row());
}

/// The focus arrives on the first row without selecting it, and Down would pass that row by.
QModelIndex SteadyTable::moveCursor(CursorAction action, Qt::KeyboardModifiers modifiers)
{
    const QModelIndex current = currentIndex();
    if ((action != MoveDown && action != MoveUp) || modifiers != Qt::NoModifier ||
        selectionModel()->hasSelection() || !current.flags().testFlag(Qt::ItemIsSelectable))
        return QTreeView::moveCursor(action, modifiers);
    selectionModel()->select(current, QItemSelectionModel::Select | QItemSelectionModel::Rows);
    return current;
}

void SteadyTable::paintEvent(QPaintEvent* event)
{
    QTreeView::paintEvent(event);
    if (model()->rowCount() > 0)
        return;
    QPainter painter(viewport());
    painter.setPen(theme::colour(theme::Token::Muted));
    constexpr int margin = 2 * theme::grid;
    painter.drawText(viewport()->rect().adjusted(margin, 0, -margin, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     m_emptyText);
}

void SteadyTable::selectionChanged(const QItemSelection& selected, const QItemSelection& deselected)
{
    QTreeView::selectionChanged(selected, deselected);
    emit selectedRowChanged();
}

EnterOnlyDelegate::EnterOnlyDelegate(Handler entered, QObject* parent)
    : QStyledItemDelegate(parent), m_entered(std::move(entered))
{
}

void EnterOnlyDelegate::setEditorData(QWidget* editor, const QModelIndex& index) const
{
    if (!editor->property("filled").toBool())
        QStyledItemDelegate::setEditorData(editor, index);
    editor->setProperty("filled", true);
}

bool EnterOnlyDelegate::eventFilter(QObject* editor, QEvent* event)
{
    const int key = event->type() == QEvent::KeyPress ? static_cast<QKeyEvent*>(event)->key() : 0;
    auto* widget = static_cast<QWidget*>(editor);
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        editor->setProperty("entered", true);
        emit commitData(widget);
    } else if (event->type() == QEvent::FocusOut) {
        if (static_cast<QFocusEvent*>(event)->reason() == Qt::PopupFocusReason)
            return false;
    } else if (key != Qt::Key_Tab && key != Qt::Key_Backtab) {
        return event->type() != QEvent::Hide && QStyledItemDelegate::eventFilter(editor, event);
    }
    emit closeEditor(widget);
    return key != 0;
}

void EnterOnlyDelegate::setModelData(QWidget* editor, QAbstractItemModel*, const QModelIndex& index) const
{
    // A view also commits when its current cell changes.
    if (editor->property("entered").toBool())
        m_entered(index, static_cast<QLineEdit*>(editor)->text());
}

} // namespace signalbox::widgets
