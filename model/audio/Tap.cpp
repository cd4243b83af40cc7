#include "model/audio/Tap.h"

#include <algorithm>

namespace signalbox::audio {

Tap::Tap(Shape shape, double seconds)
    : Node(shape, {0, shape.rate}), m_ring(shape.framesIn(seconds) / shape.frames() + 1, Buffer(shape))
{
}

std::optional<Tick> Tap::startTick() const
{
    const Tick tick = m_startTick;
    return tick < 0 ? std::nullopt : std::optional(tick);
}

std::size_t Tap::read(std::vector<std::vector<float>>& channels)
{
    const std::size_t frames = shape().frames();
    const std::size_t first = m_read;
    const std::size_t end = m_written;
    channels.resize(static_cast<std::size_t>(shape().channels));
    for (std::size_t position = first; position < end; position += frames) {
        const Buffer& buffer = m_ring[position / frames % m_ring.size()];
        for (int index = 0; index < buffer.channels(); ++index) {
            auto& samples = channels[static_cast<std::size_t>(index)];
            samples.insert(samples.end(), buffer.channel(index).begin(), buffer.channel(index).end());
        }
    }
    m_read = end;
    return end - first;
}

void Tap::render(Inputs inputs, const Slice& slice)
{
    if (m_startTick < 0)
        m_startTick = slice.tick;
    const std::size_t frames = shape().frames();
    if (slice.startsTick())
        m_hasRoom = framesAvailable() < m_ring.size() * frames;
    if (!m_hasRoom) {
        m_overrun = true;
        return;
    }
    Buffer& tick = m_ring[m_written / frames % m_ring.size()];
    for (int index = 0; index < tick.channels(); ++index)
        std::ranges::copy(inputs[0]->channel(index),
                          tick.channel(index).subspan(inputs[0]->offset()).begin());
    if (slice.endsTick())
        m_written += frames;
}

} // namespace signalbox::audio
