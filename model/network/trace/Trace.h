#pragma once

#include "model/network/calls/Call.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace signalbox::network {

class RecentPeaks;
class Terminal;

/// A block on the path, or a unit that a call crosses.
struct TraceStep {
    BlockRef place; ///< The block is null for a unit that is only crossed.
    /// The input by which the path arrives.
    std::optional<int> input;
    /// Measured, at this port or at an output port that this block feeds directly. Never worked out.
    std::optional<standard::Level> level;
    QString note; ///< What the block does to the signal: "Input 2 at -6.0 dB".

    friend bool operator==(const TraceStep&, const TraceStep&) = default;
};

/// The path upstream from a block, and where the signal on it stops. At a mixer it takes the loudest input
/// or, where none sounds, the one that best explains why.
struct Trace {
    enum class Verdict {
        Sounding, ///< Measured.
        Open,     ///< Nothing that can be seen stops the signal, but nothing measures it here.
        Silent,
        Unknown,
    };
    /// In rising order of how surely each is a fault, rather than the way things are meant to be.
    enum class Cause {
        None,
        NotConnected,
        PlayerStopped,
        NothingAtInput,
        CallWaiting,
        NoMetering,
        Hidden, ///< Behind a block of unknown kind, a loop, or a unit that has not been found.
        Unexplained,
        GainOff,
        GainLow,
        CallCleared,
        UnitLost,
        ConverterError,
        CallFailed,
        DeviceLost,
    };

    Verdict verdict = Verdict::Unknown;
    Cause cause = Cause::None;
    QString sentence;
    /// What else a person would want to know, such as an input that has signal but is off.
    QStringList remarks;
    /// From the block that was asked about, upstream.
    std::vector<TraceStep> steps;
    /// The step that the sentence names.
    std::optional<std::size_t> stop;
    std::vector<Call> calls;

    /// Reads the terminal's picture, and sends nothing. Silence is what the block's own alarm or watch takes
    /// for it, or else below -60 dBFS.
    static Trace from(BlockRef start, Terminal& terminal, const RecentPeaks& peaks,
                      std::optional<int> input = {});

    /// For scripts, and never translated.
    static QString keywordOf(Verdict verdict);
    static QString keywordOf(Cause cause);

    friend bool operator==(const Trace&, const Trace&) = default;
};

} // namespace signalbox::network
