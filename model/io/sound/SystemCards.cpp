#include "model/io/sound/SystemCards.h"

#include <QStringList>

#include <RtAudio.h>
#ifdef Q_OS_LINUX
#include <alsa/asoundlib.h>
#endif

#include <algorithm>
#include <numeric>

// RtAudio 5 numbers its devices from 0 and throws. Version 6 lists their ids and returns errors.
#if defined(RTAUDIO_VERSION_MAJOR) && RTAUDIO_VERSION_MAJOR >= 6
#define SIGNALBOX_RTAUDIO_6
#endif

namespace signalbox::io {

namespace {

#if defined(Q_OS_WIN)
constexpr RtAudio::Api systemApi = RtAudio::WINDOWS_WASAPI;
#elif defined(Q_OS_MACOS)
constexpr RtAudio::Api systemApi = RtAudio::MACOSX_CORE;
#else
constexpr RtAudio::Api systemApi = RtAudio::LINUX_ALSA;
#endif

#ifdef Q_OS_LINUX
/// ALSA would print a page of them each time that we look for a card that is absent.
void ignoreAlsaComplaint(const char* /*file*/, int /*line*/, const char* /*function*/, int /*error*/,
                         const char* /*format*/, ...)
{
}
#endif

std::unique_ptr<RtAudio> quietRtAudio()
{
#ifdef Q_OS_LINUX
    snd_lib_error_set_handler(ignoreAlsaComplaint);
#endif
    auto library = std::make_unique<RtAudio>(systemApi);
    library->showWarnings(false);
    return library;
}

std::vector<std::pair<unsigned, RtAudio::DeviceInfo>> devicesOf(RtAudio& library)
{
#ifdef SIGNALBOX_RTAUDIO_6
    const std::vector<unsigned> ids = library.getDeviceIds();
#else
    std::vector<unsigned> ids(library.getDeviceCount());
    std::iota(ids.begin(), ids.end(), 0U);
#endif
    std::vector<std::pair<unsigned, RtAudio::DeviceInfo>> devices;
    for (const unsigned id : ids) {
        try {
            devices.emplace_back(id, library.getDeviceInfo(id));
        } catch (const std::exception&) {
            continue; // It was unplugged a moment ago.
        }
    }
    return devices;
}

class SystemStream final : public SoundStream {
public:
    SystemStream(const CardRequest& request, Process process)
        : m_process(std::move(process)),
          m_rate(request.rate),
          m_inputs(request.capture ? static_cast<std::size_t>(request.capture->channels) : 0),
          m_outputs(request.playback ? static_cast<std::size_t>(request.playback->channels) : 0)
    {
        try {
            open(request);
        } catch (const std::exception&) {
            m_failed = true;
        }
        maintain();
    }

    int rate() const override { return m_rate; }
    void maintain() override
    {
        if (!m_library->isStreamRunning())
            m_failed = true;
    }

private:
    void open(const CardRequest& request)
    {
        const auto devices = devicesOf(*m_library);
        std::array<RtAudio::StreamParameters, 2> storage;
        const auto parametersFor = [&](const std::optional<Card>& card,
                                       RtAudio::StreamParameters& parameters) {
            for (const auto& [id, info] : devices) {
                if (card && info.name == card->id.toStdString()) {
                    parameters.deviceId = id;
                    parameters.nChannels = static_cast<unsigned>(card->channels);
                }
            }
            return card ? &parameters : nullptr; // One that has gone has no channels, and is refused.
        };
        RtAudio::StreamOptions options;
        options.flags = RTAUDIO_NONINTERLEAVED | RTAUDIO_SCHEDULE_REALTIME;
        options.numberOfBuffers = 4;
        options.priority = 70;
        unsigned frames = 512;
        auto* const playback = parametersFor(request.playback, storage[0]);
        auto* const capture = parametersFor(request.capture, storage[1]);
        const auto rate = static_cast<unsigned>(m_rate);
#ifdef SIGNALBOX_RTAUDIO_6
        m_library->setErrorCallback([](RtAudioErrorType, const std::string&) { noteError(); });
        m_library->openStream(playback, capture, RTAUDIO_FLOAT32, rate, &frames, run, this, &options);
#else
        m_library->openStream(playback, capture, RTAUDIO_FLOAT32, rate, &frames, run, this, &options,
                              [](RtAudioError::Type, const std::string&) { noteError(); });
#endif
        m_library->startStream();
    }

    /// An unplugged card is only a warning to RtAudio, which then calls back as fast as it can. It warns on
    /// the stream's thread, and does not say of which stream.
    static void noteError()
    {
        if (runningOnThisThread)
            runningOnThisThread->m_failed = true;
    }

    static int run(void* output, void* input, unsigned frames, double /*time*/, RtAudioStreamStatus status,
                   void* stream)
    {
        constexpr int carryOn = 0;
        constexpr int abort = 2;
        SystemStream& self = *(runningOnThisThread = static_cast<SystemStream*>(stream));
        for (std::size_t channel = 0; channel < self.m_inputs.size(); ++channel)
            self.m_inputs[channel] = static_cast<const float*>(input) + channel * frames;
        for (std::size_t channel = 0; channel < self.m_outputs.size(); ++channel)
            std::fill_n(self.m_outputs[channel] = static_cast<float*>(output) + channel * frames, frames,
                        0.0F);
        if (self.m_failed)
            return abort;
        if (status != 0)
            self.m_lostFrames += frames;
        self.m_process({self.m_inputs, self.m_outputs, frames, self.m_rate, audio::steadyTime()});
        return carryOn;
    }

    static inline thread_local SystemStream* runningOnThisThread = nullptr;

    Process m_process;
    int m_rate;
    std::vector<const float*> m_inputs;
    std::vector<float*> m_outputs;
    std::unique_ptr<RtAudio> m_library = quietRtAudio(); // Last, so that its thread ends first.
};

} // namespace

std::vector<Card> systemCards(Side side)
{
    // ALSA's plug-ins claim any number of channels, and mix them down to what the card has.
    const QStringList plugIns{"default", "Default ALSA Device", "PulseAudio Sound Server"};
    std::vector<Card> cards;
    for (const auto& [id, info] : devicesOf(*quietRtAudio())) {
        const bool captures = side == Side::Capture;
        const unsigned channels = captures ? info.inputChannels : info.outputChannels;
        if (channels == 0 || info.preferredSampleRate == 0)
            continue;
        const QString name = QString::fromStdString(info.name);
        cards.insert((captures ? info.isDefaultInput : info.isDefaultOutput) ? cards.begin() : cards.end(),
                     {name, name,
                      static_cast<int>(plugIns.contains(name) ? std::min(channels, 2U) : channels),
                      static_cast<int>(info.preferredSampleRate)});
    }
    return cards;
}

std::unique_ptr<SoundStream> openSystemCard(const CardRequest& request, Process process)
{
    auto stream = std::make_unique<SystemStream>(request, std::move(process));
    return stream->hasFailed() ? nullptr : std::move(stream);
}

} // namespace signalbox::io
