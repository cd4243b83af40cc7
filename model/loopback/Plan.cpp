#include "model/loopback/Plan.h"

#include "model/network/PlaceNames.h"
#include "model/network/Terminal.h"
#include "model/network/calls/Calls.h"
#include "model/network/unit/Wiring.h"
#include "model/standard/Locale.h"
#include "model/standard/objects/Catalogue.h"

#include <QCoreApplication>

#include <algorithm>
#include <map>
#include <set>

namespace signalbox::loopback {
namespace {

using network::BlockRef;
using network::InputRef;
using standard::BlockKind;
using standard::Direction;

const network::Block* routeBlock(const network::Terminal& terminal, BlockRef place)
{
    const network::Unit* unit = terminal.unit(place.unit);
    return unit ? unit->structure().find(place.block) : nullptr;
}

class Planner {
    Q_DECLARE_TR_FUNCTIONS(Planner)

public:
    explicit Planner(network::Terminal& terminal) : m_terminal(terminal)
    {
        for (const network::Unit* unit : terminal.units()) {
            for (const auto& [input, output] : unit->structure().wires) {
                if (unit->structure().kindOf(input.block) != BlockKind::NetworkPort &&
                    unit->structure().kindOf(output.block) != BlockKind::NetworkPort)
                    m_feeds[{unit->id(), input}] = {unit->id(), output.block};
            }
        }
        for (const network::Call& call : terminal.calls().list()) {
            if (call.onAir && call.source)
                m_feeds[call.destination] = *call.source;
        }
    }

    Result<Plan> plan(const Route& route)
    {
        const InputRef end{route.out.unit, {route.out.block, 1}};
        auto planned = checkRoute(m_terminal, route);
        if (planned && route.via) {
            m_isolating = route.via->unit == route.in.unit && route.via->unit == route.out.unit;
            const BlockRef middle{route.via->unit, route.via->input.block};
            planned = join(route.in, *route.via).and_then([&] { return join(middle, end); });
        } else if (planned) {
            planned = join(route.in, end);
        }
        if (!planned)
            return failure(planned.error());

        m_plan.path = pathOf(route);
        {
            const standard::Unlocalised forFiles;
            m_plan.untranslatedPath = pathOf(route);
        }
        const std::set<BlockRef> heard = downstreamOf(route.in, Faders::Heeded);
        for (const BlockRef reached : downstreamOf(route.in)) {
            const network::Block* block = routeBlock(m_terminal, reached);
            if (reached == route.out || !block || block->direction != Direction::Output)
                continue;
            m_plan.bystanders << name(reached);
            if (!heard.contains(reached))
                m_plan.behindFaders << name(reached);
        }
        if (!heard.contains(route.out))
            noteBlockages(heard, route.out);
        return m_plan;
    }

private:
    QString pathOf(const Route& route) const
    {
        QStringList places{name(route.in), name(route.out)};
        if (route.via)
            places.insert(1, name(*route.via));
        return places.join(u" → ");
    }

    QString name(const auto& place) const { return nameOf(m_terminal, place); }

    enum class Faders { Ignored, Heeded };

    bool isOff(InputRef place) const
    {
        const auto level = m_terminal.unit(place.unit)
                               ->objects()
                               .get(standard::obj::aMixerInputLevel(place.input.block, place.input.number));
        return level && level->isOff();
    }

    void noteBlockages(const std::set<BlockRef>& heard, BlockRef out)
    {
        for (const auto& [input, source] : m_feeds)
            if (heard.contains(source) && isOff(input) &&
                downstreamOf({input.unit, input.input.block}).contains(out))
                m_plan.blockages << tr("%1 is off, so the test signal stops there.").arg(name(input));
    }

    /// The block itself, and all that its audio reaches by wires and calls, the planned ones included.
    std::set<BlockRef> downstreamOf(BlockRef start, Faders faders = Faders::Ignored) const
    {
        std::multimap<BlockRef, BlockRef> onward;
        for (const auto& [input, source] : m_feeds)
            if (faders == Faders::Ignored || !isOff(input))
                onward.emplace(source, BlockRef{input.unit, input.input.block});
        std::set<BlockRef> reached{start};
        for (std::vector<BlockRef> open{start}; !open.empty();) {
            const auto [first, last] = onward.equal_range(open.back());
            open.pop_back();
            for (auto link = first; link != last; ++link) {
                if (reached.insert(link->second).second)
                    open.push_back(link->second);
            }
        }
        return reached;
    }

