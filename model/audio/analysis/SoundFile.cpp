#include "model/audio/analysis/SoundFile.h"

#include <algorithm>
#include <cstdint>
#include <sndfile.hh>

namespace signalbox::audio::analysis {

tl::expected<void, std::string> saveRecording(const Recording& recording, const std::filesystem::path& path,
                                              int bitDepth)
{
    SndfileHandle file(path.c_str(), SFM_WRITE,
                       SF_FORMAT_WAV | (bitDepth == 16 ? SF_FORMAT_PCM_16 : SF_FORMAT_PCM_24),
                       static_cast<int>(recording.channels.size()), recording.rate);
    if (file.error() != SF_ERR_NO_ERROR)
        return tl::unexpected(std::string(file.strError()));

    // As integers, because libsndfile scales floats by one less than full scale.
    std::vector<std::int32_t> words;
    words.reserve(recording.frames() * recording.channels.size());
    for (std::size_t frame = 0; frame < recording.frames(); ++frame) {
        for (const std::vector<float>& channel : recording.channels)
            words.push_back(
                static_cast<std::int32_t>(std::clamp(channel[frame] * 0x1p31, -0x1p31, 0x1p31 - 1)));
    }
    if (file.write(words.data(), std::ssize(words)) != std::ssize(words))
        return tl::unexpected(std::string(file.strError()));
    return {};
}

} // namespace signalbox::audio::analysis
