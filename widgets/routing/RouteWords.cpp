#include "widgets/routing/RouteWords.h"

#include "model/network/PlaceNames.h"

#include <QCoreApplication>

#include <algorithm>

namespace signalbox::widgets {
namespace {

struct RouteText {
    Q_DECLARE_TR_FUNCTIONS(RouteWords)
};

QString withBlockId(const QString& name, standard::BlockId block)
{
    return RouteText::tr("%1 (%2)").arg(name, QString::number(block.value));
}

} // namespace

QString distinctBlockName(const network::Terminal& terminal, const network::Unit& unit,
                          standard::BlockId block)
{
    const QString name = terminal.annotations().blockName(unit, block);
    const network::Block* own = unit.structure().find(block);
    const bool shared =
        own && std::ranges::any_of(unit.structure().blocks, [&](const auto& other) {
            return other.first != block && terminal.annotations().blockName(unit, other.first) == name;
        });
    return shared ? withBlockId(name, block) : name;
}

std::map<standard::BlockId, QString> distinctBlockNames(const network::Terminal& terminal,
                                                        const network::Unit& unit)
{
    std::map<standard::BlockId, QString> names;
    QHash<QString, int> uses;
    for (const auto& [id, block] : unit.structure().blocks)
        ++uses[names[id] = terminal.annotations().blockName(unit, id)];
    for (auto& [id, name] : names) {
        if (uses.value(name) > 1)
            name = withBlockId(name, id);
    }
    return names;
}

QString sourceName(const network::Terminal& terminal, const network::Unit& unit, standard::BlockId block)
{
    return sourceName(distinctBlockName(terminal, unit, block), unit, block);
}

QString sourceName(const QString& name, const network::Unit& unit, standard::BlockId block)
{
    const network::Structure& structure = unit.structure();
    if (structure.kindOf(block) == standard::BlockKind::Port)
        return name;
    for (const standard::Pin fed : structure.inputsFedBy({block, 1})) {
        const QString port = unit.portName(fed.block);
        if (structure.kindOf(fed.block) == standard::BlockKind::Port && !port.isEmpty())
            return name.contains(port, Qt::CaseInsensitive) ? name : RouteText::tr("%1 (%2)").arg(port, name);
    }
    return name;
}

QString inputName(const network::Terminal& terminal, const network::Unit& unit, standard::Pin input)
{
    return network::withInputNumber(distinctBlockName(terminal, unit, input.block), unit, input);
}

QString sourceInWords(const network::Terminal& terminal, network::BlockRef source)
{
    const network::Unit* unit = terminal.unit(source.unit);
    return unit ? RouteText::tr("%1 / %2").arg(unit->name(), sourceName(terminal, *unit, source.block))
                : QString();
}

QString sourceInWords(const network::Terminal& terminal, const network::Call& call)
{
    return call.source ? sourceInWords(terminal, *call.source) : call.sourceName;
}

QString destinationInWords(const network::Terminal& terminal, network::InputRef destination)
{
    const network::Unit* unit = terminal.unit(destination.unit);
    return unit ? RouteText::tr("%1 / %2").arg(unit->name(), inputName(terminal, *unit, destination.input))
                : QString();
}

QString callInWords(const network::Terminal& terminal, const network::Call& call)
{
    return RouteText::tr("%1 → %2").arg(sourceInWords(terminal, call),
                                        destinationInWords(terminal, call.destination));
}

QString callStateInWords(const network::Terminal& terminal, const network::Call& call)
{
    const network::Unit* unit = terminal.unit(call.destination.unit);
    const network::Unit* source = call.source ? terminal.unit(call.source->unit) : nullptr;
    if (!unit || !unit->isOnline())
        return RouteText::tr("Unknown: the destination is lost");
    if (call.state == standard::CallState::Active) {
        const QString state = call.onAir ? RouteText::tr("Active") : RouteText::tr("Active, not wired");
        return source && !source->isOnline() ? RouteText::tr("%1; the source is lost").arg(state) : state;
    }
    const QString state = call.isScheduled() ? RouteText::tr("Scheduled")
                          : call.hasFailed() ? RouteText::tr("Failed")
                          : call.isIdle()    ? RouteText::tr("Ended")
                                             : RouteText::tr("Connecting");
    return call.cause.isEmpty() ? state : RouteText::tr("%1: %2").arg(state, call.cause);
}

} // namespace signalbox::widgets
