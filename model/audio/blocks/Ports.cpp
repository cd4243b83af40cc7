#include "model/audio/blocks/Ports.h"

#include "model/audio/blocks/SampleCoding.h"

#include <algorithm>

namespace signalbox::audio {

void InputPort::render(Inputs /*inputs*/, const Slice& slice)
{
    if (Source* source = m_settings.source.get()) {
        if (source->m_startTick < 0)
            source->m_startTick = slice.tick;
        source->prepare(slice);
        renderSlipping(*source);
        quantise(out().samples(), m_settings.wordLength);
    } else {
        out().clear();
    }
    meter().measure(out());
}

void InputPort::renderSlipping(Source& source)
{
    const std::size_t frames = out().frames();
    m_drift += m_settings.partsPerMillion * 1e-6 * static_cast<double>(frames);
    // At least one fresh frame is rendered. What does not fit in a short slice waits for the next.
    const auto room = static_cast<std::int64_t>(std::max<std::size_t>(frames, 1) - 1);
    const auto slip = std::clamp(static_cast<std::int64_t>(m_drift), -room, room);
    m_drift -= static_cast<double>(slip);

    const auto count = static_cast<std::size_t>(std::abs(slip));
    if (slip > 0) {
        source.render(out(), 0, count);
        m_slips.dropped += slip;
    }
    const std::size_t fresh = slip < 0 ? frames - count : frames;
    source.render(out(), 0, fresh);
    if (slip < 0) {
        for (int channel = 0; channel < out().channels(); ++channel)
            std::ranges::fill(out().channel(channel).subspan(fresh), out().channel(channel)[fresh - 1]);
        m_slips.inserted -= slip;
    }
}

void Monitor::render(Inputs inputs, const Slice& /*slice*/)
{
    out().copy(*inputs[0]);
    quantise(out().samples(), m_settings.wordLength);
    meter().measure(out());
    clip(out().samples(), m_settings.wordLength);
}

} // namespace signalbox::audio
