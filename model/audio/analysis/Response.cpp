#include "model/audio/analysis/Response.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace signalbox::audio::analysis {
namespace {

/// Noise correlates with the marker up to about 0.13, and the marker under programme of its own level at 0.7.
constexpr double leastMarkerMatch = 0.25;
constexpr double stepsInOctave = 24;

struct MarkerMatch {
    std::size_t frame = 0;
    double match = 0;
};

/// The best normalised correlation in one stretch, at the first `lags` positions.
MarkerMatch matchMarker(Samples stretch, std::size_t lags, std::span<const double> marker,
                        const std::vector<Complex>& markerBins)
{
    auto bins = forwardTransform({stretch.begin(), stretch.end()}, 2 * (markerBins.size() - 1));
    for (std::size_t bin = 0; bin < bins.size(); ++bin)
        bins[bin] *= std::conj(markerBins[bin]);
    const std::vector<Complex> correlation = analyticSignal(std::move(bins));

    std::vector<double> energy(stretch.size() + 1);
    for (std::size_t n = 0; n < stretch.size(); ++n)
        energy[n + 1] = energy[n] + double{stretch[n]} * stretch[n];
    const double markerEnergy = static_cast<double>(marker.size()) / 2;
    // Without a floor, rounding errors would match perfectly in digital silence.
    const double floor = 1e-9 * markerEnergy + 1e-9 * energy.back();

    MarkerMatch best;
    for (std::size_t lag = 0; lag < lags; ++lag) {
        const double heard = energy[lag + marker.size()] - energy[lag] + floor;
        const double match = std::sqrt(std::norm(correlation[lag]) / (heard * markerEnergy));
        if (match > best.match)
            best = {lag, match};
    }
    return best;
}

/// The path's transfer function, bin by bin.
struct Transfer {
    std::vector<Complex> bins;
    double rate = 0;

    double size() const { return 2 * static_cast<double>(bins.size() - 1); }
    double hertzOf(std::size_t bin) const { return static_cast<double>(bin) * rate / size(); }

    void advance(double frames)
    {
        const Complex step = std::polar(1.0, fullTurn * frames / size());
        Complex rotor = 1;
        for (Complex& bin : bins) {
            bin *= rotor;
            rotor *= step;
        }
    }

    double envelopeAt(double frames) const
    {
        Transfer moved = *this;
        moved.advance(frames);
        Complex sum = 0;
        for (const Complex bin : moved.bins)
            sum += bin;
        return std::abs(sum);
    }

    /// The RMS magnitude and the mean phase of one step around a frequency.
    Complex around(double hertz) const
    {
        const double centre = hertz * size() / rate;
        const double reach = centre * (std::exp2(0.5 / stepsInOctave) - 1);
        const auto first = static_cast<std::size_t>(std::lround(centre - reach));
        // The last step ends at its frequency, since a converter's filter begins just above it.
        const double upper =
            std::min(centre + reach, std::min(bandTopHz, rate * bandTopHz / 44100) * size() / rate);
        const auto last = std::max(static_cast<std::size_t>(std::lround(upper)), first);
        Complex sum = 0;
        double power = 0;
        for (std::size_t bin = first; bin <= last; ++bin) {
            sum += bins[bin];
            power += std::norm(bins[bin]);
        }
        return std::polar(std::sqrt(power / static_cast<double>(last - first + 1)), std::arg(sum));
    }
};

Transfer deconvolveSweep(Samples channel, const Alignment& alignment, const StimulusSpec& spec)
{
    const Samples heard = alignment.cut(channel, {timeline::sweep.start - 0.1, timeline::sweep.end + 0.2});
    const auto firstFrame = static_cast<double>(heard.data() - channel.data());
    std::vector<double> sent(heard.size());
    for (std::size_t n = 0; n < sent.size(); ++n) {
        const double time = (firstFrame + static_cast<double>(n) - alignment.origin) / alignment.rate;
        sent[n] = fromDecibels(lineUpDbfs) * sweepAt(time, spec.rate, alignment.rate);
    }
    // An offset in a converter would otherwise spread over the lowest octaves.
    const Samples before = heard.first(heard.size() / 25);
    const double offset = quantile({before.begin(), before.end()}, 0.5);
    std::vector<double> returned(heard.size());
    std::ranges::transform(heard, returned.begin(), [&](double sample) { return sample - offset; });

    const std::size_t size = std::bit_ceil(heard.size());
    const std::vector<Complex> sentBins = forwardTransform(std::move(sent), size);
    Transfer transfer{forwardTransform(std::move(returned), size), alignment.rate};
    for (std::size_t bin = 0; bin < sentBins.size(); ++bin)
        transfer.bins[bin] *= std::conj(sentBins[bin]) / (std::norm(sentBins[bin]) + 1e-9);
    return transfer;
}

/// Keeps only what the sweep covered, scaled so that a straight wire's impulse peaks at 1.
Transfer withinSweep(Transfer transfer, double topHz)
{
    double weights = 0;
    for (std::size_t bin = 0; bin < transfer.bins.size(); ++bin) {
        const double hertz = transfer.hertzOf(bin);
        const double edge = std::clamp(std::min((hertz - 10) / 10, (0.95 - hertz / topHz) / 0.1), 0.0, 1.0);
        const double weight = 0.5 - 0.5 * std::cos(std::numbers::pi * edge);
        transfer.bins[bin] *= weight;
        weights += weight;
    }
    for (Complex& bin : transfer.bins)
        bin *= transfer.size() / (2 * weights);
    return transfer;
}

double peakDelayOf(const Transfer& transfer)
{
    const std::vector<Complex> impulse = analyticSignal(transfer.bins);
    const auto peak = std::ranges::max_element(impulse, {}, [](Complex value) { return std::norm(value); });
    double delay = std::remainder(static_cast<double>(peak - impulse.begin()), transfer.size());
    for (const double step : {0.5, 0.05}) {
        const double before = transfer.envelopeAt(delay - step);
        const double after = transfer.envelopeAt(delay + step);
        const double curvature = 2 * transfer.envelopeAt(delay) - before - after;
        if (curvature > 0)
            delay += std::clamp(step * (after - before) / (2 * curvature), -1.0, 1.0);
    }
    return delay;
}

/// From -180 to 180, but with an inverted path on one side of that line instead of flickering across it.
double degreesOf(Complex value)
{
    const double degrees = std::arg(value) * 360 / fullTurn;
    return degrees < -179 ? degrees + 360 : degrees;
}

} // namespace

