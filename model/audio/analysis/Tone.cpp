#include "model/audio/analysis/Tone.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numeric>

namespace signalbox::audio::analysis {
namespace {

double sumOf(std::span<const double> values)
{
    return std::accumulate(values.begin(), values.end(), 0.0);
}

/// The windowed signal's bins, less its mean, which would otherwise leak into the band.
std::vector<Complex> windowedBins(std::vector<double> signal, const std::vector<double>& window)
{
    const double mean = std::inner_product(signal.begin(), signal.end(), window.begin(), 0.0) / sumOf(window);
    for (std::size_t n = 0; n < signal.size(); ++n)
        signal[n] = (signal[n] - mean) * window[n];
    return forwardTransform(std::move(signal), std::bit_ceil(window.size()));
}

double binWidthOf(const std::vector<Complex>& bins, double rate)
{
    return rate / 2 / static_cast<double>(bins.size() - 1);
}

/// The peak of a sine with the power that the signal has in the band, outside a notch at `notchHz`.
double bandAmplitude(std::vector<double> signal, double rate, double notchHz)
{
    const std::vector<double> window = hannWindow(signal.size());
    const std::vector<Complex> bins = windowedBins(std::move(signal), window);
    // As in an analyser's notch, the wander of a real oscillator stays out of the reading.
    const double notchWidth = std::min(0.02 * notchHz, 20.0);
    double power = 0;
    for (std::size_t bin = 0; bin < bins.size(); ++bin) {
        const double hertz = static_cast<double>(bin) * binWidthOf(bins, rate);
        if (hertz >= bandBottomHz && hertz <= bandTopHz && std::abs(hertz - notchHz) >= notchWidth)
            power += std::norm(bins[bin]);
    }
    const double windowPower = std::inner_product(window.begin(), window.end(), window.begin(), 0.0);
    return std::sqrt(2 * power / (static_cast<double>(bins.size() - 1) * windowPower));
}

/// a cos(wt) + b sin(wt), with t counted in samples from the middle.
struct SineFit {
    double a = 0;
    double b = 0;
    double omega = 0;
};

/// One step of weighted least squares: the amplitudes at this frequency, then a correction to the frequency.
/// With t centred and the window even, the two are all but independent.
double refineFit(SineFit& fit, std::span<const double> signal, std::span<const double> window)
{
    const double middle = static_cast<double>(signal.size() - 1) / 2;
    double cc = 0, ss = 0, yc = 0, ys = 0, tcs = 0, tyc = 0, tys = 0, ttc = 0, tts = 0;
    for (std::size_t n = 0; n < signal.size(); ++n) {
        const double t = static_cast<double>(n) - middle;
        const double c = std::cos(fit.omega * t);
        const double s = std::sin(fit.omega * t);
        const double w = window[n];
        cc += w * c * c;
        ss += w * s * s;
        yc += w * signal[n] * c;
        ys += w * signal[n] * s;
        tcs += w * t * c * s;
        tyc += w * t * signal[n] * c;
        tys += w * t * signal[n] * s;
        ttc += w * t * t * c * c;
        tts += w * t * t * s * s;
    }
    fit.a = cc > 0 ? yc / cc : 0;
    fit.b = ss > 0 ? ys / ss : 0;
    const double slope = fit.b * tyc - fit.a * tys + (fit.a * fit.a - fit.b * fit.b) * tcs;
    const double curvature = fit.b * fit.b * ttc + fit.a * fit.a * tts;
    return curvature > 0 ? slope / curvature : 0;
}

/// The longest run of 50 ms blocks at the usual level of the loud part, less its ends, and at most 4 s of it.
Samples steadyStretch(Samples samples, double rate)
{
    const auto block = static_cast<std::size_t>(rate / 20);
    std::vector<double> levels;
    for (std::size_t start = 0; start + block <= samples.size(); start += block) {
        const auto [low, high] = std::ranges::minmax(samples.subspan(start, block));
        levels.push_back(double{high} - low);
    }
    if (levels.size() < 6)
        return samples;
    // The third highest, so that a click cannot set the level.
    const double loud = quantile(levels, 1 - 2 / static_cast<double>(levels.size() - 1));
    std::vector<double> loudLevels;
    std::ranges::copy_if(levels, std::back_inserter(loudLevels),
                         [&](double level) { return level >= loud / 2; });
    const double usual = quantile(loudLevels, 0.5);

    std::size_t bestEnd = 0, bestLength = 0, length = 0;
    for (std::size_t index = 0; index < levels.size(); ++index) {
        length = levels[index] >= 0.9 * usual ? length + 1 : 0;
        if (length > bestLength) {
            bestLength = length;
            bestEnd = index + 1;
        }
    }
    const std::size_t kept = bestLength > 2 ? std::min<std::size_t>(bestLength - 2, 80) : bestLength;
    return samples.subspan((bestEnd - bestLength + (bestLength - kept) / 2) * block, kept * block);
}

} // namespace

std::optional<Tone> findTone(Samples samples, double rate)
{
    constexpr std::size_t fewestSamples = 64;
    const Samples steady = steadyStretch(samples, rate);
    if (steady.size() < fewestSamples)
        return std::nullopt;
    const auto bins = windowedBins({steady.begin(), steady.end()}, hannWindow(steady.size()));
    const auto peak = std::ranges::max_element(bins, {}, [](Complex bin) { return std::norm(bin); });
    const Tone tone =
        fitTone(steady, rate, static_cast<double>(peak - bins.begin()) * binWidthOf(bins, rate));
    // A tone has to hold more than half of the power.
    const bool isTone = tone.peakDbfs > silenceDb && tone.thdnDb < -3 && tone.frequencyHz >= bandBottomHz / 2;
    return isTone ? std::optional(tone) : std::nullopt;
}

Tone fitTone(Samples samples, double rate, double frequencyHz)
{
    const std::vector<double> window = hannWindow(samples.size());
    std::vector<double> signal(samples.begin(), samples.end());
    const double mean = std::inner_product(signal.begin(), signal.end(), window.begin(), 0.0) / sumOf(window);
    for (double& sample : signal)
        sample -= mean;

    SineFit fit{.omega = fullTurn * frequencyHz / rate};
    const auto length = static_cast<double>(signal.size());
    for (int round = 1;; ++round) {
        const double correction = refineFit(fit, signal, window);
        if (std::abs(correction) * length < 1e-9 || round == 12)
            break;
        fit.omega += std::clamp(correction, -3 / length, 3 / length);
    }
    for (std::size_t n = 0; n < signal.size(); ++n) {
        const double angle = fit.omega * (static_cast<double>(n) - (length - 1) / 2);
        signal[n] -= fit.a * std::cos(angle) + fit.b * std::sin(angle);
    }

    const double fittedHz = fit.omega * rate / fullTurn;
    const double amplitude = std::hypot(fit.a, fit.b);
    const double rest = bandAmplitude(std::move(signal), rate, fittedHz);
    return {fittedHz, toDecibels(amplitude),
            amplitude > 0 ? toDecibels(rest / std::hypot(amplitude, rest)) : 0};
}

TrackedTone trackTone(Samples samples, double rate, double nominalHz)
{
    const auto block = static_cast<std::size_t>(rate / 20);
    const std::vector<double> window = hannWindow(block);
    TrackedTone tone{nominalHz};
    for (int pass = 0; pass < 2; ++pass) {
        const double cyclesInBlock = tone.frequencyHz / rate * static_cast<double>(block);
        std::vector<double> amplitudes;
        std::vector<double> advances;
        Complex previous = 0;
        for (std::size_t start = 0; start + block <= samples.size(); start += block) {
            const Complex phasor = phasorAt(samples.subspan(start, block), window, tone.frequencyHz / rate);
            amplitudes.push_back(std::abs(phasor));
            if (std::abs(previous * phasor) > 0)
                advances.push_back(std::arg(phasor / previous * std::polar(1.0, -fullTurn * cyclesInBlock)));
            previous = phasor;
        }
        tone.frequencyHz += quantile(advances, 0.5) / fullTurn * rate / static_cast<double>(block);
        tone.amplitude = quantile(amplitudes, 0.5);
    }
    return tone;
}

double noiseDbfs(Samples samples, double rate)
{
    return toDecibels(bandAmplitude({samples.begin(), samples.end()}, rate, 0));
}

Curve spectrumOf(Samples samples, double rate)
{
    const std::vector<double> window = deepWindow(samples.size());
    std::vector<double> windowed(samples.size());
    std::ranges::transform(samples, window, windowed.begin(), std::multiplies());
    const auto bins = forwardTransform(std::move(windowed), 2 * std::bit_ceil(samples.size()));
    const double width = binWidthOf(bins, rate);
    const double scale = 2 / sumOf(window);

    Curve spectrum;
    for (auto first = static_cast<std::size_t>(bandBottomHz / width); first < bins.size();) {
        const auto step = std::span(bins).subspan(first, std::min(first / 120 + 1, bins.size() - first));
        const auto peak = std::ranges::max_element(step, {}, [](Complex bin) { return std::norm(bin); });
        spectrum.push_back(
            {static_cast<double>(&*peak - bins.data()) * width, toDecibels(std::abs(*peak) * scale)});
        first += step.size();
    }
    return spectrum;
}

} // namespace signalbox::audio::analysis
