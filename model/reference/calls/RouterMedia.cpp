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
    if (flow.circuit.label == 0 || flow.circuit.shape != stream.shape) {
        flow.circuit = flow.onwards = {++m_lastLabel, stream.shape, cells};
        flow.ancillary = {};
        const auto outlet = [cells = m_switch, block = flow.source.block](const CellPacket& packet,
                                                                          audio::Time now) {
            cells->take(block, packet, now);
        };
        flow.sender = engine ? std::make_shared<CellSender>(flow.circuit, outlet) : nullptr;
    }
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

bool Router::followCircuit(Flow& flow)
{
    Circuit onwards = flow.circuit;
    onwards.label = flow.onwards.label;
    if (flow.role != Flow::Role::Source && !m_unit.networkPorts().admitsCalls(flow.output.block))
        onwards.admitsCalls = false;
    return std::exchange(flow.onwards, onwards) != onwards;
}

Label Router::labelFor(const Flow& flow)
{
    // Flows that were asked for apart may turn out to be the same cells.
    const auto same = std::ranges::find_if(m_flows, [&](const Flow& other) {
        return &other != &flow && other.connected && other.output.block == flow.output.block &&
               other.circuit.label == flow.circuit.label;
    });
    return same == m_flows.end() ? ++m_lastLabel : same->onwards.label;
}

void Router::switchCells()
{
    CellSwitch::Table table;
    for (const Flow& flow : m_flows) {
        if (!flow.connected)
            continue;
        CellSwitch::Exits& exits = table[{flow.output.block, flow.circuit.label}];
        for (const Leg& leg : flow.legs) {
            if (const auto& link = m_unit.networkPorts().at(leg.input.block).link())
                exits.links.emplace(link, flow.onwards.label);
        }
        if (flow.receiver)
            exits.receivers.push_back(flow.receiver);
    }
    for (const Fading& fading : m_fading)
        table[{fading.port, fading.label}].receivers.push_back(fading.receiver);
    m_switch->setTable(std::move(table));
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
    if (m_unit.surroundings().engine)
        switchCells();
}

bool Router::listenTo(Flow& flow)
{
    // What has to be resampled anyway comes out at the rate of this computer's sound, to be mixed with it.
    const int carried = flow.circuit.shape.rate;
    const int local = m_unit.surroundings().devices.rate().value_or(carried);
    const bool converts =
        flow.circuit.timing == Timing::OwnClocks && audio::ElasticBuffer::canResample(carried, local);
    const int rate = converts ? local : carried;
    if (!m_unit.surroundings().engine || (flow.receiver && flow.receiver->output().shape().rate == rate))
        return false;
    flow.receiver = std::make_shared<CellReceiver>(flow.circuit, rate);
    return true;
}

std::optional<Stream> Router::streamAt(Pin output) const
{
    for (const Flow& flow : m_flows) {
        if (flow.role != Flow::Role::Destination || !flow.connected || flow.output != output)
            continue;
        const audio::Shape shape = flow.receiver ? flow.receiver->output().shape() : flow.circuit.shape;
        Stream stream{flow.format, shape, flow.receiver, flow.userData, flow.flaggedInvalid};
        if (flow.circuit.timing == Timing::OwnClocks && stream.isLinear()) {
            stream.format = AudioFormat::pcm(shape.channels, 24, shape.rate);
            if (flow.format.codec == Codec::Pcm)
                stream.format.arrangement = flow.format.arrangement;
        }
        return stream;
    }
    return std::nullopt;
}

void Router::supervise()
{
    m_search.forgetOld();
    bool changed = std::erase_if(m_fading, [this](const Fading& each) {
                       return each.until <= m_unit.clock().now();
                   }) > 0;
    changed = dropUnansweredRequests() || changed;
    for (Flow& flow : m_flows) {
        if (flow.role == Flow::Role::Transit && flow.connected && !flow.counted &&
            m_unit.clock().now() - flow.since >= timeToCount) {
            flow.counted = true;
            m_unit.objects().set(obj::udConnectCount.inRow(destinationRowOf(flow)), 1);
        }
        if (!flow.receiver)
            continue;
        audio::SlipCounter& slips = flow.receiver->slips();
        m_unit.reportSlips(flow.output, slips.inserted.exchange(0), slips.dropped.exchange(0));
        const std::pair heard{flow.receiver->userData(), flow.receiver->isFlaggedInvalid()};
        changed = changed || heard != std::pair(flow.userData, flow.flaggedInvalid);
        std::tie(flow.userData, flow.flaggedInvalid) = heard;
        if (listenTo(flow)) {
            show(flow);
            changed = true;
        }
    }
    if (changed)
        m_unit.propagate();
}

} // namespace signalbox::reference
