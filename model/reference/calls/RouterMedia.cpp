#include "model/reference/Surroundings.h"
#include "model/reference/Unit.h"
#include "model/reference/blocks/PortBlocks.h"
#include "model/reference/calls/FlowRows.h"
#include "model/reference/calls/Router.h"
#include "model/standard/Locale.h"

#include <algorithm>

namespace signalbox::reference {

namespace {

/// Cells carry linear PCM, so an analogue signal arrives as that,
/// and none arrives with more bits than a subframe has.
AudioFormat formatInCells(const Stream& stream, const standard::CellFormat& cells)
{
    AudioFormat format = stream.format;
    if (format.codec == Codec::Analogue) {
        format = AudioFormat::pcm(stream.shape.channels, 24, stream.shape.rate);
        format.arrangement = stream.format.arrangement;
    }
    if (format.codec == Codec::Pcm)
        format.bitDepth = std::min({format.bitDepth == 0 ? 24 : format.bitDepth, cells.sampleBits(), 24});
    return format;
}

} // namespace

QString Router::sourceNameOf(BlockId block) const
{
    // Only ports have names, so any other block goes by that of a port that it feeds.
    std::vector<Pin> candidates = inputsFedBy(m_unit.objects(), {block, 1});
    candidates.insert(candidates.begin(), {block, 1});
    for (const Pin& pin : candidates) {
        if (const auto* port = dynamic_cast<const PortBlock*>(m_unit.block(pin.block)))
            return port->name();
    }
    const standard::Unlocalised forOtherUnits;
    return QStringLiteral("%1 %2").arg(standard::nameOf(m_unit.block(block)->kind()),
                                       QString::number(block.value));
}

bool Router::followSource(Flow& flow)
{
    const Stream& stream = m_unit.block(flow.source.block)->output();
    const standard::CellFormat cells = m_cells.fittedTo(stream.shape.channels);
    const AudioFormat format = formatInCells(stream, cells);
    const QString name = sourceNameOf(flow.source.block);
    const bool changed =
        format != flow.format || name != flow.sourceName || stream.shape != flow.circuit.shape;
    flow.format = format;
    flow.sourceName = name;

    audio::Engine* const engine = m_unit.surroundings().engine.get();
    if (engine && (!flow.sender || flow.sender->inputShape() != stream.shape)) {
        flow.sender = std::make_shared<CellSender>(stream.shape, cells,
                                                   flow.source.unit.value << 16 | flow.source.block.value);
        flow.ancillary = {};
    }
    flow.circuit = {stream.shape, cells, flow.sender};
    if (!engine)
        return changed;

    CellSender::Settings ancillary{.userData = stream.userData, .invalid = stream.isInvalid()};
    const Stream carried{.format = format, .shape = stream.shape};
    for (int channel = 1; channel <= stream.shape.channels; ++channel)
        ancillary.channelStatus.push_back(carried.channelStatus(channel));
    if (std::exchange(flow.ancillary, ancillary) != ancillary)
        engine->post([sender = flow.sender, ancillary]() mutable { sender->apply(ancillary); });
    return changed;
}

void Router::followSources(audio::Wiring& wiring)
{
    for (Flow& flow : m_flows) {
        if (flow.receiver)
            wiring[flow.receiver];
        if (flow.role != Flow::Role::Source)
            continue;
        if (followSource(flow)) {
            for (const Leg& leg : flow.legs)
                describeTo(leg, flow, false);
            show(flow);
        }
        if (flow.sender)
            wiring[flow.sender] = {m_unit.block(flow.source.block)->output().node};
    }
}

void Router::listenTo(Flow& flow)
{
    if (flow.receiver || !flow.circuit.sender)
        return;
    std::vector<std::shared_ptr<const Line>> lines;
    lines.reserve(flow.circuit.cables.size());
    for (const auto& cable : flow.circuit.cables)
        lines.push_back(cable->line);
    flow.receiver = std::make_shared<CellReceiver>(flow.circuit.sender, std::move(lines));
}

std::optional<Stream> Router::streamAt(Pin output) const
{
    for (const Flow& flow : m_flows) {
        if (flow.role == Flow::Role::Destination && flow.connected && flow.output == output)
            return Stream{flow.format, flow.circuit.shape, flow.receiver, flow.userData, flow.flaggedInvalid};
    }
    return std::nullopt;
}

void Router::supervise()
{
    bool changed = false;
    for (Flow& flow : m_flows) {
        if (flow.role == Flow::Role::Transit && flow.connected && !flow.counted &&
            m_unit.clock().now() - flow.since >= timeToCount) {
            flow.counted = true;
            m_unit.objects().set(obj::udConnectCount.inRow(destinationRowOf(flow)), 1);
        }
        if (!flow.receiver)
            continue;
        if (const std::int64_t concealed = flow.receiver->takeConcealed(); concealed > 0)
            m_unit.reportConcealment(flow.output, concealed);
        const std::pair heard{flow.receiver->userData(), flow.receiver->isFlaggedInvalid()};
        changed = changed || heard != std::pair(flow.userData, flow.flaggedInvalid);
        std::tie(flow.userData, flow.flaggedInvalid) = heard;
    }
    if (changed)
        m_unit.propagate();
}

} // namespace signalbox::reference
