#include "widgets/diagram/DiagramProjection.h"

#include "model/network/Terminal.h"
#include "model/network/calls/Calls.h"
#include "model/network/unit/Hardware.h"
#include "model/network/unit/Wiring.h"
#include "model/standard/codec/AudioFormat.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"
#include "widgets/shell/UnitSummary.h"
#include "widgets/theme/Icons.h"

#include <algorithm>
#include <set>
#include <utility>

namespace signalbox::widgets {

namespace obj = standard::obj;
using standard::BlockId;
using standard::BlockKind;
using standard::Direction;
using standard::Pin;

namespace {

/// Empty where the unit does not hold it.
QString heldText(const network::Unit& unit, const standard::ObjectKey& key)
{
    const snmp::Value* value = unit.objects().find(key);
    return value ? standard::displayValue(key.def, *value) : QString();
}

QString dotted(QStringList parts)
{
    parts.removeAll(QString());
    return parts.join(" · ");
}

} // namespace

DiagramProjection::DiagramProjection(network::Terminal& terminal, const network::Unit& unit,
                                     std::optional<network::Call> litCall)
    : m_terminal(terminal), m_unit(unit), m_call(std::move(litCall))
{
    if (m_call)
        if (const auto hop = std::ranges::find(m_call->route, unit.id(), &network::Hop::unit);
            hop != m_call->route.end())
            m_hop = *hop;

    const standard::ObjectStore& objects = unit.objects();
    for (const auto& [key, value] : objects.column(obj::udNetBlockOutput)) {
        const auto port = objects.get(obj::udNetBlockId.inRow(key.index));
        const auto output = objects.get(obj::udNetBlockOutput.inRow(key.index));
        if (port && output && objects.get(obj::udState.inRow(key.index)) == standard::CallState::Active)
            m_arrivals[{*port, *output}] = {
                objects.get(obj::udSource.inRow(key.index)).value_or(QString()),
                objects.get(obj::udSourceAddress.inRow(key.index)).value_or(QByteArray())};
    }
    nameNamesakesByUnit();
}

/// Every desk has an output called "Programme".
void DiagramProjection::nameNamesakesByUnit()
{
    std::map<QString, std::set<QByteArray>> sourcesCalled;
    for (const auto& [pin, arrival] : m_arrivals)
        sourcesCalled[arrival.name].insert(arrival.source);
    for (auto& [pin, arrival] : m_arrivals) {
        if (sourcesCalled[arrival.name].size() < 2)
            continue;
        const std::vector<network::Call>& calls = m_terminal.calls().list();
        const auto call = std::ranges::find(calls, arrival.source, &network::Call::sourceAddress);
        if (call != calls.end() && call->source)
            arrival.name = m_terminal.unit(call->source->unit)->name() + " / " + arrival.name;
    }
}

DiagramPicture DiagramProjection::picture() const
{
    DiagramPicture picture;
    for (const auto& [id, block] : m_unit.structure().blocks) {
        if (block.kind == BlockKind::NetworkPort)
            splitNetworkPort(faceOf(block), picture.blocks);
        else
            picture.blocks.push_back(faceOf(block));
        addWires(block, picture.wires);
    }
    return picture;
}

QString DiagramProjection::nameOf(BlockId block) const
{
    return m_terminal.annotations().blockName(m_unit, block);
}

QString DiagramProjection::pinName(Pin pin, Direction direction) const
{
    const network::Block* block = m_unit.structure().find(pin.block);
    const bool isInput = direction == Direction::Input;
    if (!isInput && m_arrivals.contains(pin) && !m_arrivals.at(pin).name.isEmpty())
        return tr("%1, from %2").arg(signalAt(pin), nameOf(pin.block));
    if (block && (isInput ? block->inputs : block->outputs).size() == 1)
        return nameOf(pin.block);
    return (isInput ? tr("%1, input %2") : tr("%1, output %2"))
        .arg(nameOf(pin.block), QString::number(pin.number));
}

QString DiagramProjection::signalAt(Pin output) const
{
    const auto arrival = m_arrivals.find(output);
    return arrival == m_arrivals.end() || arrival->second.name.isEmpty() ? nameOf(output.block)
                                                                         : arrival->second.name;
}

BlockFace DiagramProjection::faceOf(const network::Block& block) const
{
    BlockFace face{.key = keyOf(block.id),
                   .block = block.id,
                   .name = nameOf(block.id),
                   .icon = theme::iconName(block.kind),
                   .kind = standard::nameOf(block.kind),
                   .value = keyValueOf(block)};
    // A lost unit's alarms and port states are no longer known.
    if (m_unit.isOnline())
        face.badge = UnitSummary::badgeOf(m_unit, block.id);
    for (const int number : block.inputs) {
        const auto source = m_unit.structure().sourceOf({block.id, number});
        face.inputs.push_back({number, source ? signalAt(*source) : QString()});
    }
    for (const int number : block.outputs)
        face.outputs.push_back({number});

    const auto format =
        block.kind == BlockKind::NetworkPort ? std::nullopt : network::formatAt(m_unit, {block.id, 1});
    if (format)
        face.format = standard::shortFormatName(*format);
    if (block.kind == BlockKind::Port)
        describePort(block, face);
    else if (block.kind == BlockKind::Mixer)
        describeMixer(face);
    else if (block.kind == BlockKind::Converter && !face.format.isEmpty())
        face.value = dotted({face.value, std::exchange(face.format, {})});

    const network::BlockRef here{m_unit.id(), block.id};
    face.lit = m_call && (m_call->source == here || (m_call->destination.unit == here.unit &&
                                                     m_call->destination.input.block == block.id));
    QStringList lines{face.name, tr("%1, block %2").arg(face.kind).arg(block.id.value),
                      format ? standard::formatName(*format) : QString(), face.value};
    if (block.kind == BlockKind::Unknown)
        lines << heldText(m_unit, obj::blockType(block.id));
    lines.removeAll(QString());
    face.toolTip = lines.join('\n');
    return face;
}

void DiagramProjection::describePort(const network::Block& block, BlockFace& face) const
{
    face.metered = true;
    if (block.direction) {
        const bool isInput = block.direction == Direction::Input;
        face.kind = isInput ? tr("Input") : tr("Output");
        face.icon = isInput ? "blocks/input" : "blocks/output";
        face.edge = isInput ? LayoutCard::Edge::Left : LayoutCard::Edge::Right;
    }
    if (m_unit.objects().get(obj::aPhantomEnabled(block.id)) == true)
        face.badge = {{}, tr("Phantom")};
}

void DiagramProjection::describeMixer(BlockFace& face) const
{
    const bool isSelector = m_terminal.annotations().isSelector(m_unit, face.block);
    face.listsPins = true;
    if (isSelector)
        face.kind = tr("Selector");
    for (PinFace& pin : face.inputs) {
        const auto level = m_unit.objects().get(obj::aMixerInputLevel(face.block, pin.number));
        if (level)
            pin.value =
                isSelector && level == standard::Level::unity() ? tr("On") : standard::displayLevel(*level);
    }
}

QString DiagramProjection::keyValueOf(const network::Block& block) const
{
    const auto text = [&](const auto& object) { return heldText(m_unit, object(block.id)); };
    const standard::ObjectStore& objects = m_unit.objects();
    switch (block.kind) {
    case BlockKind::Crosspoint:
        return crosspointValue(block.id);
    case BlockKind::ClipPlayer: {
        const auto activation = objects.get(obj::acpActivation(block.id));
        const auto sequence = objects.get(obj::acpSelection(block.id));
        return dotted({!activation                                    ? QString()
                       : activation == standard::ClipActivation::Stop ? tr("Stopped")
                                                                      : tr("Playing"),
                       sequence ? heldText(m_unit, obj::aClipSequenceName(block.id, *sequence)) : QString()});
    }
    case BlockKind::Limiter:
        // Make-up gain is where a path's level goes astray, so it must be seen without opening the panel.
        if (const auto gain = objects.get(obj::aLimiterGainMakeup(block.id));
            gain && gain != standard::Level::unity() && !text(obj::aLimiterThreshold).isEmpty())
            //: A limiter's threshold, and its make-up gain.
            return tr("%1, then %2").arg(text(obj::aLimiterThreshold), text(obj::aLimiterGainMakeup));
        return text(obj::aLimiterThreshold).isEmpty() ? QString()
                                                      : tr("Threshold %1").arg(text(obj::aLimiterThreshold));
    case BlockKind::Converter:
        return objects.get(obj::aConverterEnabled(block.id)) == false ? tr("Bypassed") : QString();
    case BlockKind::LevelAlarm:
        if (objects.get(obj::alaEnabled(block.id)) == false)
            return tr("Switched off");
        if (const auto type = objects.get(obj::alaType(block.id)); type && !text(obj::alaThreshold).isEmpty())
            return (type == standard::AlarmType::Higher ? tr("Overload above %1") : tr("Silence below %1"))
                .arg(text(obj::alaThreshold));
        return {};
    default:
        return {};
    }
}

QString DiagramProjection::crosspointValue(BlockId block) const
{
    int sources = 0;
    int destinations = 0;
    int open = 0;
    for (const auto& [key, gain] : m_unit.objects().column(obj::aCrosspointPathGain, block)) {
        if (const auto index = obj::aCrosspointPathGain.split(key.index)) {
            sources = std::max(sources, std::get<1>(*index));
            destinations = std::max(destinations, std::get<2>(*index));
            open += gain.number() > standard::Level::off().value ? 1 : 0;
        }
    }
    const bool staged = m_unit.objects().get(obj::aCrosspointConfigure(block)) == false;
    return dotted({tr("%1 × %2").arg(sources).arg(destinations),
                   tr("%n paths open", nullptr, static_cast<int>(open)), staged ? tr("staged") : QString()});
}

void DiagramProjection::splitNetworkPort(BlockFace face, std::vector<BlockFace>& faces) const
{
    const network::Unit* partner = m_terminal.partnerOf({m_unit.id(), face.block});
    const QString withoutPins = network::isHardware(m_unit) ? tr("Calls not reported") : tr("No calls");
    face.listsPins = true;
    face.toolTip += '\n' + heldText(m_unit, obj::nPortState(face.block));

    BlockFace receiving = face;
    receiving.inputs.clear();
    receiving.kind = partner ? tr("From %1").arg(partner->name()) : tr("From the network");
    receiving.value = face.outputs.empty() ? withoutPins : QString();
    receiving.edge = LayoutCard::Edge::Left;
    receiving.lit = m_hop && m_hop->arrivesAt == face.block;
    for (PinFace& pin : receiving.outputs)
        pin.label = signalAt({face.block, pin.number});
    faces.push_back(std::move(receiving));

    face.key += "/send";
    face.outputs.clear();
    face.kind = partner ? tr("To %1").arg(partner->name()) : tr("To the network");
    face.value = face.inputs.empty() ? withoutPins : QString();
    face.edge = LayoutCard::Edge::Right;
    face.lit = m_hop && m_hop->leavesBy == face.block;
    faces.push_back(std::move(face));
}

bool DiagramProjection::isOnRoute(Pin from, Pin to) const
{
    if (!m_hop || (m_hop->arrivesAt ? from.block != m_hop->arrivesAt
                                    : m_call->source && from.block != m_call->source->block))
        return false;
    if (!m_hop->leavesBy)
        return to == m_call->destination.input;
    // Several calls can cross a switch between the same two ports.
    const auto arrival = m_arrivals.find(from);
    return to.block == m_hop->leavesBy &&
           (arrival == m_arrivals.end() || arrival->second.source == m_call->sourceAddress);
}

void DiagramProjection::addWires(const network::Block& block, std::vector<WireFace>& wires) const
{
    for (const int number : block.inputs) {
        const Pin to{block.id, number};
        const auto add = [&](Pin from, WireFace::State state) {
            wires.push_back(
                {from, to, state, isOnRoute(from, to),
                 tr("%1 to %2").arg(pinName(from, Direction::Output), pinName(to, Direction::Input))});
        };
        const auto held = m_unit.structure().sourceOf(to);
        const auto newBlock = m_terminal.changes().pending(m_unit.id(), obj::connTxBlockId(block.id, number));
        const auto newOutput =
            m_terminal.changes().pending(m_unit.id(), obj::connTxBlockOutput(block.id, number));
        std::optional<Pin> wanted = held;
        if (newBlock && newOutput)
            wanted = Pin{BlockId{static_cast<std::uint32_t>(newBlock->number().value_or(0))},
                         static_cast<int>(newOutput->number().value_or(0))};
        if (held)
            add(*held, wanted == held ? WireFace::State::Held : WireFace::State::Disconnecting);
        if (wanted != held && !wanted->block.isNull())
            add(*wanted, WireFace::State::Connecting);
    }
}

} // namespace signalbox::widgets
