#pragma once

#include "widgets/shell/LazyRefresh.h"

#include <QWidget>

class QMenu;

namespace signalbox::widgets {

class Context;
class PresetList;
class PresetShelf;
class RecallPane;
class SteadyTable;

/// The presets, whether the plant matches each, and the commands that keep them.
class PresetsView final : public QWidget {
    Q_OBJECT

public:
    explicit PresetsView(Context& context, QWidget* parent = nullptr);

    void store();
    void importFile(const QString& path);
    void exportFile(const QString& path);

private:
    QWidget* listSide();
    void fillMenu(QMenu& menu);
    void rename();
    void storeAgain();
    QString selectedName() const;
    void select(const QString& name);
    void refresh();

    Context& m_context;
    PresetShelf* m_shelf;
    PresetList* m_names;
    SteadyTable* m_list;
    RecallPane* m_pane;
    LazyRefresh m_refresh;
};

} // namespace signalbox::widgets
