#include "model/io/sound/PulseCards.h"

#ifdef SIGNALBOX_HAS_PULSE
#include <QSemaphore>

#include <pulse/pulseaudio.h>

#include <algorithm>
#include <mutex>
#endif

namespace signalbox::io {

#ifdef SIGNALBOX_HAS_PULSE

namespace {

/// A connection to the server, with a thread of its own. Hold its lock around every call into the library.
class PulseClient {
public:
    PulseClient()
    {
        pa_context_set_state_callback(context, [](pa_context*, void* self) { wake(self); }, this);
        if (pa_context_connect(context, nullptr, PA_CONTEXT_NOAUTOSPAWN, nullptr) < 0 ||
            pa_threaded_mainloop_start(m_loop) < 0)
            return;
        const std::lock_guard held(*this);
        m_isReady = await([this] { return pa_context_get_state(context) == PA_CONTEXT_READY; });
    }
    ~PulseClient()
    {
        stop();
        pa_context_disconnect(context);
        pa_context_unref(context);
        pa_threaded_mainloop_free(m_loop);
    }
    Q_DISABLE_COPY_MOVE(PulseClient)

    bool isReady() const { return m_isReady; }
    void lock() { pa_threaded_mainloop_lock(m_loop); }
    void unlock() { pa_threaded_mainloop_unlock(m_loop); }
    void stop() { pa_threaded_mainloop_stop(m_loop); }
    static void wake(void* self) { static_cast<PulseClient*>(self)->m_news.release(); }

    /// False if the server goes away, or hangs.
    bool await(const std::function<bool()>& condition)
    {
        constexpr int patienceInMilliseconds = 5000;
        for (bool woken = true; !condition();) {
            if (!woken || !PA_CONTEXT_IS_GOOD(pa_context_get_state(context)))
                return false;
            unlock();
            woken = m_news.tryAcquire(1, patienceInMilliseconds);
            lock();
        }
        return true;
    }

    void finish(pa_operation* operation)
    {
        if (!operation)
            return;
        pa_operation_set_state_callback(operation, [](pa_operation*, void* self) { wake(self); }, this);
        if (!await([operation] { return pa_operation_get_state(operation) != PA_OPERATION_RUNNING; }))
            pa_operation_cancel(operation);
        pa_operation_unref(operation);
    }

private:
    QSemaphore m_news;
    pa_threaded_mainloop* m_loop = pa_threaded_mainloop_new();
    bool m_isReady = false;

public:
    pa_context* const context = pa_context_new(pa_threaded_mainloop_get_api(m_loop), "Signalbox");
};

struct PulseListing {
    Side side;
    QString preferred;
    std::vector<Card> cards;

    template <typename Info>
    static void add(pa_context* /*context*/, const Info* info, int /*last*/, void* listing)
    {
        // A monitor is no input, and auto_null is what the server makes up when it has no card.
        const QString id = info ? QString::fromUtf8(info->name) : QString();
        if (!info || id.endsWith(u".monitor") || id == u"auto_null")
            return;
        auto& self = *static_cast<PulseListing*>(listing);
        self.cards.insert(id == self.preferred ? self.cards.begin() : self.cards.end(),
                          {id, QString::fromUtf8(info->description), info->sample_spec.channels,
                           static_cast<int>(info->sample_spec.rate), true});
    }
};

/// The server's samples are interleaved, and a period's are not.
class PulseChannels {
public:
    static constexpr std::size_t mostFrames = 2048;

    explicit PulseChannels(const std::optional<Card>& card)
        : pointers(card ? static_cast<std::size_t>(card->channels) : 0),
          interleaved(pointers.size() * mostFrames),
          m_samples(interleaved.size())
    {
        for (std::size_t channel = 0; channel < pointers.size(); ++channel)
            pointers[channel] = &m_samples[channel * mostFrames];
    }

    std::size_t frameSize() const { return pointers.size() * sizeof(float); }

    /// Null is silence.
    void spread(const float* samples, std::size_t frames)
    {
        for (std::size_t frame = 0; frame < frames; ++frame) {
            for (float* channel : pointers)
                channel[frame] = samples ? *samples++ : 0;
        }
    }

    void gather(std::size_t frames)
    {
        auto target = interleaved.begin();
        for (std::size_t frame = 0; frame < frames; ++frame) {
            for (const float* channel : pointers)
                *target++ = channel[frame];
        }
    }

    std::vector<float*> pointers;
    std::vector<float> interleaved;

private:
    std::vector<float> m_samples;
};

class PulseStream final : public SoundStream {
public:
    PulseStream(const CardRequest& request, Process process)
        : m_process(std::move(process)), m_rate(request.rate), m_in(request.capture), m_out(request.playback)
    {
        const std::lock_guard held(m_client);
        m_failed = !m_client.isReady() || (request.playback && !open(Side::Playback, *request.playback)) ||
                   (request.capture && !open(Side::Capture, *request.capture));
    }

    ~PulseStream() override
    {
        m_client.stop();
        for (pa_stream* stream : {m_capture, m_playback}) {
            if (stream) {
                pa_stream_set_state_callback(stream, nullptr, nullptr);
                pa_stream_unref(stream);
            }
        }
    }

    int rate() const override { return m_rate; }

private:
    static PulseStream& of(void* self) { return *static_cast<PulseStream*>(self); }

