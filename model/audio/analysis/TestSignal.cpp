#include "model/audio/analysis/TestSignal.h"

#include "model/audio/analysis/Fourier.h"
#include "model/audio/analysis/Stimulus.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <random>

namespace signalbox::audio::analysis {
namespace {

constexpr int testSignalDepth = 24;

std::vector<float> drawAtLineUp(double seconds, int rate, const auto& shape)
{
    const double amplitude = fromDecibels(lineUpDbfs);
    std::vector<float> samples(static_cast<std::size_t>(std::lround(seconds * rate)));
    for (std::size_t frame = 0; frame < samples.size(); ++frame)
        samples[frame] = quantised(amplitude * shape(static_cast<double>(frame) / rate), testSignalDepth);
    return samples;
}

std::vector<std::vector<float>> drawPips(Shape shape)
{
    constexpr double pipPeriod = 0.25;
    constexpr double pause = 0.5;
    const int channels = std::min(shape.channels, 8);
    const auto turnOf = [](int channel) {
        return channel * pause + channel * (channel + 1) / 2.0 * pipPeriod;
    };
    std::vector<std::vector<float>> pips;
    pips.reserve(static_cast<std::size_t>(channels));
    for (int channel = 0; channel < channels; ++channel) {
        pips.push_back(drawAtLineUp(turnOf(channels) + pause, shape.rate, [&](double time) {
            const double pip =
                std::clamp(std::floor((time - turnOf(channel)) / pipPeriod), 0.0, 1.0 * channel);
            const double start = turnOf(channel) + pip * pipPeriod;
            return toneAt(time, {start, start + 0.15}, 1000);
        }));
    }
    return pips;
}

/// Built from its spectrum, so that it is exactly pink and exactly periodic.
std::vector<float> drawPinkNoise(int rate)
{
    const std::size_t size = std::bit_ceil(4 * static_cast<std::size_t>(rate));
    std::mt19937 generator(static_cast<std::uint32_t>(rate));
    std::vector<Complex> bins(size / 2 + 1);
    for (std::size_t bin = 1; bin + 1 < bins.size(); ++bin) {
        const double hertz = static_cast<double>(bin) * rate / static_cast<double>(size);
        if (hertz >= bandBottomHz && hertz <= bandTopHz)
            bins[bin] =
                std::polar(1 / std::sqrt(hertz), fullTurn * static_cast<double>(generator()) * 0x1p-32);
    }
    const std::vector<Complex> noise = analyticSignal(std::move(bins));
    double peak = 0;
    for (const Complex value : noise)
        peak = std::max(peak, std::abs(value.real()));
    const double scale = fromDecibels(lineUpDbfs) / peak;
    std::vector<float> samples(size);
    std::ranges::transform(noise, samples.begin(),
                           [&](Complex value) { return quantised(value.real() * scale, testSignalDepth); });
    return samples;
}

} // namespace

Recording makeTestSignal(TestSignal signal, Shape shape)
{
    const int rate = shape.rate;
    const auto secondOfTone = [&](double hertz) {
        return drawAtLineUp(1, rate, [&](double time) { return std::sin(fullTurn * hertz * time); });
    };
    switch (signal) {
    case TestSignal::Tone1000:
        return {rate, {secondOfTone(1000)}};
    case TestSignal::Tone997:
        return {rate, {secondOfTone(997)}};
    case TestSignal::Identification:
        return {rate, drawPips(shape)};
    case TestSignal::Sweep:
        return {rate, {drawAtLineUp(2, rate, [&](double time) {
                    return sweepAt(timeline::sweep.start + time, rate, rate);
                })}};
    case TestSignal::PinkNoise:
        return {rate, {drawPinkNoise(rate)}};
    case TestSignal::PseudoRandom: {
        Recording sequences{rate};
        for (int channel = 0; channel < shape.channels; ++channel)
            sequences.channels.push_back(
                pseudoRandomSequence(channel, static_cast<std::size_t>(rate), testSignalDepth));
        return sequences;
    }
    case TestSignal::Silence:
        break;
    }
    return {rate, {std::vector<float>(shape.frames())}};
}

} // namespace signalbox::audio::analysis
