#pragma once

#include "model/network/UnitId.h"
#include "widgets/shell/LazyRefresh.h"

#include <QCollator>
#include <QTreeWidget>

#include <map>
#include <set>

namespace signalbox::network {
class Unit;
}

namespace signalbox::widgets {

class Context;

/// The units, grouped by location. A search also lists the ports and blocks that match.
class UnitTree final : public QTreeWidget {
    Q_OBJECT

public:
    explicit UnitTree(Context& context, QWidget* parent = nullptr);

    /// Every word must occur in a name, a location, a product or an address.
    void search(const QString& text);

private:
    void refresh();
    void updateUnit(const network::Unit& unit);
    void updateMatches(const network::Unit& unit, QTreeWidgetItem& row);
    void updateUnreached();
    void updateGroups();
    QTreeWidgetItem* groupFor(const QString& location);
    /// Moves the row only if it is out of order.
    void insertInOrder(QTreeWidgetItem& parent, QTreeWidgetItem* row);
    bool matches(const QString& text) const;
    void showSelection();
    void choose(const QTreeWidgetItem* row);
    void open(const QTreeWidgetItem* row);

    void keyPressEvent(QKeyEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

    Context& m_context;
    LazyRefresh m_refresh;
    QCollator m_collator;
    QStringList m_words;
    std::set<network::UnitId> m_changed;
    std::map<network::UnitId, QTreeWidgetItem*> m_units;
    std::map<QString, QTreeWidgetItem*> m_groups;
    QTreeWidgetItem* m_unreached;
    bool m_updating = false;
};

} // namespace signalbox::widgets
