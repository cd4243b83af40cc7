#include "model/network/Terminal.h"
#include "model/site/presets/Comparison.h"
#include "model/standard/codec/Address.h"
#include "model/standard/codec/AudioFormat.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"

namespace signalbox::site {
namespace {

using namespace standard;

QString blockWithId(const network::Terminal& terminal, network::BlockRef block)
{
    const network::Unit& unit = *terminal.unit(block.unit);
    const QString name = terminal.annotations().blockName(unit, block.block);
    const bool hasOwnName =
        !unit.portName(block.block).isEmpty() || !terminal.annotations().label(unit, block.block).isEmpty();
    //: A block's name and its id.
    return hasOwnName ? Difference::tr("%1 (%2)").arg(name, QString::number(block.block.value)) : name;
}

QString feedInWords(const network::Terminal& terminal, network::UnitId unit, const Feed& feed,
                    network::BlockRef source)
{
    if (feed.wire) {
        const QString block = blockWithId(terminal, {unit, feed.wire->block});
        return feed.wire->number == 1
                   ? block
                   : Difference::tr("%1, output %2").arg(block, QString::number(feed.wire->number));
    }
    if (!feed.call)
        return Difference::tr("Not connected");
    QString origin = feed.call->address.toHex();
    if (const network::Unit* from = terminal.unit(source.unit))
        origin = from->name() + " / " + blockWithId(terminal, source);
    else if (feed.call->unit)
        origin = Difference::tr("%1 / block %2")
                     .arg(feed.call->unit->toString(), QString::number(feed.call->block.value));
    else if (const auto address = Address::decode(feed.call->address))
        origin = address->describe();
    return Difference::tr("Call from %1").arg(origin);
}

} // namespace

QString Difference::blockText(const network::Terminal& terminal) const
{
    return blockWithId(terminal, {unit, *key.block()});
}

QString Difference::settingText() const
{
    if (input)
        return tr("Source of input %1").arg(input->number);
    QString label = labelOf(*key.def);
    if (key.def->table == &obj::aMixerInputTable)
        return tr("%1 of input %2").arg(label, QString::number(key.index[1]));
    if (key.def->table == &obj::aCrosspointPathTable)
        return tr("%1 from %2 to %3")
            .arg(label, QString::number(key.index[1]), QString::number(key.index[2]));
    if (key.is(obj::mEnabled))
        return tr("Mode: %1").arg(formatName(std::get<2>(*obj::mEnabled.split(key.index))));
    return label;
}

QString Difference::liveText(network::Terminal& terminal) const
{
    if (!input)
        return live.exists() ? displayValue(key.def, live) : tr("Not there");
    const auto call = liveFeed.call ? terminal.calls().current({unit, *input}) : std::nullopt;
    const QString words =
        feedInWords(terminal, unit, liveFeed, call && call->source ? *call->source : network::BlockRef());
    return call && call->hasFailed() ? tr("%1, failed").arg(words) : words;
}

QString Difference::wantedText(const network::Terminal& terminal) const
{
    return input ? feedInWords(terminal, unit, wantedFeed, take ? take->source : network::BlockRef())
                 : displayValue(key.def, wanted);
}

} // namespace signalbox::site