    bool open(Side side, const Card& card)
    {
        const pa_sample_spec format{PA_SAMPLE_FLOAT32NE, static_cast<std::uint32_t>(m_rate),
                                    static_cast<std::uint8_t>(card.channels)};
        pa_channel_map map;
        pa_channel_map_init_extend(&map, format.channels, PA_CHANNEL_MAP_ALSA);
        pa_stream* const stream = pa_stream_new(m_client.context, "Signalbox", &format, &map);
        (side == Side::Capture ? m_capture : m_playback) = stream;
        if (!stream)
            return false;
        listenTo(stream);
        const auto bytesFor = [&](pa_usec_t milliseconds) {
            return static_cast<std::uint32_t>(pa_usec_to_bytes(milliseconds * PA_USEC_PER_MSEC, &format));
        };
        const pa_buffer_attr buffer{.maxlength = bytesFor(500),
                                    .tlength = bytesFor(80),
                                    .prebuf = UINT32_MAX,
                                    .minreq = bytesFor(10),
                                    .fragsize = bytesFor(10)};
        // Beyond left and right, channels go by their numbers and not by where loudspeakers would stand.
        const auto flags =
            static_cast<pa_stream_flags_t>(PA_STREAM_DONT_MOVE | PA_STREAM_ADJUST_LATENCY |
                                           (card.channels > 2 ? PA_STREAM_NO_REMAP_CHANNELS : 0));
        const QByteArray id = card.id.toUtf8();
        const int begun =
            side == Side::Capture
                ? pa_stream_connect_record(stream, id.constData(), &buffer, flags)
                : pa_stream_connect_playback(stream, id.constData(), &buffer, flags, nullptr, nullptr);
        return begun == 0 &&
               m_client.await([&] { return pa_stream_get_state(stream) != PA_STREAM_CREATING; }) &&
               pa_stream_get_state(stream) == PA_STREAM_READY;
    }

    void listenTo(pa_stream* stream)
    {
        const auto changed = [](pa_stream* which, void* self) {
            if (!PA_STREAM_IS_GOOD(pa_stream_get_state(which)))
                of(self).m_failed = true;
            PulseClient::wake(&of(self).m_client);
        };
        // The server does not say how much was lost, so it counts as one of the periods that we ask for.
        const auto slipped = [](pa_stream*, void* self) { of(self).m_lostFrames += of(self).m_rate / 100; };
        pa_stream_set_state_callback(stream, changed, this);
        pa_stream_set_underflow_callback(stream, slipped, this);
        pa_stream_set_overflow_callback(stream, slipped, this);
        // With both sides, what is captured sets the pace.
        if (stream == m_capture) {
            pa_stream_set_read_callback(
                stream, [](pa_stream*, std::size_t, void* self) { of(self).capture(); }, this);
        } else if (m_in.pointers.empty()) {
            const auto wanted = [](pa_stream*, std::size_t size, void* self) {
                of(self).run(nullptr, size / of(self).m_out.frameSize());
            };
            pa_stream_set_write_callback(stream, wanted, this);
        }
    }

    void capture()
    {
        const void* samples = nullptr;
        std::size_t size = 0;
        while (pa_stream_peek(m_capture, &samples, &size) == 0 && size > 0) {
            run(static_cast<const float*>(samples), size / m_in.frameSize());
            pa_stream_drop(m_capture);
        }
    }

    void run(const float* captured, std::size_t frames)
    {
        const audio::Time now = audio::steadyTime();
        for (std::size_t done = 0; done < frames && !m_failed; done += PulseChannels::mostFrames) {
            const std::size_t count = std::min(frames - done, PulseChannels::mostFrames);
            m_in.spread(captured ? captured + done * m_in.pointers.size() : nullptr, count);
            m_out.spread(nullptr, count);
            m_process({m_in.pointers, m_out.pointers, count, m_rate, now});
            m_out.gather(count);
            if (m_playback)
                pa_stream_write(m_playback, m_out.interleaved.data(), count * m_out.frameSize(), nullptr, 0,
                                PA_SEEK_RELATIVE);
        }
    }

    Process m_process;
    int m_rate;
    PulseChannels m_in;
    PulseChannels m_out;
    pa_stream* m_capture = nullptr;
    pa_stream* m_playback = nullptr;
    PulseClient m_client;
};

} // namespace

std::optional<std::vector<Card>> pulseCards(Side side)
{
    PulseListing listing{side};
    PulseClient client;
    if (!client.isReady())
        return std::nullopt;
    const auto notePreferred = [](pa_context*, const pa_server_info* info, void* given) {
        auto& self = *static_cast<PulseListing*>(given);
        if (info)
            self.preferred = QString::fromUtf8(self.side == Side::Capture ? info->default_source_name
                                                                          : info->default_sink_name);
    };
    const std::lock_guard held(client);
    client.finish(pa_context_get_server_info(client.context, notePreferred, &listing));
    client.finish(
        side == Side::Capture
            ? pa_context_get_source_info_list(client.context, PulseListing::add<pa_source_info>, &listing)
            : pa_context_get_sink_info_list(client.context, PulseListing::add<pa_sink_info>, &listing));
    return listing.cards;
}

std::unique_ptr<SoundStream> openPulseCard(const CardRequest& request, Process process)
{
    auto stream = std::make_unique<PulseStream>(request, std::move(process));
    return stream->hasFailed() ? nullptr : std::move(stream);
}

#else

std::optional<std::vector<Card>> pulseCards(Side /*side*/)
{
    return std::nullopt;
}

std::unique_ptr<SoundStream> openPulseCard(const CardRequest& /*request*/, Process /*process*/)
{
    return nullptr;
}

#endif

} // namespace signalbox::io
