#pragma once

#include "model/loopback/Limits.h"
#include "model/loopback/Run.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace signalbox::loopback {

/// The rows of a verdict's table, in their order.
enum class Measure {
    Source,
    Gain,
    Response,
    Thdn,
    Noise,
    Crosstalk,
    Polarity,
    Phase,
    Latency,
    LatencyInSamples,
    Skew,
    Compression,
    Dropouts,
    Transparency,
};

enum class Standing { Unchecked, Pass, Fail };

/// One measure of one channel.
struct Reading {
    QString text; ///< Empty where there is nothing to measure.
    std::optional<double> value;
    Standing standing = Standing::Unchecked;
};

struct MeasureRow {
    Measure measure = Measure::Source;
    QString name;
    QString unit;                  ///< Of the values.
    QString limit;                 ///< In words; empty where there is none.
    std::vector<Reading> readings; ///< One for each returned channel.
};

struct Verdict {
    /// Why the path fails, in words. What merely follows from a fault that is named is left to the table.
    QStringList findings;
    /// Worth knowing, but within the limits.
    QStringList notes;
    /// Empty where no signal returned: there are no figures for noise.
    std::vector<MeasureRow> rows;

    bool passed() const { return findings.isEmpty(); }
};

/// With an earlier run, the notes say what has changed since.
Verdict judge(const Run& run, const Limits& limits, const Run* earlier = nullptr);

/// The table alone.
std::vector<MeasureRow> readAgainstLimits(const Run& run, const Limits& limits);
/// The point of a channel's response that is furthest from flat, within the band of the limits.
audio::analysis::Point worstResponse(const audio::analysis::ChannelMeasurement& channel,
                                     const Limits& limits);
/// The lowest channel on which the stimulus came back; the others' phase and delay are relative to it.
int referenceChannel(const Run& run);

} // namespace signalbox::loopback
