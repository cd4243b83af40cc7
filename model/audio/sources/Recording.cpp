#include "model/audio/sources/Recording.h"

#include <sndfile.h>
#include <soxr.h>

#include <algorithm>
#include <cmath>

namespace signalbox::audio {

tl::expected<Recording, std::string> loadRecording(const std::filesystem::path& path)
{
    SF_INFO info{};
#ifdef _WIN32
    SNDFILE* const opened = sf_wchar_open(path.c_str(), SFM_READ, &info);
#else
    SNDFILE* const opened = sf_open(path.c_str(), SFM_READ, &info);
#endif
    const std::unique_ptr<SNDFILE, int (*)(SNDFILE*)> file(opened, sf_close);
    if (!file)
        return tl::unexpected<std::string>(sf_strerror(nullptr));

    // The header's length is not trusted: the file is read until it ends.
    constexpr sf_count_t framesPerRead = 4096;
    const auto channels = static_cast<std::size_t>(info.channels);
    Recording recording{info.samplerate, std::vector<std::vector<float>>(channels)};
    std::vector<float> chunk(framesPerRead * channels);
    while (const sf_count_t frames = sf_readf_float(file.get(), chunk.data(), framesPerRead)) {
        for (std::size_t index = 0; index < static_cast<std::size_t>(frames) * channels; ++index)
            recording.channels[index % channels].push_back(std::isfinite(chunk[index]) ? chunk[index] : 0);
    }
    return recording;
}

Recording resampled(const Recording& recording, int rate)
{
    Recording result{rate, {}};
    for (const auto& channel : recording.channels) {
        auto& converted = result.channels.emplace_back(Shape{1, rate}.framesIn(recording.seconds()));
        soxr_oneshot(recording.rate, rate, 1, channel.data(), channel.size(), nullptr, converted.data(),
                     converted.size(), nullptr, nullptr, nullptr, nullptr);
    }
    return result;
}

RecordingSource::RecordingSource(std::shared_ptr<const Recording> recording, Ending ending,
                                 std::vector<float> gains)
    : m_recording(std::move(recording)), m_ending(ending), m_gains(std::move(gains))
{
}

void RecordingSource::render(Buffer& out, std::size_t first, std::size_t count)
{
    const std::size_t length = m_recording->frames();
    while (count > 0) {
        if (m_position == length && m_ending == Ending::Loop)
            m_position = 0;
        const bool ended = m_position == length;
        const std::size_t run = ended ? count : std::min(count, length - m_position);
        for (int index = 0; index < out.channels(); ++index) {
            const auto target = out.channel(index).subspan(first, run);
            if (ended) {
                std::ranges::fill(target, 0.0F);
                continue;
            }
            const auto channel = static_cast<std::size_t>(index);
            const std::span samples = m_recording->channels[channel % m_recording->channels.size()];
            const float gain = m_gains[channel % m_gains.size()];
            std::ranges::transform(samples.subspan(m_position, run), target.begin(),
                                   [gain](float sample) { return sample * gain; });
        }
        m_position += ended ? 0 : run;
        first += run;
        count -= run;
    }
}

} // namespace signalbox::audio
