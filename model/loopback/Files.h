#pragma once

#include "model/audio/analysis/Tone.h"
#include "model/loopback/Run.h"
#include "snmp/Result.h"

#include <optional>
#include <vector>

/// Sound files as the ends of a path that begins in one place and ends in another. These block.
namespace signalbox::loopback {

/// A WAV file, which is replaced in one step or left alone.
Result<void> writeStimulus(const audio::analysis::StimulusSpec& spec, const QString& path);

/// Finds the stimulus anywhere in a recording, and measures it. Where `spec` has 0 for its channels or its
/// rate, the recording's own is taken.
Result<Run> analyseRecording(audio::analysis::StimulusSpec spec, const QString& path);

/// The tone on each channel of a recording, where there is one.
Result<std::vector<std::optional<audio::analysis::Tone>>> analyseTones(const QString& path);

} // namespace signalbox::loopback
