#include "model/audio/analysis/Stimulus.h"

#include "model/audio/analysis/Fourier.h"

#include <algorithm>
#include <cmath>
#include <random>

namespace signalbox::audio::analysis {
namespace {

/// Rises from 0 to 1 as `position` does, with no corner.
double smoothStep(double position)
{
    return position >= 1 ? 1 : 0.5 - 0.5 * std::cos(std::numbers::pi * std::max(position, 0.0));
}

double fadedWithin(double time, Span span)
{
    constexpr double fadeSeconds = 0.005;
    return smoothStep(std::min(time - span.start, span.end - time) / fadeSeconds);
}

} // namespace

double StimulusSpec::topHz() const
{
    // The share of the rate that 20 kHz is of 44.1 kHz: what converters are built to pass.
    return std::min(bandTopHz, rate * (bandTopHz / 44100));
}

double toneAt(double time, Span span, double hertz)
{
    return fadedWithin(time, span) * std::sin(fullTurn * hertz * (time - span.start));
}

double markerAt(double time)
{
    constexpr double fromHz = 3400;
    constexpr double toHz = 300;
    const double t = time - timeline::marker.start;
    return fadedWithin(time, timeline::marker) *
           std::sin(fullTurn * t * (fromHz + (toHz - fromHz) * t / (2 * timeline::marker.length())));
}

double sweepTopHz(double rate)
{
    return std::min(0.495 * rate, 24000.0);
}

double sweepAt(double time, double sentRate, double heardRate)
{
    constexpr double fromHz = 8;
    const double pace = timeline::sweep.length() / std::log(sweepTopHz(sentRate) / fromHz);
    const double hertz = fromHz * std::exp((time - timeline::sweep.start) / pace);
    const bool heardWhole = sweepTopHz(sentRate) < 0.5 * heardRate;
    const double heard = heardWhole ? 1 : smoothStep((0.5 - hertz / heardRate) / 0.02);
    return fadedWithin(time, timeline::sweep) * heard * std::sin(fullTurn * pace * (hertz - fromHz));
}

float quantised(double sample, int bitDepth)
{
    const double fullScale = std::ldexp(1.0, bitDepth - 1);
    return static_cast<float>(std::clamp(std::round(sample * fullScale), -fullScale, fullScale - 1) /
                              fullScale);
}

std::vector<float> pseudoRandomSequence(int channel, std::size_t frames, int bitDepth)
{
    std::mt19937 generator(static_cast<std::uint32_t>(channel) + 1);
    std::vector<float> sequence(frames);
    for (float& sample : sequence)
        sample = quantised(static_cast<std::int32_t>(generator()) * 0x1p-34, bitDepth);
    return sequence;
}

Recording makeStimulus(const StimulusSpec& spec)
{
    const auto frameAt = [&](double time) { return static_cast<std::size_t>(std::lround(time * spec.rate)); };
    const auto draw = [&](std::vector<float>& samples, Span span, double dbfs, const auto& shape) {
        const double amplitude = fromDecibels(dbfs);
        for (std::size_t frame = frameAt(span.start); frame < frameAt(span.end); ++frame)
            samples[frame] =
                quantised(amplitude * shape(static_cast<double>(frame) / spec.rate), spec.bitDepth);
    };
    const auto drawTone = [&](std::vector<float>& samples, Span span, double dbfs, double hertz) {
        draw(samples, span, dbfs, [&](double time) { return toneAt(time, span, hertz); });
    };

    std::vector<float> shared(frameAt(timeline::length));
    drawTone(shared, timeline::quietTone, quietDbfs, spec.toneHz);
    drawTone(shared, timeline::lineUpTone, lineUpDbfs, spec.toneHz);
    draw(shared, timeline::sweep, lineUpDbfs,
         [&](double time) { return sweepAt(time, spec.rate, spec.rate); });
    drawTone(shared, timeline::loudTone, spec.loudDbfs, spec.toneHz);

    Recording stimulus{spec.rate};
    for (int channel = 0; channel < spec.channels; ++channel) {
        std::vector<float>& samples = stimulus.channels.emplace_back(shared);
        // Unequal, so that the marker survives a path that subtracts one channel from its neighbour.
        draw(samples, timeline::marker, lineUpDbfs - (channel % 2) * 3, markerAt);
        drawTone(samples, timeline::identification, lineUpDbfs, identificationHz(channel));
        const std::size_t first = frameAt(timeline::pseudoRandom.start);
        std::ranges::copy(
            pseudoRandomSequence(channel, frameAt(timeline::pseudoRandom.end) - first, spec.bitDepth),
            &samples[first]);
    }
    return stimulus;
}

} // namespace signalbox::audio::analysis
