#include "model/network/unit/Wiring.h"

#include "model/network/unit/Unit.h"
#include "model/standard/codec/AudioFormat.h"
#include "model/standard/objects/Catalogue.h"

#include <QCoreApplication>

namespace signalbox::network {
namespace {

using namespace standard;

struct WiringText {
    Q_DECLARE_TR_FUNCTIONS(WiringText)
};

std::optional<int> channelsIn(const std::optional<snmp::Oid>& format)
{
    const int count = format ? AudioFormat::fromOid(*format).value_or(AudioFormat()).channelCount() : 0;
    return count > 0 ? std::optional(count) : std::nullopt;
}

std::vector<snmp::Oid> enabledModes(const Unit& unit, Pin output)
{
    std::vector<snmp::Oid> formats;
    const snmp::Oid prefix{output.block.value, static_cast<snmp::Oid::Arc>(output.number)};
    for (const auto& [key, value] : unit.objects().column(obj::mEnabled, prefix)) {
        if (value == toValue(true))
            formats.push_back(key.index.mid(3));
    }
    return formats;
}

/// The format that an object states outright.
std::optional<snmp::Oid> statedFormat(const Unit& unit, BlockId block)
{
    const auto port = unit.objects().get(obj::aPortFormat(block));
    return port ? port : unit.objects().get(obj::aConverterOutputFormat(block));
}

/// The block's own evidence for one of its sides, without looking along wires.
std::optional<int> ownChannels(const Unit& unit, Pin pin, Direction side)
{
    const BlockKind kind = unit.structure().kindOf(pin.block);
    if (kind == BlockKind::Crosspoint) {
        const auto paths = unit.objects().column(obj::aCrosspointPathGain, pin.block);
        if (paths.empty())
            return std::nullopt;
        return static_cast<int>(std::prev(paths.end())->first.index[side == Direction::Input ? 1 : 2]);
    }
    if (const auto count = channelsIn(statedFormat(unit, pin.block)))
        return count;
    if (const PortLevels* levels = unit.levels(pin.block); levels && !levels->peaks.empty())
        return static_cast<int>(levels->peaks.size());
    // The other standard blocks have the same channels on both sides (Part 2, 5.4).
    const bool pinsDiffer = kind == BlockKind::NetworkPort || kind == BlockKind::Unknown;
    if (pinsDiffer && side == Direction::Input)
        return std::nullopt;
    const auto modes = enabledModes(unit, pinsDiffer ? pin : Pin{pin.block, 1});
    const auto count = modes.empty() ? std::nullopt : channelsIn(modes.front());
    const bool agree =
        std::ranges::all_of(modes, [&](const snmp::Oid& mode) { return channelsIn(mode) == count; });
    return agree ? count : std::nullopt;
}

} // namespace

std::optional<int> outputChannels(const Unit& unit, Pin output)
{
    return ownChannels(unit, output, Direction::Output);
}

std::optional<int> inputChannels(const Unit& unit, Pin input)
{
    if (const auto count = ownChannels(unit, input, Direction::Input))
        return count;
    // A connector maps channels one to one (Part 2, 5.1), so a wire that is there shows the count.
    const auto source = unit.structure().sourceOf(input);
    return source ? outputChannels(unit, *source) : std::nullopt;
}

std::optional<snmp::Oid> formatAt(const Unit& unit, Pin output)
{
    // Bounded, because a faulty unit can report a loop.
    for (std::size_t step = 0; step <= unit.structure().blocks.size(); ++step) {
        if (auto format = statedFormat(unit, output.block))
            return format;
        if (const auto modes = enabledModes(unit, output); modes.size() == 1)
            return modes.front();
        const BlockKind kind = unit.structure().kindOf(output.block);
        const auto source = unit.structure().sourceOf({output.block, 1});
        if (!source || (kind != BlockKind::Limiter && kind != BlockKind::LevelAlarm))
            break;
        output = *source;
    }
    return std::nullopt;
}

Result<void> checkWire(const Unit& unit, Pin output, Pin input)
{
    const Structure& structure = unit.structure();
    if (!structure.find(output.block) || !structure.find(input.block))
        return failure(WiringText::tr("That block is no longer there."));
    if (structure.feeds(input.block, output.block))
        return failure(WiringText::tr("That would make a loop."));
    const auto given = outputChannels(unit, output);
    const auto taken = inputChannels(unit, input);
    if (given && taken && given != taken)
        return failure(WiringText::tr("The channels differ: %1 from the output, %2 at the input.")
                           .arg(*given)
                           .arg(*taken));
    return {};
}

Assignments wireValues(Pin input, std::optional<Pin> output)
{
    const Pin from = output.value_or(Pin{{}, 0});
    return {obj::connTxBlockId(input.block, input.number).to(from.block),
            obj::connTxBlockOutput(input.block, input.number).to(from.number)};
}

} // namespace signalbox::network
