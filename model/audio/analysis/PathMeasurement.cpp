#include "model/audio/analysis/PathMeasurement.h"

#include "model/audio/analysis/Dropouts.h"
#include "model/audio/analysis/Response.h"
#include "model/audio/analysis/Tone.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <cstdint>
#include <utility>

namespace signalbox::audio::analysis {
namespace {

constexpr double faintestReturnDb = -60;

int wordLengthOf(Samples samples)
{
    std::uint32_t used = 0;
    for (const float sample : samples) {
        const double word = double{sample} * 0x1p23;
        if (word != std::floor(word) || std::abs(word) > 0x1p23)
            return 0;
        used |= static_cast<std::uint32_t>(static_cast<std::int32_t>(word));
    }
    return std::max(24 - std::countr_zero(used), 0);
}

/// Measures one returned channel, in which the marker has been found.
class ChannelAnalyst {
public:
    ChannelAnalyst(const StimulusSpec& spec, const Recording& stimulus, Samples heard, Alignment alignment)
        : m_spec(spec), m_stimulus(stimulus), m_heard(heard), m_rate(alignment.rate), m_alignment(alignment)
    {
    }

    std::optional<ChannelMeasurement> measure(double departure)
    {
        followClock();
        if (!identify())
            return std::nullopt;
        Response response = align();
        m_result.latencySamples = std::round(100 * (m_alignment.origin - departure)) / 100;
        m_result.clockOffsetPpm = (m_rate / m_alignment.rate - 1) * 1e6;
        m_result.phaseDegrees = response.phaseAt1kHz;
        m_result.inverted = std::abs(response.phaseAt1kHz) > 135;
        m_result.response = std::move(response.magnitude);
        m_result.phase = std::move(response.phase);
        m_result.impulse = std::move(response.impulse);
        measureTones();
        findDropouts();
        m_result.noiseDbfs = noiseDbfs(settled(timeline::silence), m_rate);
        m_result.wordLength = wordLengthOf(m_alignment.cut(m_heard, timeline::lineUpTone));
        return m_result;
    }

private:
    Samples settled(Span span) const { return m_alignment.cut(m_heard, span.settled()); }
    Samples sent() const { return m_stimulus.channels[static_cast<std::size_t>(m_result.source)]; }
    Samples sent(Span span) const { return Alignment{0, static_cast<double>(m_spec.rate)}.cut(sent(), span); }

    /// The line-up tone's frequency gives the sender's clock. The marker stays where it was found.
    void followClock()
    {
        m_tone = trackTone(settled(timeline::lineUpTone), m_rate, m_spec.toneHz);
        const double marker = m_alignment.frameAt(timeline::marker.start);
        m_alignment.rate = m_rate * m_spec.toneHz / m_tone.frequencyHz;
        m_alignment.origin = marker - timeline::marker.start * m_alignment.rate;
    }

    bool identify()
    {
        const Samples heard = settled(timeline::identification);
        const std::vector<double> window = deepWindow(heard.size());
        std::vector<double> levels(static_cast<std::size_t>(m_spec.channels));
        for (std::size_t channel = 0; channel < levels.size(); ++channel) {
            const double frequency = identificationHz(static_cast<int>(channel)) / m_alignment.rate;
            levels[channel] = std::abs(phasorAt(heard, window, frequency));
        }
        const auto strongest = std::ranges::max_element(levels);
        const double level = std::exchange(*strongest, -1);
        m_result.source = static_cast<int>(strongest - levels.begin());
        if (toDecibels(level) - lineUpDbfs < faintestReturnDb)
            return false;
        if (levels.size() > 1) {
            const auto next = std::ranges::max_element(levels);
            m_result.intruder = static_cast<int>(next - levels.begin());
            m_result.crosstalkDb = toDecibels(*next / level);
        }
        return true;
    }

    /// Makes the alignment exact. A path that hands samples over one
    /// for one is recognised by the pseudo-random sequence, and then has a whole number of them as its delay,
    /// whatever noise did to the estimates.
    Response align()
    {
        const Samples sequence = sent(timeline::pseudoRandom);
        const double nearby = std::round(m_alignment.origin);
        for (int offset = -8; offset <= 8 && m_rate == m_spec.rate; ++offset) {
            const Alignment whole{nearby + offset, m_rate};
            const Samples heard = whole.cut(m_heard, timeline::pseudoRandom);
            m_plainGain = plainGain(sequence, heard);
            if (m_plainGain) {
                m_alignment = whole;
                return measureResponse(m_heard, m_alignment, m_spec);
            }
        }
        Response response = measureResponse(m_heard, m_alignment, m_spec);
        m_alignment.origin += response.delay;
        return response;
    }

