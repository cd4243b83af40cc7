#include "model/io/sound/Jack.h"

#include <QCoreApplication>

#ifdef SIGNALBOX_HAS_JACK
#include <jack/jack.h>

#include <algorithm>
#endif

namespace signalbox::io {

namespace {

struct JackText {
    Q_DECLARE_TR_FUNCTIONS(JackText)
};

} // namespace

#ifdef SIGNALBOX_HAS_JACK

namespace {

class JackStream final : public SoundStream {
public:
    JackStream(jack_client_t* client, Process process)
        : m_client(client),
          m_process(std::move(process)),
          m_rate(static_cast<int>(jack_get_sample_rate(client)))
    {
    }
    ~JackStream() override { jack_client_close(m_client); }

    Result<void> start(const DeviceSettings& settings)
    {
        for (const auto& [wanted, direction] : {std::pair(&settings.jackInputs, JackPortIsInput),
                                                std::pair(&settings.jackOutputs, JackPortIsOutput)}) {
            for (const JackPort& port : *wanted) {
                jack_port_t* const made = jack_port_register(m_client, qUtf8Printable(port.name),
                                                             JACK_DEFAULT_AUDIO_TYPE, direction, 0);
                if (!made)
                    return failure(JackText::tr("JACK refuses the port \"%1\".").arg(port.name));
                m_ports.push_back({made, port.partner.toUtf8()});
            }
        }
        m_inputs = settings.jackInputs.size();
        m_buffers.resize(m_ports.size());
        jack_set_process_callback(
            m_client, [](jack_nframes_t frames, void* self) { return of(self).run(frames); }, this);
        jack_set_xrun_callback(m_client, [](void* self) { return of(self).countOverrun(); }, this);
        jack_on_shutdown(m_client, [](void* self) { of(self).m_failed = true; }, this);
        if (jack_activate(m_client) != 0)
            return failure(JackText::tr("The JACK server does not start our client."));
        maintain();
        return {};
    }

    int rate() const override { return m_rate; }

    void maintain() override
    {
        // PipeWire may change its rate under a client, which then has to begin again.
        if (m_failed || std::cmp_not_equal(jack_get_sample_rate(m_client), m_rate)) {
            m_failed = true;
            return;
        }
        m_remarks.clear();
        for (std::size_t index = 0; index < m_ports.size(); ++index) {
            if (!m_ports[index].partner.isEmpty())
                connect(m_ports[index], index < m_inputs);
        }
    }

private:
    struct Port {
        jack_port_t* port;
        QByteArray partner;
    };

    static JackStream& of(void* self) { return *static_cast<JackStream*>(self); }

    void connect(const Port& own, bool isInput)
    {
        const jack_port_t* partner = jack_port_by_name(m_client, own.partner.constData());
        const auto remark = [&](const QString& words) {
            m_remarks << words.arg(jack_port_name(own.port), own.partner);
        };
        if (!partner)
            remark(JackText::tr("%1 is waiting for the JACK port %2."));
        else if (((jack_port_flags(partner) & JackPortIsInput) != 0) == isInput)
            remark(isInput
                       ? JackText::tr(
                             "%1 cannot be connected to %2: both are inputs. An output has aPortDirection 2.")
                       : JackText::tr("%1 cannot be connected to %2: both are outputs."));
        else if (jack_port_connected_to(own.port, jack_port_name(partner)) == 0)
            jack_connect(m_client, jack_port_name(isInput ? partner : own.port),
                         jack_port_name(isInput ? own.port : partner));
    }

    int run(jack_nframes_t frames)
    {
        for (std::size_t index = 0; index < m_ports.size(); ++index) {
            m_buffers[index] = static_cast<float*>(jack_port_get_buffer(m_ports[index].port, frames));
            if (index >= m_inputs)
                std::fill_n(m_buffers[index], frames, 0.0F);
        }
        const std::span buffers(m_buffers);
        m_period = frames;
        m_process({buffers.first(m_inputs), buffers.subspan(m_inputs), frames, m_rate, audio::steadyTime()});
        return 0;
    }

    int countOverrun()
    {
        m_lostFrames += m_period;
        return 0;
    }

    jack_client_t* m_client;
    Process m_process;
    int m_rate;
    /// The inputs come first.
    std::vector<Port> m_ports;
    std::vector<float*> m_buffers;
    std::size_t m_inputs = 0;
    std::atomic<jack_nframes_t> m_period{0};
};

} // namespace

Result<std::unique_ptr<SoundStream>> openJack(const DeviceSettings& settings, Process process)
{
    jack_set_error_function([](const char*) {});
    jack_set_info_function([](const char*) {});
    jack_status_t status{};
    jack_client_t* const client = jack_client_open(qUtf8Printable(settings.name), JackNoStartServer, &status);
    const QString server = qEnvironmentVariable("JACK_DEFAULT_SERVER", "default");
    if (!client)
        return failure(JackText::tr("The JACK server \"%1\" is not running.").arg(server));
    auto stream = std::make_unique<JackStream>(client, std::move(process));
    // Asked for an exact name, the server would refuse without saying why.
    if (QString::fromUtf8(jack_get_client_name(client)) != settings.name)
        return failure(JackText::tr("The JACK server \"%1\" already has a client called \"%2\".")
                           .arg(server, settings.name));
    if (const auto started = stream->start(settings); !started)
        return failure(started.error());
    return stream;
}

#else

Result<std::unique_ptr<SoundStream>> openJack(const DeviceSettings& /*settings*/, Process /*process*/)
{
    return failure(JackText::tr("This copy of Signalbox was built without JACK."));
}

#endif

} // namespace signalbox::io
