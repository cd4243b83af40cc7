#pragma once

#include "model/audio/sources/Recording.h"

#include <tl/expected.hpp>

#include <filesystem>
#include <string>

namespace signalbox::audio::analysis {

/// Writes a WAV file of 24-bit words, or of 16-bit words if `bitDepth` is 16. Samples that fit such a word
/// are kept exactly. The error is in libsndfile's words.
tl::expected<void, std::string> saveRecording(const Recording& recording, const std::filesystem::path& path,
                                              int bitDepth);

} // namespace signalbox::audio::analysis
