#pragma once

#include "model/loopback/Limits.h"
#include "model/loopback/Run.h"

#include <array>

/// What the plots of a run show, so that the window and the PDF draw the same thing.
namespace signalbox::loopback {

enum class ChartKind { Response, Phase, Spectrum, Impulse };
inline constexpr std::array allChartKinds{ChartKind::Response, ChartKind::Phase, ChartKind::Spectrum,
                                          ChartKind::Impulse};

struct Axis {
    QString unit;
    double low = 0;
    double high = 1;
    int decimals = 2; ///< For a value read off it.
    bool logarithmic = false;
};

struct Trace {
    QString name;
    int channel = 0;
    bool earlier = false;
    audio::analysis::Curve points;
};

struct Chart {
    QString title;
    Axis x;
    Axis y;
    std::vector<Trace> traces; ///< Those of the earlier run come first, to lie underneath.
    std::vector<audio::analysis::Curve> limitLines;
};

/// Without a run, the empty axes and the limits.
Chart chartOf(ChartKind kind, const Run* run, const Limits& limits, const Run* earlier = nullptr);

/// Round values between the ends of an axis, with their labels: "20", "1k".
std::vector<std::pair<double, QString>> ticksOf(const Axis& axis);

} // namespace signalbox::loopback
