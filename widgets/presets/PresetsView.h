#pragma once

#include "widgets/shell/LazyRefresh.h"

#include <QWidget>

#include <memory>

class QMenu;
class QPushButton;

namespace signalbox::site {
class Recall;
}

namespace signalbox::widgets {

class Context;
class DifferenceTable;
class Label;
class Note;
class PresetList;
class PresetShelf;
class SteadyTable;

/// The presets, whether the plant matches each, and for the selected one,
/// what a recall would send and then did.
class PresetsView final : public QWidget {
    Q_OBJECT

public:
    explicit PresetsView(Context& context, QWidget* parent = nullptr);
    ~PresetsView() override;

    void store();
    void importFile(const QString& path);
    void exportFile(const QString& path);

private:
    QWidget* listSide();
    QWidget* differencesSide();
    void fillMenu(QMenu& menu);
    void rename();
    void storeAgain();
    QString selectedName() const;
    void select(const QString& name);
    bool isRecalling() const;
    void refresh();
    void showComparison();
    void showRecall();
    void recall();
    void resizeEvent(QResizeEvent* event) override;

    Context& m_context;
    PresetShelf* m_shelf;
    PresetList* m_names;
    SteadyTable* m_list;
    DifferenceTable* m_differences;
    SteadyTable* m_table;
    Label* m_heading;
    Note* m_summary;
    Note* m_flags;
    QPushButton* m_compare;
    QPushButton* m_recallButton;
    /// The latest one. Its results stay on screen until the person moves on.
    std::unique_ptr<site::Recall> m_recall;
    LazyRefresh m_refresh;
};

} // namespace signalbox::widgets
