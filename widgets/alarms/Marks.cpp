#include "widgets/alarms/Marks.h"

#include "model/network/Terminal.h"
#include "widgets/alarms/Supervision.h"
#include "widgets/diagram/DiagramProjection.h"
#include "widgets/map/MapProjection.h"
#include "widgets/shell/Context.h"
#include "widgets/shell/UnitSummary.h"

#include <algorithm>

namespace signalbox::widgets {
namespace {

using network::Alarm;
using network::AlarmList;
using network::Trace;
using theme::Token;

Badge traceStopBadge(const Trace& trace)
{
    const bool seen = trace.verdict == Trace::Verdict::Silent && trace.cause != Trace::Cause::UnitLost &&
                      trace.cause != Trace::Cause::Hidden && trace.cause != Trace::Cause::NoMetering;
    return {"actions/trace", seen ? Marks::tr("Signal stops") : Marks::tr("Trace ends"), Token::Warning};
}

void lightTrace(DiagramPicture& picture, const Trace& trace, network::Terminal& terminal,
                const network::Unit& unit)
{
    for (const network::Call& call : trace.calls) {
        if (std::ranges::count(call.route, unit.id(), &network::Hop::unit) == 0)
            continue;
        const DiagramPicture route = DiagramProjection(terminal, unit, call).picture();
        for (std::size_t place = 0; place < route.blocks.size(); ++place)
            picture.blocks.at(place).lit |= route.blocks[place].lit;
        for (std::size_t place = 0; place < route.wires.size(); ++place)
            picture.wires.at(place).lit |= route.wires[place].lit;
    }
    for (std::size_t place = 0; place < trace.steps.size(); ++place) {
        const network::TraceStep& step = trace.steps[place];
        if (step.place.unit != unit.id())
            continue;
        for (BlockFace& face : picture.blocks) {
            face.lit |= face.block == step.place.block;
            if (face.block == step.place.block && trace.stop == place && !face.badge.isTrouble())
                face.badge = traceStopBadge(trace);
        }
        for (WireFace& wire : picture.wires)
            wire.lit |= wire.to.block == step.place.block && wire.to.number == step.input;
    }
}

} // namespace

Badge Marks::badgeOf(const Alarm& alarm)
{
    const bool failure = alarm.severity == network::Severity::Failure;
    return {alarm.key.kind == network::AlarmKind::UnitLost ? "states/unplugged"
            : failure                                      ? "states/failure"
                                                           : "states/warning",
            network::AlarmWords::nameOf(alarm.key.kind), failure ? Token::Failure : Token::Warning};
}

Badge Marks::badgeOf(const Context& context, const network::Unit& unit)
{
    std::vector<const Alarm*> alarms = context.supervision().alarms().of(unit.id());
    const bool anyShelved = std::ranges::any_of(alarms, &Alarm::isShelved);
    std::erase_if(alarms, [](const Alarm* alarm) { return !alarm->isStanding(); });
    if (!unit.isOnline() && !anyShelved)
        return UnitSummary::badgeOf(unit);
    if (alarms.empty())
        return anyShelved ? Badge{"states/pending", tr("Shelved")} : Badge();
    return badgeOf(**std::ranges::min_element(alarms, {}, [](const Alarm* alarm) {
        return std::pair(alarm->severity != network::Severity::Failure, alarm->key.kind);
    }));
}

void Marks::addTo(MapPicture& picture, const Context& context)
{
    const MapProjection projection(context);
    const auto& trace = context.supervision().trace();
    for (UnitFace& face : picture.units) {
        const network::Unit* unit = projection.unitFor(face.key);
        if (!unit)
            continue;
        face.badge = badgeOf(context, *unit);
        if (!trace)
            continue;
        face.lit |= std::ranges::any_of(trace->steps,
                                        [&](const auto& step) { return step.place.unit == unit->id(); });
        if (trace->stop && trace->steps[*trace->stop].place.unit == unit->id() && !face.badge.isTrouble())
            face.badge = traceStopBadge(*trace);
    }
    if (!trace)
        return;
    QStringList ends;
    for (const network::Call& call : trace->calls)
        for (const network::Hop& hop : call.route)
            for (const auto port : {hop.arrivesAt, hop.leavesBy})
                if (port)
                    ends << MapProjection::keyOf({hop.unit, *port});
    for (CableFace& face : picture.cables)
        face.lit |= ends.contains(face.key);
}

void Marks::addTo(DiagramPicture& picture, const Context& context, const network::Unit& unit)
{
    std::vector<const Alarm*> alarms = context.supervision().alarms().of(unit.id());
    // The most urgent is put on last.
    std::sort(alarms.rbegin(), alarms.rend(), AlarmList::isMoreUrgent);
    for (const Alarm* alarm : alarms)
        for (BlockFace& face : picture.blocks)
            if (face.block == alarm->key.block && alarm->state == Alarm::State::Active)
                face.badge = alarm->isShelved() ? Badge{"states/pending", tr("Shelved")} : badgeOf(*alarm);
    if (const auto& trace = context.supervision().trace())
        lightTrace(picture, *trace, context.terminal(), unit);
}

void Marks::follow(const Context& context, QObject* receiver,
                   const std::function<void(network::UnitId)>& changed)
{
    QObject::connect(&context.supervision().alarms(), &AlarmList::happened, receiver,
                     [changed](const Alarm& alarm) { changed(alarm.key.unit); });
    QObject::connect(&context.supervision(), &Supervision::tracePathChanged, receiver,
                     [changed] { changed({}); });
}

void Marks::goTo(Context& context, network::BlockRef place)
{
    context.select(place.unit, place.block);
    emit context.viewRequested("unit");
}

} // namespace signalbox::widgets