    void measureTones()
    {
        const Samples lineUp = settled(timeline::lineUpTone);
        m_result.gainDb = std::max(toDecibels(m_tone.amplitude) - lineUpDbfs, silenceDb);
        m_result.thdnDb = fitTone(lineUp, m_rate, m_tone.frequencyHz).thdnDb;
        m_result.spectrum = spectrumOf(lineUp, m_rate);

        const auto levelOf = [&](Span span) {
            return toDecibels(trackTone(settled(span), m_rate, m_tone.frequencyHz).amplitude);
        };
        m_result.loudPeakDbfs = levelOf(timeline::loudTone);
        m_result.compressionDb =
            (levelOf(timeline::quietTone) - quietDbfs) - (m_result.loudPeakDbfs - m_spec.loudDbfs);

        // Clipping flattens the tops of the sine, where a limiter keeps its shape and
        // a dropout only dents it.
        const Samples loud = settled(timeline::loudTone);
        const auto [low, high] = std::ranges::minmax(loud);
        m_result.clipped = toDecibels(std::min(high, -low)) < m_result.loudPeakDbfs - 0.1 &&
                           fitTone(loud, m_rate, m_tone.frequencyHz).thdnDb > -45;
    }

    void findDropouts()
    {
        Span span = timeline::lineUpTone.settled();
        std::vector<std::size_t> frames = dropoutsInTone(
            settled(timeline::lineUpTone), m_tone.frequencyHz / m_rate, m_tone.amplitude, m_rate);
        // A plain path can be checked throughout, short of the loud tone, which may rightly be limited.
        const bool sameGainThroughout =
            m_plainGain && std::abs(toDecibels(std::abs(*m_plainGain)) - m_result.gainDb) < 1;
        if (sameGainThroughout) {
            const Span all{timeline::marker.start, timeline::loudTone.end};
            m_result.bitTransparent = std::ranges::equal(sent(all), m_alignment.cut(m_heard, all));
            // A limiter below the line-up level gives each part of the stimulus a gain of its own.
            if (m_result.compressionDb < m_spec.loudDbfs - lineUpDbfs - 1) {
                span = {all.start, timeline::loudTone.start - 0.02};
                frames = dropoutsInCopy(sent(span), m_alignment.cut(m_heard, span), *m_plainGain, m_rate);
            }
        }
        for (const std::size_t frame : frames)
            m_result.dropouts.push_back(span.start + static_cast<double>(frame) / m_rate);
    }

    const StimulusSpec& m_spec;
    const Recording& m_stimulus;
    Samples m_heard;
    double m_rate; ///< As the recording states it.
    Alignment m_alignment;
    TrackedTone m_tone;
    std::optional<double> m_plainGain;
    ChannelMeasurement m_result;
};

} // namespace

bool PathMeasurement::hasSignal() const
{
    return std::ranges::any_of(channels, [](const auto& channel) { return channel.has_value(); });
}

PathMeasurement measurePath(const StimulusSpec& spec, const Recording& returned, double departure)
{
    PathMeasurement path{spec, returned.rate};
    std::vector<std::optional<Alignment>> alignments;
    for (const std::vector<float>& channel : returned.channels) {
        if (const auto& found = alignments.emplace_back(findMarker(channel, returned.rate))) {
            const double end = found->frameAt(timeline::loudTone.end) / returned.rate;
            path.missingSeconds = std::max(path.missingSeconds, end - returned.seconds());
        }
    }
    path.channels.resize(alignments.size());
    if (path.missingSeconds > 0)
        return path;

    const Recording stimulus = makeStimulus(spec);
    for (std::size_t index = 0; index < alignments.size(); ++index) {
        if (alignments[index])
            path.channels[index] =
                ChannelAnalyst(spec, stimulus, returned.channels[index], *alignments[index])
                    .measure(departure);
    }
    return path;
}

} // namespace signalbox::audio::analysis
