#pragma once

#include <complex>
#include <numbers>
#include <span>
#include <vector>

/// Transforms, windows and decibels: what every measurement is made of. Safe on any thread.
namespace signalbox::audio::analysis {

using Complex = std::complex<double>;
using Samples = std::span<const float>;

inline constexpr double fullTurn = 2 * std::numbers::pi;
/// Stands for nothing at all, as -200 dB does in IEC 62379.
inline constexpr double silenceDb = -200;
inline constexpr double bandBottomHz = 20;
inline constexpr double bandTopHz = 20000;

struct Point {
    double x = 0;
    double y = 0;
};
using Curve = std::vector<Point>;

/// Of an amplitude; never below silenceDb.
double toDecibels(double amplitude);
double fromDecibels(double decibels);
/// The value that `fraction` of them lie below; 0 where there are none.
double quantile(std::vector<double> values, double fraction);

/// Bins 0 to size / 2 of the signal, padded with zeros to `size`.
std::vector<Complex> forwardTransform(std::vector<double> signal, std::size_t size);
/// The signal with those bins, as its real part; its magnitude is the signal's envelope.
std::vector<Complex> analyticSignal(std::vector<Complex> bins);

std::vector<double> hannWindow(std::size_t size);
/// Seven-term Blackman-Harris: seven bins to each side, and side lobes below -180 dB.
std::vector<double> deepWindow(std::size_t size);

/// The amplitude and phase of one frequency, in cycles a sample. `window` is as long as `samples`.
Complex phasorAt(Samples samples, std::span<const double> window, double frequency);

} // namespace signalbox::audio::analysis
