#pragma once

#include "model/standard/Types.h"

#include <array>

namespace signalbox::widgets {

/// One graduation of a scale: a level, and where it lies from 0 (quiet end) to 1 (loud end).
struct Graduation {
    double decibels;
    double position;
};

inline constexpr std::array<Graduation, 7> meterGraduations{
    {{-70, 0}, {-60, 0.025}, {-50, 0.075}, {-40, 0.15}, {-30, 0.3}, {-20, 0.5}, {0, 1}}};
inline constexpr double alignmentDecibels = -18;
inline constexpr double amberDecibels = -9;

/// How much of a meter's bar a level fills, from 0 to 1.
double meterPosition(double decibels);

/// A console's taper. The first 3% of the travel lies between off and the lowest useful level.
inline constexpr std::array<Graduation, 9> faderGraduations{{{-60, 0.03},
                                                             {-40, 0.14},
                                                             {-30, 0.25},
                                                             {-20, 0.39},
                                                             {-10, 0.56},
                                                             {-5, 0.67},
                                                             {0, 0.78},
                                                             {6, 0.89},
                                                             {12, 1}}};
inline constexpr standard::Level lowestFaderLevel{-6000};
inline constexpr standard::Level highestFaderLevel{1200};

double faderPosition(standard::Level level);
/// The level at a point of the travel, to a tenth of a decibel.
standard::Level faderLevel(double position);

/// A level as a readout shows it, with no unit: "off", "0.0", "+3.0", "-12.25".
QString levelReadout(standard::Level level);

} // namespace signalbox::widgets