Samples Alignment::cut(Samples channel, Span span) const
{
    const auto bounded = [&](double time) {
        return static_cast<std::size_t>(
            std::clamp(std::round(frameAt(time)), 0.0, static_cast<double>(channel.size())));
    };
    return channel.subspan(bounded(span.start), bounded(span.end) - bounded(span.start));
}

std::optional<Alignment> findMarker(Samples channel, double rate)
{
    std::vector<double> marker(static_cast<std::size_t>(timeline::marker.length() * rate));
    for (std::size_t n = 0; n < marker.size(); ++n)
        marker[n] = markerAt(timeline::marker.start + static_cast<double>(n) / rate);
    const std::size_t size = std::bit_ceil(6 * marker.size());
    const std::vector<Complex> markerBins = forwardTransform(marker, size);

    for (std::size_t start = 0; start + marker.size() <= channel.size(); start += size - marker.size()) {
        const Samples stretch = channel.subspan(start, std::min(size, channel.size() - start));
        const MarkerMatch best = matchMarker(stretch, stretch.size() - marker.size() + 1, marker, markerBins);
        if (best.match >= leastMarkerMatch)
            return Alignment{
                std::round(static_cast<double>(start + best.frame) - timeline::marker.start * rate), rate};
    }
    return std::nullopt;
}

Response measureResponse(Samples channel, const Alignment& alignment, const StimulusSpec& spec)
{
    Transfer transfer = deconvolveSweep(channel, alignment, spec);
    Transfer swept = withinSweep(transfer, std::min(sweepTopHz(spec.rate), sweepTopHz(alignment.rate)));
    Response response{.delay = peakDelayOf(swept)};
    transfer.advance(response.delay);
    swept.advance(response.delay);

    const Complex reference = transfer.around(1000);
    response.phaseAt1kHz = degreesOf(reference);
    const double heardTopHz = 1.01 * alignment.rate * bandTopHz / 44100;
    const auto steps = static_cast<int>(std::ceil(stepsInOctave * std::log2(spec.topHz() / bandBottomHz)));
    for (int step = 0; step <= steps; ++step) {
        const double hertz = std::min(bandBottomHz * std::exp2(step / stepsInOctave), spec.topHz());
        if (hertz >= alignment.rate / 2) {
            response.magnitude.push_back({hertz, responseFloorDb});
        } else if (hertz <= heardTopHz) {
            const Complex value = transfer.around(hertz);
            const double relative = toDecibels(std::abs(value)) - toDecibels(std::abs(reference));
            response.magnitude.push_back({hertz, std::max(relative, responseFloorDb)});
            response.phase.push_back({hertz, degreesOf(value)});
        }
    }

    const std::vector<Complex> impulse = analyticSignal(swept.bins);
    const auto millisecond = static_cast<std::ptrdiff_t>(alignment.rate / 1000);
    for (std::ptrdiff_t frame = -2 * millisecond; frame <= 8 * millisecond; ++frame) {
        const auto index = static_cast<std::size_t>(frame + std::ssize(impulse)) % impulse.size();
        response.impulse.push_back(
            {1000 * static_cast<double>(frame) / alignment.rate, impulse[index].real()});
    }
    return response;
}

} // namespace signalbox::audio::analysis
