#include "widgets/routing/Endpoints.h"

#include "model/network/PlaceNames.h"
#include "model/standard/objects/Catalogue.h"
#include "widgets/controls/UnitOrder.h"
#include "widgets/routing/RouteWords.h"

#include <QWidget>

#include <algorithm>
#include <set>

namespace signalbox::widgets {
namespace {

bool namesAnEndpoint(const standard::ObjectKey& key)
{
    return key.is(standard::obj::aPortName) || key.is(standard::obj::unitName);
}

/// All that it feeds is more of the unit's own processing.
bool isInnerSource(const network::Structure& structure, standard::BlockId block)
{
    using enum standard::BlockKind;
    std::set<standard::BlockKind> fed;
    for (const standard::Pin input : structure.inputsFedBy({block, 1}))
        fed.insert(structure.kindOf(input.block));
    return structure.kindOf(block) != Port && !fed.empty() && !fed.contains(Port) &&
           !fed.contains(NetworkPort);
}

bool isInnerDestination(const network::Structure& structure, standard::Pin input)
{
    using enum standard::BlockKind;
    const auto source = structure.sourceOf(input);
    return source && structure.kindOf(source->block) != NetworkPort &&
           structure.kindOf(input.block) != Port && structure.kindOf(input.block) != Mixer;
}

bool showsAFormat(const standard::ObjectKey& key)
{
    return key.is(standard::obj::mEnabled) ||
           (key.def && key.def->syntax->form == standard::Form::MediaFormat);
}

} // namespace

EndpointGroups filtered(const EndpointGroups& groups, const QString& filter)
{
    const QStringList words = filter.split(' ', Qt::SkipEmptyParts);
    if (words.isEmpty())
        return groups;
    EndpointGroups kept;
    for (EndpointGroup group : groups) {
        group.members.removeIf(
            [&](const Endpoint& member) { return !matchesWords(group.name + ' ' + member.name, words); });
        if (!group.members.empty())
            kept.push_back(std::move(group));
    }
    return kept;
}

EndpointGroups withoutInner(EndpointGroups groups)
{
    for (EndpointGroup& group : groups)
        group.members.removeIf([](const Endpoint& member) { return member.isInner; });
    std::erase_if(groups, [](const EndpointGroup& group) { return group.members.empty(); });
    return groups;
}

std::size_t memberCount(const EndpointGroups& groups)
{
    std::size_t count = 0;
    for (const EndpointGroup& group : groups)
        count += static_cast<std::size_t>(group.members.size());
    return count;
}

Endpoints::Endpoints(network::Terminal& terminal, QWidget& view)
    : QObject(&view),
      m_terminal(terminal),
      m_relist(view, terminal.clock(), Duration(20), [this] { relist(); })
{
    connect(&terminal, &network::Terminal::unitAdded, this, [this, &view](network::UnitId id) {
        follow(*m_terminal.unit(id));
        // Now, so that the next listing has not hundreds to name at once.
        if (view.isVisible())
            membersOf(*m_terminal.unit(id));
    });
    connect(&terminal.annotations(), &network::Annotations::changed, this, [this](const QString& key) {
        if (key.isEmpty())
            m_members.clear();
        m_annotated.insert(key);
        m_relist.request();
    });
    for (network::Unit* unit : terminal.units())
        follow(*unit);
}

void Endpoints::follow(network::Unit& unit)
{
    const network::UnitId id = unit.id();
    const auto forgetFormats = [this] {
        m_shapes.clear();
        emit formatsChanged();
    };
    connect(&unit, &network::Unit::statusChanged, this,
            [this, &unit, shown = std::pair(unit.isOnline(), unit.address())]() mutable {
                if (const std::pair now(unit.isOnline(), unit.address()); std::exchange(shown, now) != now)
                    forget(unit.id());
            });
    connect(&unit, &network::Unit::structureChanged, this, [this, id, forgetFormats] {
        forget(id);
        forgetFormats();
    });
    connect(&unit, &network::Unit::objectsChanged, this,
            [this, id, forgetFormats](const std::vector<standard::ObjectKey>& keys) {
                if (std::ranges::any_of(keys, namesAnEndpoint))
                    forget(id);
                if (std::ranges::any_of(keys, showsAFormat))
                    forgetFormats();
            });
    forget(id);
}

void Endpoints::forget(network::UnitId unit)
{
    m_members.erase(unit);
    m_relist.request();
}

const Endpoints::Members& Endpoints::membersOf(const network::Unit& unit)
{
    const auto [entry, isNew] = m_members.try_emplace(unit.id());
    if (isNew) {
        const auto names = distinctBlockNames(m_terminal, unit);
        for (const network::BlockRef source : m_terminal.calls().sourcesOf(unit.id()))
            entry->second.sources.push_back({endpointOf(source),
                                             sourceName(names.at(source.block), unit, source.block),
                                             isInnerSource(unit.structure(), source.block)});
        for (const network::InputRef destination : m_terminal.calls().destinationsOf(unit.id()))
            entry->second.destinations.push_back(
                {destination,
                 network::withInputNumber(names.at(destination.input.block), unit, destination.input),
                 isInnerDestination(unit.structure(), destination.input)});
    }
    return entry->second;
}

void Endpoints::relist()
{
    EndpointGroups sources;
    EndpointGroups destinations;
    for (const auto& [unit, name] : unitsByName(m_terminal)) {
        if (m_annotated.contains(unit->stableKey()))
            m_members.erase(unit->id());
        const Members& members = membersOf(*unit);
        if (!members.sources.empty())
            sources.push_back({unit->id(), name, unit->isOnline(), members.sources});
        if (!members.destinations.empty())
            destinations.push_back({unit->id(), name, unit->isOnline(), members.destinations});
    }
    m_annotated.clear();
    if (sources == m_sources && destinations == m_destinations)
        return;
    m_sources = std::move(sources);
    m_destinations = std::move(destinations);
    emit changed();
}

network::SignalShape Endpoints::givenBy(network::BlockRef source) const
{
    const auto [entry, isNew] = m_shapes.try_emplace(endpointOf(source));
    return isNew ? entry->second = m_terminal.calls().givenBy(source) : entry->second;
}

network::SignalShape Endpoints::takenBy(network::InputRef destination) const
{
    const auto [entry, isNew] = m_shapes.try_emplace(destination);
    return isNew ? entry->second = m_terminal.calls().takenBy(destination) : entry->second;
}

} // namespace signalbox::widgets
