#include "model/loopback/report/Charts.h"

#include "model/audio/analysis/Response.h"
#include "model/loopback/Verdict.h"
#include "model/standard/Locale.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace signalbox::loopback {
namespace {

using audio::analysis::ChannelMeasurement;
using audio::analysis::Curve;

struct ChartText {
    Q_DECLARE_TR_FUNCTIONS(ChartText)
};

constexpr QChar degreeSign = u'°';

void addTraces(Chart& chart, const Run* run, bool earlier, Curve ChannelMeasurement::* curve)
{
    for (int index = 0; run && index < run->channelCount(); ++index) {
        if (const ChannelMeasurement* channel = run->channel(index)) {
            const QString name = channelTitle(index, run->channelCount());
            chart.traces.push_back(
                {earlier ? ChartText::tr("%1, earlier").arg(name) : name, index, earlier, channel->*curve});
        }
    }
}

/// How far the traces stray from zero, leaving out what could not be measured.
double reachOf(const Chart& chart)
{
    double reach = 0;
    for (const Trace& trace : chart.traces) {
        for (const audio::analysis::Point point : trace.points) {
            if (point.y > audio::analysis::responseFloorDb)
                reach = std::max(reach, std::abs(point.y));
        }
    }
    return reach;
}

void frameResponse(Chart& chart, const Limits& limits)
{
    const double tolerance = limits.responseToleranceDb.value_or(0);
    const double reach = std::max({1.0, 2 * tolerance, std::min(std::ceil(1.1 * reachOf(chart)), 24.0)});
    chart.y = {ChartText::tr("dB"), -reach, reach};
    if (!limits.responseToleranceDb)
        return;
    for (const double level : {-tolerance, tolerance})
        chart.limitLines.push_back({{limits.responseFromHz.value_or(chart.x.low), level},
                                    {limits.responseToHz.value_or(chart.x.high), level}});
}

/// Any one component above the line is enough to break the limit on THD+N.
void frameSpectrum(Chart& chart, const Run* run, const Limits& limits)
{
    chart.y = {ChartText::tr("dBFS"), -180, 0, 1};
    const ChannelMeasurement* first = run ? run->channel(referenceChannel(*run)) : nullptr;
    if (limits.thdnDb) {
        const double level = audio::analysis::lineUpDbfs + (first ? first->gainDb : 0) + *limits.thdnDb;
        chart.limitLines.push_back({{chart.x.low, level}, {chart.x.high, level}});
    }
}

} // namespace

Chart chartOf(ChartKind kind, const Run* run, const Limits& limits, const Run* earlier)
{
    Chart chart{
        .x = {ChartText::tr("Hz"), audio::analysis::bandBottomHz, audio::analysis::bandTopHz, 0, true}};
    const auto fill = [&](const QString& title, Curve ChannelMeasurement::* curve) {
        chart.title = title;
        addTraces(chart, earlier, true, curve);
        addTraces(chart, run, false, curve);
    };
    switch (kind) {
    case ChartKind::Response:
        fill(ChartText::tr("Frequency response"), &ChannelMeasurement::response);
        frameResponse(chart, limits);
        break;
    case ChartKind::Phase:
        fill(ChartText::tr("Phase response"), &ChannelMeasurement::phase);
        chart.y = {degreeSign, -200, 200, 1};
        break;
    case ChartKind::Spectrum:
        fill(ChartText::tr("Spectrum of the tone"), &ChannelMeasurement::spectrum);
        frameSpectrum(chart, run, limits);
        break;
    case ChartKind::Impulse: {
        fill(ChartText::tr("Impulse response"), &ChannelMeasurement::impulse);
        const double reach = chart.traces.empty() ? 1.1 : 1.1 * std::max(reachOf(chart), 1e-3);
        chart.x = {ChartText::tr("ms"), -1, 2, 3};
        chart.y = {{}, -reach, reach, 3};
        break;
    }
    }
    return chart;
}

std::vector<std::pair<double, QString>> ticksOf(const Axis& axis)
{
    std::vector<std::pair<double, QString>> ticks;
    const double span = axis.high - axis.low;
    const auto add = [&](double value) {
        if (value >= axis.low - 1e-9 * span && value <= axis.high + 1e-9 * span)
            ticks.emplace_back(value, axis.logarithmic && value >= 1000
                                          ? standard::localNumber(value / 1000) + u'k'
                                          : standard::localNumber(value));
    };
    if (!(span > 0) || !std::isfinite(span))
        return ticks;
    if (axis.logarithmic && axis.high > 10 * axis.low) {
        for (int decade = 0; decade < 6; ++decade) {
            for (const int digit : {1, 2, 5})
                add(digit * std::pow(10.0, decade));
        }
        return ticks;
    }
    const double decade = std::pow(10.0, std::floor(std::log10(span / 4)));
    const double share = span / 4 / decade;
    const bool isFullTurn = axis.unit == degreeSign && span > 270;
    const double step = isFullTurn ? 90 : decade * (share >= 4 ? 5 : share >= 1.8 ? 2 : 1);
    for (auto count = std::llround(axis.low / step); count <= std::llround(axis.high / step); ++count)
        add(static_cast<double>(count) * step);
    return ticks;
}

} // namespace signalbox::loopback
