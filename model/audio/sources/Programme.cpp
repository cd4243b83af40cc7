#include "model/audio/sources/Programme.h"

#include "model/audio/sources/Random.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

namespace signalbox::audio {

namespace {

/// Drives the peaks up to full scale and rounds them off there.
float saturate(float sample)
{
    const float bounded = std::min(std::max(1.25F * sample, -1.5F), 1.5F);
    return bounded - bounded * bounded * bounded * (4.0F / 27);
}

/// A decaying rotation: struck, it rings like a string; fed, it is a resonance.
class Resonator {
public:
    void tune(float frequency, float decaySeconds, float rate)
    {
        const float radius = std::exp(-1 / (decaySeconds * rate));
        const float angle = 2 * std::numbers::pi_v<float> * frequency / rate;
        m_cosine = radius * std::cos(angle);
        m_sine = radius * std::sin(angle);
    }

    /// Tops the ringing up to an amplitude. The output does not jump, so there is no click.
    void strike(float amplitude)
    {
        m_real = std::sqrt(std::max(amplitude * amplitude - m_imaginary * m_imaginary, 0.0F));
    }

    float next(float input)
    {
        const float real = m_real * m_cosine - m_imaginary * m_sine + input;
        m_imaginary = m_real * m_sine + m_imaginary * m_cosine;
        m_real = real;
        return m_imaginary;
    }

private:
    float m_cosine = 0;
    float m_sine = 0;
    float m_real = 0;
    float m_imaginary = 0;
};

/// A train of glottal pulses through two formants.
class SpeechSource final : public Source {
public:
    SpeechSource(std::uint32_t seed, int rate)
        : m_random(seed), m_rate(static_cast<float>(rate)), m_voicePitch(m_random.between(95, 210))
    {
    }

    void render(Buffer& out, std::size_t first, std::size_t count) override
    {
        const auto voice = out.channel(0).subspan(first, count);
        for (float& sample : voice)
            sample = next();
        for (int channel = 1; channel < out.channels(); ++channel)
            std::ranges::copy(voice, out.channel(channel).subspan(first).begin());
    }

private:
    float next()
    {
        if (m_progress >= 1)
            beginSegment();
        m_progress += m_progressStep;
        const float envelope = 4 * m_progress * (1 - m_progress) * m_stress;
        const float noise = m_random.sample();
        float excitation = noise * envelope * 0.004F + noise * 1e-5F;
        m_glottis += m_pitchStep * (1.05F - 0.1F * m_progress);
        if (m_glottis >= 1) {
            m_glottis -= 1;
            excitation += envelope;
        }
        constexpr float roomTone = 0.002F;
        return saturate(m_low.next(excitation) + 0.4F * m_high.next(excitation) + noise * roomTone);
    }

    void beginSegment()
    {
        float seconds = m_random.between(0.12F, 0.28F);
        if (m_syllablesLeft == 0) {
            m_syllablesLeft = 6 + m_random.next() % 14;
            m_stress = 0;
            seconds = m_hasSpoken ? m_random.between(0.3F, 0.9F) : 0.005F;
        } else if (m_hasSpoken && m_stress > 0 && m_random.chance(0.25F)) {
            m_stress = 0;
            seconds = m_random.between(0.04F, 0.12F);
        } else {
            --m_syllablesLeft;
            m_hasSpoken = true;
            m_stress = m_random.chance(0.3F) ? m_random.between(0.8F, 1.1F) : m_random.between(0.25F, 0.6F);
            m_pitchStep = m_voicePitch * (0.85F + 0.3F * m_stress) / m_rate;
            m_low.tune(m_random.between(300, 800), 0.003F, m_rate);
            m_high.tune(m_random.between(1000, 2400), 0.002F, m_rate);
        }
        m_progress = 0;
        m_progressStep = 1 / (seconds * m_rate);
    }

    Random m_random;
    float m_rate;
    float m_voicePitch;
    Resonator m_low;
    Resonator m_high;
    std::uint32_t m_syllablesLeft = 0;
    bool m_hasSpoken = false;
    float m_stress = 0;
    float m_progress = 1;
    float m_progressStep = 0;
    float m_glottis = 0;
    float m_pitchStep = 0;
};

class MusicSource final : public Source {
public:
    MusicSource(std::uint32_t seed, int rate) : m_seed(seed), m_random(seed), m_rate(static_cast<float>(rate))
    {
        begin();
    }

