#pragma once

#include "model/audio/Buffer.h"

#include <vector>

namespace signalbox::audio {

/// The recent past of a signal.
class DelayLine {
public:
    DelayLine(Shape shape, std::size_t longestDelay);

    std::size_t longestDelay() const { return m_length - m_shape.frames(); }
    void write(const Buffer& input);
    /// The slice that was last written, as it was `delay` frames before.
    void read(std::size_t delay, Buffer& out) const;
    /// Takes over the past of a shorter line, fading it in from the silence that stands for all before it.
    void inherit(const DelayLine& shorter);

private:
    Shape m_shape;
    std::size_t m_length;
    std::vector<std::vector<float>> m_rings;
    std::size_t m_next = 0;
};

} // namespace signalbox::audio
