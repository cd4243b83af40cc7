#include "model/reference/calls/CellStream.h"

#include "model/audio/blocks/SampleCoding.h"

#include <algorithm>
#include <utility>

namespace signalbox::reference {

using standard::Subframe;

namespace {

constexpr int aes3BlockFrames = 192;

bool ancillaryBit(const AncillaryBlock& block, std::size_t position)
{
    return ((block[position / 8] >> (position % 8)) & 1) != 0;
}

std::vector<standard::SamplePlace> placesInGroup(const standard::CellFormat& format)
{
    std::vector<standard::SamplePlace> places;
    for (int cell = 0; cell < format.cellsPerGroup(); ++cell) {
        for (int slot = 0; slot < format.subframesPerCell(); ++slot)
            places.push_back(format.placeOf(cell, slot));
    }
    return places;
}

} // namespace

CellSender::CellSender(const Circuit& circuit, Outlet outlet)
    : Node(circuit.shape, {0, circuit.shape.rate}),
      m_circuit(circuit),
      m_outlet(std::move(outlet)),
      m_places(placesInGroup(circuit.cells))
{
    const auto channels = static_cast<std::size_t>(circuit.shape.channels);
    const auto groupFrames = static_cast<std::size_t>(circuit.cells.framesPerGroup());
    m_settings.channelStatus.resize(channels);
    m_words.assign(channels, std::vector<std::int32_t>(groupFrames + circuit.shape.frames()));
}

void CellSender::fill(std::span<Subframe> subframes, const standard::SamplePlace* places,
                      std::size_t firstWord, std::size_t firstBit) const
{
    for (Subframe& subframe : subframes) {
        const auto channel = static_cast<std::size_t>(places->channel);
        const auto frame = static_cast<std::size_t>(places->frame);
        ++places;
        const std::size_t bit = (firstBit + frame) % aes3BlockFrames;
        const bool used = channel < m_words.size(); // An unused channel is all zeros (4.2.1.4).
        subframe.sample = used ? m_words[channel][firstWord + frame] : 0;
        subframe.blockStart = bit == 0;
        subframe.channelStatus = used && ancillaryBit(m_settings.channelStatus[channel], bit);
        subframe.userData = used && ancillaryBit(m_settings.userData, bit);
        subframe.invalid = used && m_settings.invalid;
    }
}

void CellSender::render(audio::Inputs inputs, const audio::Slice& slice)
{
    const audio::Buffer& input = *inputs[0];
    const standard::CellFormat& format = m_circuit.cells;
    const int groupFrames = format.framesPerGroup();
    const int bits = std::min(format.sampleBits(), 24);
    const auto offset = static_cast<std::int64_t>(input.offset());
    for (int channel = 0; channel < input.channels(); ++channel) {
        auto& words = m_words[static_cast<std::size_t>(channel)];
        if (slice.startsTick())
            std::copy(words.end() - groupFrames, words.end(), words.begin());
        std::ranges::transform(input.channel(channel), words.begin() + groupFrames + offset,
                               [bits](float sample) { return audio::toWord(sample, bits) << (32 - bits); });
    }

    // Groups are counted from the start of the engine's timeline.
    const std::int64_t first = slice.positionIn(input.shape());
    const std::int64_t endGroup = (first + static_cast<std::int64_t>(input.frames())) / groupFrames;
    std::int64_t cell = first / groupFrames * format.cellsPerGroup();
    std::array<Subframe, 48> storage;
    const auto subframes = std::span(storage).first(static_cast<std::size_t>(format.subframesPerCell()));
    for (std::int64_t group = first / groupFrames; group < endGroup; ++group) {
        const std::int64_t frame = group * groupFrames;
        for (std::size_t place = 0; place < m_places.size(); place += subframes.size()) {
            fill(subframes, &m_places[place], static_cast<std::size_t>(frame - first + offset + groupFrames),
                 static_cast<std::size_t>(frame % aes3BlockFrames));
            standard::packCell(format, subframes, {static_cast<unsigned>(cell++ % 16)},
                               m_waiting[m_waitingCount++]);
            if (m_waitingCount == m_waiting.size())
                flush(cell, slice.time);
        }
    }
    // With short periods a datagram for each would cost too much, so cells may wait for up to 3 ms.
    const auto framesWaiting = m_waitingCount * static_cast<std::size_t>(groupFrames) /
                               static_cast<std::size_t>(format.cellsPerGroup());
    if (slice.endsTick() || framesWaiting >= input.shape().framesIn(0.003))
        flush(cell, slice.time);
}

void CellSender::flush(std::int64_t endCell, audio::Time now)
{
    if (const std::size_t count = std::exchange(m_waitingCount, 0); count > 0)
        m_outlet({m_circuit.label,
                  endCell - static_cast<std::int64_t>(count),
                  {reinterpret_cast<const std::uint8_t*>(m_waiting.data()), count * CellPacket::cellSize}},
                 now);
}

CellReceiver::CellReceiver(const Circuit& circuit, int rate)
    : Node(circuit.shape, {circuit.shape.channels, rate}),
      m_circuit(circuit),
      m_places(placesInGroup(circuit.cells))
{
    if (circuit.timing != Timing::OneEngine) {
        m_elastic.emplace(circuit.shape,
                          circuit.timing == Timing::OwnClocks ? std::optional(rate) : std::nullopt);
        return;
    }
    m_ring.emplace(circuit.shape.channels, 3 * circuit.shape.frames());
    m_interleaved.resize(output().samples().size());
}

void CellReceiver::take(const CellPacket& packet, audio::Time arrived) noexcept
{
    if (packet.firstCell < m_nextCell)
        return;
    const standard::CellFormat& format = m_circuit.cells;
    const int groupCells = format.cellsPerGroup();
    const int groupFrames = format.framesPerGroup();
    const std::int64_t endCell = packet.firstCell + static_cast<std::int64_t>(packet.count());
    // One damaged number would put all that follows in the past, so a leap counts only once it is confirmed.
    const bool leaps = m_elastic && m_nextCell > 0 &&
                       (packet.firstCell - m_nextCell) / groupCells > m_circuit.shape.rate / groupFrames / 10;
    if (leaps && std::exchange(m_cellAfterLeap, endCell) != packet.firstCell)
        return;
    if (std::exchange(m_nextCell, endCell) != packet.firstCell)
        m_userBitCount = -1;
    audio::FrameRing& ring = m_elastic ? m_elastic->ring() : *m_ring;
    ring.open((endCell + groupCells - 1) / groupCells * groupFrames);

    std::array<Subframe, 48> storage;
    const auto subframes = std::span(storage).first(static_cast<std::size_t>(format.subframesPerCell()));
    auto octets = packet.cells.begin();
    for (std::int64_t number = packet.firstCell; number < endCell; ++number, octets += CellPacket::cellSize) {
        standard::Cell cell;
        std::copy_n(octets, cell.size(), cell.begin());
        standard::unpackCell(format, cell, subframes);
        auto place = m_places.begin() + number % groupCells * format.subframesPerCell();
        const std::int64_t groupStart = number / groupCells * groupFrames;
        for (const Subframe& subframe : subframes) {
            const auto [channel, frame] = *place++;
            if (channel == 0 && format.ancillary)
                collectAncillary(subframe);
            if (channel < m_circuit.shape.channels && !subframe.damaged)
                ring.put(groupStart + frame, channel, static_cast<float>(subframe.sample) * 0x1p-31F);
        }
    }
    const std::int64_t end = endCell / groupCells * groupFrames;
    if (m_elastic)
        m_elastic->announce(packet.firstCell / groupCells * groupFrames, end, arrived);
    else
        ring.commit(end);
}

void CellReceiver::collectAncillary(const Subframe& subframe)
{
    if (!subframe.damaged)
        m_invalid.store(subframe.invalid, std::memory_order_relaxed);
    if (subframe.blockStart) {
        m_userBits = {};
        m_userBitCount = 0;
    }
    if (m_userBitCount < 0)
        return;
    if (subframe.userData)
        m_userBits[static_cast<std::size_t>(m_userBitCount / 8)] |=
            static_cast<std::uint8_t>(1 << (m_userBitCount % 8));
    if (++m_userBitCount == aes3BlockFrames) {
        for (std::size_t index = 0; index < m_userBits.size(); ++index)
            m_userData[index].store(m_userBits[index], std::memory_order_relaxed);
        m_userBitCount = -1;
    }
}

AncillaryBlock CellReceiver::userData() const
{
    AncillaryBlock block;
    std::ranges::copy(m_userData, block.begin());
    return block;
}

void CellReceiver::render(audio::Inputs /*inputs*/, const audio::Slice& slice)
{
    if (m_elastic)
        m_elastic->read(out().frames(), slice.time,
                        [this](int channel) { return out().channel(channel).data(); });
    else
        renderLastTick(slice);
}

void CellReceiver::renderLastTick(const audio::Slice& slice)
{
    // Where a cell can straddle two ticks, its frames are not all sent until the second.
    const auto tickFrames = static_cast<std::int64_t>(m_circuit.shape.frames());
    const int groupFrames = m_circuit.cells.framesPerGroup();
    const std::int64_t latency = tickFrames + (tickFrames % groupFrames == 0 ? 0 : groupFrames);
    const auto heard = std::span(m_interleaved).first(out().samples().size());
    const std::int64_t missing = m_ring->read(slice.positionIn(m_circuit.shape) - latency, heard);
    auto sample = heard.begin();
    const std::span<float> samples = out().samples();
    for (std::size_t frame = 0, frames = out().frames(); frame < frames; ++frame) {
        for (std::size_t index = frame; index < samples.size(); index += frames)
            samples[index] = *sample++;
    }

    // Nothing counts as missing before the stream has begun, or in the moment between its end and the news.
    const bool heardAny = std::cmp_less(missing, out().frames());
    m_missingLately += m_hasBegun ? missing : 0;
    m_hasBegun = m_hasBegun || heardAny;
    if (heardAny || m_missingLately > 10 * tickFrames)
        m_slips.inserted += std::exchange(m_missingLately, 0);
}

} // namespace signalbox::reference