    void render(Buffer& out, std::size_t first, std::size_t count) override
    {
        const auto left = out.channel(0);
        const auto right = out.channel(std::min(1, out.channels() - 1));
        for (std::size_t frame = first; frame < first + count; ++frame) {
            if (m_framesLeft-- == 0)
                playQuaver();
            const float noise = m_random.sample();
            const float hum = noise * 1e-9F; // Keeps idle voices out of the slow denormal range.
            m_cymbal = m_cymbal * m_cymbalDecay + 1e-9F;
            const float centre = m_drum.next(hum) + m_bass.next(hum) + m_chord[0].next(hum);
            const float third = m_chord[1].next(hum);
            const float fifth = m_chord[2].next(hum);
            const float tune = m_tune.next(hum);
            right[frame] = saturate(centre + 0.3F * third + fifth + tune * (1 - m_pan) + noise * m_cymbal);
            left[frame] = saturate(centre + third + 0.3F * fifth + tune * m_pan + 0.6F * noise * m_cymbal);
        }
        for (int channel = 2; channel < out.channels(); ++channel)
            std::ranges::copy(out.channel(channel % 2).subspan(first, count),
                              out.channel(channel).subspan(first).begin());
    }

    void rewind() override { begin(); }

private:
    void begin()
    {
        m_random = Random(m_seed);
        m_quaverFrames = static_cast<std::size_t>(30 * m_rate / m_random.between(92, 132));
        m_key = m_random.between(49, 65);
        m_cymbalDecay = std::exp(-1 / (0.04F * m_rate));
        m_drum.tune(58, 0.07F, m_rate);
        m_quaver = 0;
        m_framesLeft = 0;
    }

    void play(Resonator& voice, int semitones, float decaySeconds, float amplitude) const
    {
        voice.tune(m_key * std::exp2(static_cast<float>(semitones) / 12), decaySeconds, m_rate);
        voice.strike(amplitude * m_loudness);
    }

    void playQuaver()
    {
        // The chords I, V, vi and IV, and the pentatonic scale that suits them all.
        static constexpr std::array<std::array<int, 3>, 4> chords{
            {{0, 4, 7}, {7, 11, 14}, {9, 12, 16}, {5, 9, 12}}};
        static constexpr std::array scale{0, 2, 4, 7, 9, 12};
        const auto& chord = chords[m_quaver / 8 % chords.size()];
        if (m_quaver % 32 == 0)
            m_loudness = m_random.between(0.55F, 1);
        if (m_quaver % 4 == 0) {
            m_drum.strike(0.5F * m_loudness);
            for (std::size_t note = 0; note < chord.size(); ++note)
                play(m_chord[note], chord[note] + 24, 0.9F, 0.11F);
        }
        if (m_quaver % 2 == 0 || m_random.chance(0.3F))
            play(m_bass, chord[0], 0.3F, 0.24F);
        if (m_random.chance(0.7F)) {
            play(m_tune, scale[m_random.next() % scale.size()] + 36, 0.25F, m_random.between(0.2F, 0.45F));
            m_pan = std::clamp(m_pan + m_random.between(-0.05F, 0.05F), 0.2F, 0.8F);
        }
        m_cymbal = (m_quaver % 4 == 2 ? 0.3F : 0.07F) * m_loudness;
        ++m_quaver;
        m_framesLeft = m_quaverFrames;
    }

    std::uint32_t m_seed;
    Random m_random;
    float m_rate;
    float m_key = 0;
    float m_loudness = 1;
    float m_pan = 0.5F;
    float m_cymbal = 0;
    float m_cymbalDecay = 0;
    std::size_t m_quaver = 0;
    std::size_t m_quaverFrames = 0;
    std::size_t m_framesLeft = 0;
    Resonator m_drum;
    Resonator m_bass;
    Resonator m_tune;
    std::array<Resonator, 3> m_chord;
};

} // namespace

std::unique_ptr<Source> makeSpeech(std::uint32_t seed, int rate)
{
    return std::make_unique<SpeechSource>(seed, rate);
}

std::unique_ptr<Source> makeMusic(std::uint32_t seed, int rate)
{
    return std::make_unique<MusicSource>(seed, rate);
}

} // namespace signalbox::audio
