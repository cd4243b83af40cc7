#include "model/reference/calls/CellStream.h"

#include "model/audio/blocks/SampleCoding.h"

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace signalbox::reference {

using standard::Subframe;

namespace {

constexpr int aes3BlockFrames = 192;
constexpr float notReceived = std::numeric_limits<float>::quiet_NaN();

bool ancillaryBit(const AncillaryBlock& block, std::size_t position)
{
    return ((block[position / 8] >> (position % 8)) & 1) != 0;
}

/// SplitMix64. A cell's fate follows from its number, so all who listen beyond a cable miss the same cells.
std::uint64_t scramble(std::uint64_t value)
{
    value += 0x9E3779B97F4A7C15;
    value = (value ^ (value >> 30)) * 0xBF58476D1CE4E5B9;
    value = (value ^ (value >> 27)) * 0x94D049BB133111EB;
    return value ^ (value >> 31);
}

bool happens(double chance, std::uint64_t draw)
{
    return static_cast<double>(draw >> 11) * 0x1p-53 < chance;
}

} // namespace

CellSender::CellSender(audio::Shape shape, const standard::CellFormat& format, std::uint64_t stream)
    : Node(shape, {0, shape.rate}), m_format(format), m_stream(stream)
{
    const auto channels = static_cast<std::size_t>(shape.channels);
    const auto groupFrames = static_cast<std::size_t>(format.framesPerGroup());
    m_settings.channelStatus.resize(channels);
    m_words.assign(channels, std::vector<std::int32_t>(groupFrames + shape.frames()));
    for (int cell = 0; cell < format.cellsPerGroup(); ++cell) {
        for (int slot = 0; slot < format.subframesPerCell(); ++slot)
            m_places.push_back(format.placeOf(cell, slot));
    }
    for (Batch& batch : m_batches)
        batch.cells.resize((shape.frames() / groupFrames + 1) *
                           static_cast<std::size_t>(format.cellsPerGroup()));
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

void CellSender::render(audio::Inputs inputs, audio::Tick tick)
{
    const auto frames = static_cast<std::int64_t>(inputShape().frames());
    const int groupFrames = m_format.framesPerGroup();
    const int bits = std::min(m_format.sampleBits(), 24);
    for (int channel = 0; channel < inputShape().channels; ++channel) {
        auto& words = m_words[static_cast<std::size_t>(channel)];
        std::copy(words.end() - groupFrames, words.end(), words.begin());
        std::ranges::transform(inputs[0]->channel(channel), words.begin() + groupFrames,
                               [bits](float sample) { return audio::toWord(sample, bits) << (32 - bits); });
    }

    // Groups are counted from the start of the engine's timeline, which all units share as their reference.
    const std::int64_t firstGroup = tick * frames / groupFrames;
    const std::int64_t endGroup = (tick + 1) * frames / groupFrames;
    Batch& batch = m_batches[static_cast<std::size_t>(tick % 2)];
    batch.tick = tick;
    batch.firstCell = firstGroup * m_format.cellsPerGroup();
    batch.count = 0;
    std::array<Subframe, 48> storage;
    const auto subframes = std::span(storage).first(static_cast<std::size_t>(m_format.subframesPerCell()));
    for (std::int64_t group = firstGroup; group < endGroup; ++group) {
        const std::int64_t frame = group * groupFrames;
        for (std::size_t place = 0; place < m_places.size(); place += subframes.size(), ++batch.count) {
            fill(subframes, &m_places[place], static_cast<std::size_t>(frame - tick * frames + groupFrames),
                 static_cast<std::size_t>(frame % aes3BlockFrames));
            const auto number = static_cast<unsigned>(batch.firstCell) + static_cast<unsigned>(batch.count);
            standard::packCell(m_format, subframes, {number % 16}, batch.cells[batch.count]);
        }
    }
}

CellReceiver::CellReceiver(std::shared_ptr<const CellSender> sender,
                           std::vector<std::shared_ptr<const Line>> lines)
    : Node(sender->inputShape(), sender->inputShape()), m_sender(std::move(sender)), m_lines(std::move(lines))
{
    const audio::Shape shape = inputShape();
    const auto groupFrames = static_cast<std::size_t>(m_sender->m_format.framesPerGroup());
    m_slack = shape.frames() % groupFrames == 0 ? 0 : groupFrames;
    m_frames.assign(static_cast<std::size_t>(shape.channels),
                    std::vector<float>(shape.frames() + m_slack, notReceived));
    m_lastHeard.resize(m_frames.size());
}

bool CellReceiver::carry(standard::Cell& cell, std::int64_t number) const
{
    for (const auto& line : m_lines) {
        if (!line->up)
            return false;
        if (line->loss == 0 && line->damage == 0)
            continue;
        const std::uint64_t draw =
            scramble(scramble(line->seed ^ m_sender->m_stream) + static_cast<std::uint64_t>(number));
        if (happens(line->loss, draw))
            return false;
        if (const std::uint64_t second = scramble(draw); happens(line->damage, second))
            cell[second / 8 % cell.size()] ^= static_cast<std::uint8_t>(1U << (second % 8));
    }
    return true;
}

void CellReceiver::receive(const CellSender::Batch& batch, std::int64_t firstFrame)
{
    const standard::CellFormat& format = m_sender->m_format;
    const int groupCells = format.cellsPerGroup();
    const int groupFrames = format.framesPerGroup();
    const std::int64_t end = batch.firstCell + static_cast<std::int64_t>(batch.count);
    std::array<Subframe, 48> storage;
    const auto subframes = std::span(storage).first(static_cast<std::size_t>(format.subframesPerCell()));

    // The reference clock says how many cells are due in a tick.
    // Only their sequence numbers say which are missing.
    std::int64_t expected = batch.firstCell;
    for (std::size_t index = 0; index < batch.count; ++index) {
        standard::Cell cell = batch.cells[index];
        if (!carry(cell, batch.firstCell + static_cast<std::int64_t>(index)))
            continue;
        const standard::CellCheck check = standard::unpackCell(format, cell, subframes);
        if (format.overhead && !check.sequenceDamaged) {
            const int lost = standard::cellsLost(static_cast<unsigned>(expected), check.sequencing.number);
            expected += lost;
            m_userBitCount = lost > 0 ? -1 : m_userBitCount;
        }
        if (expected >= end)
            break;
        auto place = m_sender->m_places.begin() + expected % groupCells * format.subframesPerCell();
        const std::int64_t groupStart = expected++ / groupCells * groupFrames - firstFrame;
        for (const Subframe& subframe : subframes) {
            const auto [channel, frame] = *place++;
            if (channel == 0 && format.ancillary)
                collectAncillary(subframe);
            if (std::cmp_less(channel, m_frames.size()) && !subframe.damaged) {
                m_frames[static_cast<std::size_t>(channel)][static_cast<std::size_t>(groupStart + frame)] =
                    static_cast<float>(subframe.sample) * 0x1p-31F;
            }
        }
    }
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

/// Holds the last good sample and lets it die away. Returns the number of frames in which it had to.
std::int64_t CellReceiver::conceal()
{
    constexpr float decay = 0.99F;
    constexpr float inaudible = 1e-9F;
    std::int64_t concealed = 0;
    const std::span<float> samples = out().samples();
    const std::size_t frames = out().frames();
    for (std::size_t frame = 0; frame < frames; ++frame) {
        bool whole = true;
        for (std::size_t channel = 0; channel < m_frames.size(); ++channel) {
            float& last = m_lastHeard[channel];
            if (const float sample = m_frames[channel][frame]; !std::isnan(sample)) {
                last = sample;
            } else {
                last = std::abs(last) > inaudible ? last * decay : 0;
                whole = false;
            }
            samples[channel * frames + frame] = last;
        }
        concealed += whole ? 0 : 1;
    }
    return concealed;
}

void CellReceiver::render(audio::Inputs /*inputs*/, audio::Tick tick)
{
    const auto frames = static_cast<std::int64_t>(out().frames());
    for (auto& channel : m_frames)
        std::fill(std::copy(channel.begin() + frames, channel.end(), channel.begin()), channel.end(),
                  notReceived);

    const CellSender::Batch& batch = m_sender->m_batches[static_cast<std::size_t>((tick + 1) % 2)];
    const bool due = batch.tick == tick - 1;
    if (due)
        receive(batch, batch.tick * frames - static_cast<std::int64_t>(m_slack));
    // Nothing counts as missing before the stream has begun, or after it has ended.
    const std::int64_t concealed = conceal();
    if (std::exchange(m_receiving, due) && due)
        m_concealed += concealed;
}

} // namespace signalbox::reference
