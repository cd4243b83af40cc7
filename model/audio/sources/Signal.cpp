#include "model/audio/sources/Signal.h"

#include "model/audio/sources/Programme.h"
#include "model/audio/sources/Random.h"
#include "model/audio/sources/Recording.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numbers>
#include <numeric>
#include <utility>

namespace signalbox::audio {

namespace {

class SineSource final : public Source {
public:
    SineSource(double frequency, int rate) : m_step(2 * std::numbers::pi * frequency / rate) {}

    void render(Buffer& out, std::size_t first, std::size_t count) override
    {
        // The recurrence starts afresh from the phase each time, so its rounding errors never build up.
        const double factor = 2 * std::cos(m_step);
        double previous = std::sin(m_phase - m_step);
        double current = std::sin(m_phase);
        const auto tone = out.channel(0).subspan(first, count);
        for (float& sample : tone) {
            sample = static_cast<float>(current);
            previous = std::exchange(current, factor * current - previous);
        }
        m_phase = std::fmod(m_phase + m_step * static_cast<double>(count), 2 * std::numbers::pi);
        for (int channel = 1; channel < out.channels(); ++channel)
            std::ranges::copy(tone, out.channel(channel).subspan(first).begin());
    }

    void rewind() override { m_phase = 0; }

private:
    double m_step;
    double m_phase = 0;
};

/// Each channel has noise of its own.
class NoiseSource final : public Source {
public:
    NoiseSource(bool pink, std::uint32_t seed, int channels)
        : m_pink(pink), m_random(seed), m_octaves(static_cast<std::size_t>(channels))
    {
    }

    void render(Buffer& out, std::size_t first, std::size_t count) override
    {
        for (int channel = 0; channel < out.channels(); ++channel) {
            Octaves& octaves = m_octaves[static_cast<std::size_t>(channel)];
            for (float& sample : out.channel(channel).subspan(first, count))
                sample = m_pink ? nextPink(octaves) : m_random.sample();
        }
    }

private:
    struct Octaves {
        std::array<float, 12> held{};
        std::uint32_t count = 0;
    };

    /// Voss and McCartney: each octave's value is held twice as long as the one above.
    float nextPink(Octaves& octaves)
    {
        if (const auto row = static_cast<std::size_t>(std::countr_zero(++octaves.count));
            row < octaves.held.size())
            octaves.held[row] = m_random.sample();
        constexpr float fourDeviations = 8.3F;
        const float sum = std::accumulate(octaves.held.begin(), octaves.held.end(), m_random.sample());
        return std::clamp(sum / fourDeviations, -1.0F, 1.0F);
    }

    bool m_pink;
    Random m_random;
    std::vector<Octaves> m_octaves;
};

/// Brings a full-scale source to a level for each channel.
class ScaledSource final : public Source {
public:
    ScaledSource(std::unique_ptr<Source> source, std::vector<float> amplitudes)
        : m_source(std::move(source)), m_amplitudes(std::move(amplitudes))
    {
    }

    void render(Buffer& out, std::size_t first, std::size_t count) override
    {
        m_source->render(out, first, count);
        for (int channel = 0; channel < out.channels(); ++channel) {
            const float amplitude = m_amplitudes[static_cast<std::size_t>(channel) % m_amplitudes.size()];
            for (float& sample : out.channel(channel).subspan(first, count))
                sample *= amplitude;
        }
    }

    void rewind() override { m_source->rewind(); }

private:
    std::unique_ptr<Source> m_source;
    std::vector<float> m_amplitudes;
};

std::unique_ptr<Source> fullScaleSource(const Signal& signal, Shape shape)
{
    using enum Signal::Kind;
    switch (signal.kind) {
    case Sine:
        if (signal.frequency < shape.rate / 2.0)
            return std::make_unique<SineSource>(signal.frequency, shape.rate);
        break;
    case WhiteNoise:
    case PinkNoise:
        return std::make_unique<NoiseSource>(signal.kind == PinkNoise, signal.seed, shape.channels);
    case Speech:
        return makeSpeech(signal.seed, shape.rate);
    case Music:
        return makeMusic(signal.seed, shape.rate);
    case Recording:
        return std::make_unique<RecordingSource>(
            signal.recording->rate == shape.rate
                ? signal.recording
                : std::make_shared<audio::Recording>(resampled(*signal.recording, shape.rate)),
            RecordingSource::Ending::Loop);
    case Silence:
        break;
    }
    return std::make_unique<RecordingSource>(std::make_shared<audio::Recording>(),
                                             RecordingSource::Ending::Silence);
}

} // namespace

std::shared_ptr<Source> makeSource(const Signal& signal, Shape shape)
{
    return std::make_shared<ScaledSource>(fullScaleSource(signal, shape), signal.amplitudes);
}

} // namespace signalbox::audio
