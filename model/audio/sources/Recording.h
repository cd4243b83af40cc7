#pragma once

#include "model/audio/Source.h"

#include <tl/expected.hpp>

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

namespace signalbox::audio {

/// Samples in memory, one vector to a channel, all of one length.
struct Recording {
    int rate = 48000;
    std::vector<std::vector<float>> channels;

    std::size_t frames() const { return channels.empty() ? 0 : channels.front().size(); }
    double seconds() const { return static_cast<double>(frames()) / rate; }
};

/// Reads any sound file that libsndfile knows. The error is in libsndfile's words.
tl::expected<Recording, std::string> loadRecording(const std::filesystem::path& path);

Recording resampled(const Recording& recording, int rate);

/// Plays a recording at the rate of whatever renders it. Its channels repeat to fill a wider port.
class RecordingSource final : public Source {
public:
    enum class Ending { Silence, Loop };
    /// `gains` has a factor for each channel, and repeats in the same way.
    RecordingSource(std::shared_ptr<const Recording> recording, Ending ending,
                    std::vector<float> gains = {1});

    void render(Buffer& out, std::size_t first, std::size_t count) override;
    void rewind() override { m_position = 0; }

private:
    std::shared_ptr<const Recording> m_recording;
    Ending m_ending;
    std::vector<float> m_gains;
    std::size_t m_position = 0;
};

} // namespace signalbox::audio
