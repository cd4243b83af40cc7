#include "model/audio/analysis/Fourier.h"

#include <fftw3.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <mutex>

namespace signalbox::audio::analysis {
namespace {

/// FFTW may execute plans on several threads at once, but make and destroy them on only one.
void planAndExecute(const std::function<fftw_plan()>& makePlan)
{
    static std::mutex planner;
    std::unique_lock lock(planner);
    fftw_plan plan = makePlan();
    lock.unlock();
    fftw_execute(plan);
    lock.lock();
    fftw_destroy_plan(plan);
}

fftw_complex* asFftw(std::vector<Complex>& values)
{
    return reinterpret_cast<fftw_complex*>(values.data());
}

std::vector<double> cosineWindow(std::size_t size, std::span<const double> terms)
{
    std::vector<double> window(size);
    for (std::size_t n = 0; n < size; ++n) {
        const double cosine = std::cos(fullTurn * (static_cast<double>(n) + 0.5) / static_cast<double>(size));
        double previous = cosine;
        double harmonic = 1;
        for (const double term : terms) {
            window[n] += term * harmonic;
            const double next = 2 * cosine * harmonic - previous;
            previous = harmonic;
            harmonic = next;
        }
    }
    return window;
}

} // namespace

double toDecibels(double amplitude)
{
    return amplitude > 0 ? std::max(20 * std::log10(amplitude), silenceDb) : silenceDb;
}

double fromDecibels(double decibels)
{
    return std::pow(10.0, decibels / 20);
}

double quantile(std::vector<double> values, double fraction)
{
    if (values.empty())
        return 0;
    const auto chosen = values.begin() + std::lround(fraction * static_cast<double>(values.size() - 1));
    std::ranges::nth_element(values, chosen);
    return *chosen;
}

std::vector<Complex> forwardTransform(std::vector<double> signal, std::size_t size)
{
    signal.resize(size);
    std::vector<Complex> bins(size / 2 + 1);
    planAndExecute([&] {
        return fftw_plan_dft_r2c_1d(static_cast<int>(size), signal.data(), asFftw(bins), FFTW_ESTIMATE);
    });
    return bins;
}

std::vector<Complex> analyticSignal(std::vector<Complex> bins)
{
    const std::size_t size = 2 * (bins.size() - 1);
    bins.front() /= 2;
    bins.back() /= 2;
    for (Complex& bin : bins)
        bin *= 2 / static_cast<double>(size);
    bins.resize(size);
    planAndExecute([&] {
        return fftw_plan_dft_1d(static_cast<int>(size), asFftw(bins), asFftw(bins), FFTW_BACKWARD,
                                FFTW_ESTIMATE);
    });
    return bins;
}

std::vector<double> hannWindow(std::size_t size)
{
    return cosineWindow(size, std::array{0.5, -0.5});
}

std::vector<double> deepWindow(std::size_t size)
{
    return cosineWindow(size,
                        std::array{0.27105140069342, -0.43329793923448, 0.21812299954311, -0.06592544638803,
                                   0.01081174209837, -0.00077658482522, 0.00001388721735});
}

Complex phasorAt(Samples samples, std::span<const double> window, double frequency)
{
    const Complex step = std::polar(1.0, -fullTurn * frequency);
    Complex rotor = 1;
    Complex sum = 0;
    double weight = 0;
    for (std::size_t n = 0; n < samples.size(); ++n, rotor *= step) {
        sum += rotor * (window[n] * samples[n]);
        weight += window[n];
    }
    return weight > 0 ? sum * (2 / weight) : 0;
}

} // namespace signalbox::audio::analysis
