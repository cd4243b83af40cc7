#include "widgets/routing/EndpointPicker.h"

#include "widgets/controls/KeyedModel.h"
#include "widgets/controls/SteadyTable.h"
#include "widgets/theme/Icons.h"

#include <QHBoxLayout>
#include <QHeaderView>

namespace signalbox::widgets {

/// One of the two lists: name, unit, and a remark that the picker supplies.
class EndpointList final : public KeyedModel<EndpointId> {
public:
    struct Remark {
        QString text;
        QString icon;
        theme::Token tone = theme::Token::Muted;
    };

    EndpointList(QStringList headings, std::function<Remark(EndpointId)> remark, QObject* parent)
        : KeyedModel(parent), m_headings(std::move(headings)), m_remark(std::move(remark))
    {
    }

    void setGroups(const EndpointGroups& groups)
    {
        std::vector<EndpointId> ids;
        m_names.clear();
        for (const EndpointGroup& group : groups)
            for (const Endpoint& member : group.members) {
                ids.push_back(member.id);
                m_names[member.id] = {member.name, group.name, group.isOnline};
            }
        setKeys(std::move(ids));
    }

    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : 3; }

    QVariant headerData(int section, Qt::Orientation, int role) const override
    {
        return role == Qt::DisplayRole ? m_headings.value(section) : QVariant();
    }

    QVariant data(const QModelIndex& index, int role) const override
    {
        const auto found = m_names.find(keyAt(index.row()));
        if (role == Qt::SizeHintRole)
            return QSize(0, 4 * theme::grid);
        if (found == m_names.end())
            return {};
        const Names& names = found->second;
        if (role == Qt::FontRole)
            return theme::font(index.column() == 0 ? theme::Font::Strong : theme::Font::Body);
        if (role != Qt::DisplayRole && role != Qt::ForegroundRole && role != Qt::DecorationRole)
            return {};
        const Remark cell =
            index.column() == 0
                ? Remark{names.own, {}, names.isOnline ? theme::Token::Text : theme::Token::Muted}
            : index.column() == 1 ? Remark{names.unit}
            : names.isOnline
                ? m_remark(found->first)
                : Remark{EndpointPicker::tr("Unit lost"), "states/unplugged", theme::Token::Failure};
        if (role == Qt::DecorationRole)
            return cell.icon.isEmpty() ? QVariant() : theme::icon(cell.icon, cell.tone);
        return role == Qt::DisplayRole ? QVariant(cell.text) : theme::colour(cell.tone);
    }

private:
    struct Names {
        QString own;
        QString unit;
        bool isOnline = true;
    };

    QStringList m_headings;
    std::function<Remark(EndpointId)> m_remark;
    std::map<EndpointId, Names> m_names;
};

EndpointPicker::EndpointPicker(Router& router, const Endpoints& endpoints) : m_router(router)
{
    using Remark = EndpointList::Remark;
    const auto aboutSource = [this, &endpoints](EndpointId source) -> Remark {
        const auto destination = currentDestination();
        if (!destination)
            return {};
        const CellState state = m_router.cellsOf(*destination)[sourceOf(source)];
        if (state == CellState::Active || state == CellState::Locked || state == CellState::Wired)
            return {tr("On now"), "states/ok", theme::Token::Good};
        if (endpoints.givenBy(sourceOf(source)).differs(endpoints.takenBy(*destination)))
            return {tr("Formats differ"), "states/warning", theme::Token::Muted};
        return {state == CellState::Possible ? QString() : nameOf(state)};
    };
    const auto aboutDestination = [this](EndpointId destination) -> Remark {
        const QString feed = m_router.feedOf(destination);
        return {feed, m_router.isLocked(destination) ? "states/locked" : "", theme::Token::Text};
    };
    m_sourceList = new EndpointList({tr("Source"), tr("Unit"), {}}, aboutSource, this);
    m_destinationList =
        new EndpointList({tr("Destination"), tr("Unit"), tr("Fed by")}, aboutDestination, this);
    m_sources = new SteadyTable(m_sourceList, tr("Sources"));
    m_destinations = new SteadyTable(m_destinationList, tr("Destinations"));

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins(theme::grid, 0, theme::grid, theme::grid);
    layout->addWidget(m_sources, 4);
    layout->addWidget(m_destinations, 5);
    for (SteadyTable* table : {m_sources, m_destinations}) {
        table->setEmptyText(tr("Nothing to list. Clear the filter, or connect to units that take calls."));
        table->header()->setSectionResizeMode(QHeaderView::Stretch);
        table->setTextElideMode(Qt::ElideMiddle);
        connect(table, &SteadyTable::selectedRowChanged, this, &EndpointPicker::arm);
    }
    connect(m_destinations, &SteadyTable::selectedRowChanged, this,
            &EndpointPicker::currentDestinationChanged);
    // Repainting is enough, and unlike a signal from the model it is safe while rows are being removed.
    const auto repaintLists = [this] {
        m_sources->viewport()->update();
        m_destinations->viewport()->update();
    };
    connect(&router, &Router::changed, this, repaintLists);
    connect(&endpoints, &Endpoints::formatsChanged, this, repaintLists);
}

void EndpointPicker::setGroups(const EndpointGroups& sources, const EndpointGroups& destinations)
{
    m_sourceList->setGroups(sources);
    m_destinationList->setGroups(destinations);
}

std::optional<network::InputRef> EndpointPicker::currentDestination() const
{
    const auto row = m_destinations->selectedRow();
    return row ? std::optional(m_destinationList->keyAt(*row)) : std::nullopt;
}

void EndpointPicker::unselectSource()
{
    m_sources->clearSelection();
}

void EndpointPicker::unselectAll()
{
    m_sources->clearSelection();
    m_destinations->clearSelection();
}

void EndpointPicker::arm()
{
    const auto source = m_sources->selectedRow();
    const auto destination = currentDestination();
    m_router.setArmed(source && destination ? Salvo{{*destination, sourceOf(m_sourceList->keyAt(*source))}}
                                            : Salvo());
}

} // namespace signalbox::widgets
