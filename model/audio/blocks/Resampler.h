#pragma once

#include "model/audio/Buffer.h"

#include <memory>
#include <vector>

struct soxr;

namespace signalbox::audio {

/// Converts between sample rates a tick at a time, with a constant delay, using libsoxr.
class Resampler {
public:
    enum class Quality { Quick, Low, Medium, High, VeryHigh };

    Resampler(Shape input, int outputRate, Quality quality);

    void convert(const Buffer& input, Buffer& output);

private:
    void pass(const Buffer& input, Buffer& output, std::size_t wanted);

    std::unique_ptr<soxr, void (*)(soxr*)> m_soxr;
    std::vector<const float*> m_inputs;
    std::vector<float*> m_outputs;
};

} // namespace signalbox::audio
