#pragma once

#include "model/audio/Node.h"
#include "model/audio/blocks/Resampler.h"
#include "model/audio/sources/Random.h"

#include <optional>

namespace signalbox::audio {

/// Changes the sample rate, then the word length or the companding (Part 2, 5.4.5).
class Converter final : public Node {
public:
    enum class Companding { None, ALaw, MuLaw };

    struct Settings {
        /// 0 leaves the samples as they are: analogue, or no conversion.
        int wordLength = 0;
        Companding companding = Companding::None;
        bool dither = false;

        friend bool operator==(const Settings&, const Settings&) = default;
    };

    Converter(Shape input, int outputRate, Resampler::Quality quality, std::uint32_t ditherSeed);

    void apply(const Settings& settings) { m_settings = settings; }
    void render(Inputs inputs, const Slice& slice) override;

private:
    Settings m_settings;
    std::optional<Resampler> m_resampler;
    Random m_random;
};

} // namespace signalbox::audio