    Result<void> join(BlockRef source, InputRef destination)
    {
        const auto feed = m_feeds.find(destination);
        if (feed != m_feeds.end() &&
            (m_isolating ? feed->second == source : downstreamOf(source).contains(feed->second)))
            return {};

        const network::Unit& unit = *m_terminal.unit(destination.unit);
        const auto call = m_terminal.calls().current(destination);
        const auto wire = call ? std::nullopt : unit.structure().sourceOf(destination.input);
        const bool inside = source.unit == destination.unit && !call;
        Step step{inside ? Step::Kind::Wire : Step::Kind::Call, source, destination,
                  (inside ? tr("Wire %1 to %2") : tr("Take %1 to %2")).arg(name(source), name(destination))};
        if (call || wire) {
            const QString present = wire           ? name(BlockRef{unit.id(), wire->block})
                                    : call->source ? name(*call->source)
                                                   : call->sourceName;
            step.displaces = tr("%1 is in use: it carries %2.").arg(name(destination), present);
        }
        if (const auto allowed = checkStep(step, call, wire.has_value()); !allowed)
            return failure(
                tr("Cannot connect %1 to %2. %3").arg(name(source), name(destination), allowed.error()));
        m_feeds[destination] = source;
        m_plan.steps.push_back(step);
        return {};
    }

    Result<void> checkStep(const Step& step, const std::optional<network::Call>& call,
                           bool displacesWire) const
    {
        if (call && !call->onAir)
            return failure(tr("A call there is not on air, so it could not be put back. Clear it first."));
        if (step.kind == Step::Kind::Wire) {
            const standard::Pin output{step.source.block, 1};
            return network::checkWire(*m_terminal.unit(step.source.unit), output, step.destination.input)
                .and_then([&] {
                    return m_terminal.changes().check(
                        {step.source.unit, network::wireValues(step.destination.input, output)});
                });
        }
        if (const auto role = m_terminal.changes().checkRole(standard::obj::connTxBlockId);
            displacesWire && !role)
            return failure(tr("The wire there could not be put back. %1").arg(role.error()));
        return m_terminal.calls().check({step.destination, step.source});
    }

    network::Terminal& m_terminal;
    /// What feeds each input, with the network between a call's two ends left out.
    std::map<InputRef, BlockRef> m_feeds;
    /// One block is measured alone, so a way through others will not do.
    bool m_isolating = false;
    Plan m_plan;
};

} // namespace

QStringList Plan::disturbances() const
{
    QStringList sentences;
    for (const Step& step : steps) {
        if (!step.displaces.isEmpty())
            sentences << step.displaces;
    }
    return sentences;
}

Result<void> checkRoute(const network::Terminal& terminal, const Route& route)
{
    for (const auto& [port, direction] :
         {std::pair(route.in, Direction::Input), std::pair(route.out, Direction::Output)}) {
        const network::Block* block = routeBlock(terminal, port);
        if (!block)
            return failure(Planner::tr("There is no %1.").arg(nameOf(terminal, port)));
        if (block->direction != direction)
            return failure((direction == Direction::Input ? Planner::tr("%1 is not an input port.")
                                                          : Planner::tr("%1 is not an output port."))
                               .arg(nameOf(terminal, port)));
        if (!terminal.unit(port.unit)->isOnline())
            return failure(Planner::tr("%1 is not answering.").arg(terminal.unit(port.unit)->name()));
    }
    if (const auto via = route.via) {
        const network::Block* block = routeBlock(terminal, {via->unit, via->input.block});
        if (!block || block->kind == BlockKind::NetworkPort || block->outputs.empty() ||
            std::ranges::count(block->inputs, via->input.number) == 0)
            return failure(Planner::tr("Audio cannot pass through %1.").arg(nameOf(terminal, *via)));
    }
    return {};
}

Result<Plan> planRoute(network::Terminal& terminal, const Route& route)
{
    return Planner(terminal).plan(route);
}

QString nameOf(const network::Terminal& terminal, BlockRef block)
{
    const network::Unit* unit = terminal.unit(block.unit);
    if (!unit)
        return Planner::tr("block %1 of an unknown unit").arg(block.block.value);
    if (!unit->structure().find(block.block))
        return Planner::tr("block %1 in %2").arg(QString::number(block.block.value), unit->name());
    return network::placeName(terminal, block);
}

QString nameOf(const network::Terminal& terminal, InputRef input)
{
    const QString name = nameOf(terminal, BlockRef{input.unit, input.input.block});
    const network::Unit* unit = terminal.unit(input.unit);
    return unit ? network::withInputNumber(name, *unit, input.input) : name;
}

} // namespace signalbox::loopback
