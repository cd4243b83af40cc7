#pragma once

#include "model/audio/analysis/PathMeasurement.h"

#include <QDateTime>
#include <QString>

#include <vector>

namespace signalbox::loopback {

/// What a run's latency is counted from.
enum class Timing {
    Exact,     ///< Both ends are on the engine's timeline.
    SoundCard, ///< It includes the card's buffers, and is good to some milliseconds.
    File,      ///< It is the stimulus's place in the recording.
};

/// One measurement of one path, before any limit is applied to it.
struct Run {
    QString path; ///< In words.
    QDateTime time;
    Timing timing = Timing::Exact;
    audio::analysis::PathMeasurement measurement;
    QString untranslatedPath = {}; ///< Empty if `path` was never translated.

    int channelCount() const { return static_cast<int>(measurement.channels.size()); }
    /// Null where nothing came back on it.
    const audio::analysis::ChannelMeasurement* channel(int index) const;
    double milliseconds(double samples) const { return 1000 * samples / measurement.returnedRate; }
    QString pathForFiles() const { return untranslatedPath.isEmpty() ? path : untranslatedPath; }
    /// "2 channels, 48 kHz, 24 bits, 997 Hz"
    QString conditions() const;
};

/// "Left" and "Right" in a pair, otherwise "Channel 3".
QString channelTitle(int channel, int count);
/// To open a sentence: "Right channel", "Both channels", "Channels 1 and 3".
QString channelsAsSubject(const std::vector<int>& channels, int count);
/// Within one: "the right channel", "both channels", "channels 1 and 3".
QString channelsAsObject(const std::vector<int>& channels, int count);
/// Rounded as figure() rounds it.
double asShown(double value, int decimals);
/// With a fixed number of decimals, and no minus sign before a zero.
QString figure(double value, int decimals);
/// The same, with a plus sign too.
QString signedFigure(double value, int decimals);
/// "48 samples (1.00 ms)"
QString delayWords(double samples, const Run& run);

} // namespace signalbox::loopback
