#include "tests/support/SimulatedOutside.h"

namespace signalbox::test {

class SimulatedOutside::RunningDevice final : public io::SoundDevice {
public:
    RunningDevice(Clock& clock, Device& device, io::Process process)
        : m_clock(clock),
          m_device(device),
          m_process(std::move(process)),
          m_due(clock.now().time_since_epoch()),
          m_timer(clock, [this] { run(); })
    {
        m_timer.start({});
    }

    io::DeviceStatus status() const override
    {
        return {m_device.present ? m_device.rate : 0,
                m_device.present ? QString() : m_device.settings.name + " is absent.", m_device.lostFrames};
    }

private:
    void run()
    {
        while (m_due <= m_clock.now().time_since_epoch()) {
            if (m_device.present)
                runPeriod();
            m_due += std::chrono::duration<double>(static_cast<double>(m_device.period) / m_device.rate /
                                                   (1 + m_device.partsPerMillion / 1e6));
        }
        m_timer.start(std::chrono::ceil<Duration>(m_due - m_clock.now().time_since_epoch()));
    }

    void runPeriod()
    {
        const io::DeviceSettings& settings = m_device.settings;
        Samples heard(settings.jackInputs.size() + static_cast<std::size_t>(settings.cardInputs),
                      std::vector<float>(m_device.period));
        std::vector<const float*> inputs;
        for (std::size_t channel = 0; channel < heard.size(); ++channel) {
            for (std::size_t frame = 0; m_device.input && frame < m_device.period; ++frame)
                heard[channel][frame] =
                    m_device.input(channel, m_device.frames + static_cast<std::int64_t>(frame));
            inputs.push_back(heard[channel].data());
        }
        m_device.played.resize(settings.jackOutputs.size() + static_cast<std::size_t>(settings.cardOutputs));
        std::vector<float*> outputs;
        for (std::vector<float>& channel : m_device.played) {
            channel.resize(channel.size() + m_device.period);
            outputs.push_back(&channel[channel.size() - m_device.period]);
        }
        m_process({inputs, outputs, m_device.period, m_device.rate,
                   std::chrono::duration_cast<audio::Time>(m_due)});
        m_device.frames += static_cast<std::int64_t>(m_device.period);
    }

    Clock& m_clock;
    Device& m_device;
    io::Process m_process;
    std::chrono::duration<double> m_due;
    Timer m_timer;
};

class SimulatedOutside::End final : public io::Connection {
public:
    End(SimulatedOutside& outside, io::ConnectionSettings given, Events& events)
        : settings(std::move(given)),
          events(events),
          m_outside(outside),
          m_path(outside.paths[settings.port]),
          m_pulse(outside.m_clock, [this] { pulse(); }),
          m_delivery(outside.m_clock, [this] { deliver(); })
    {
        outside.m_ends.push_back(this);
        m_pulse.repeat(Duration(50));
    }

    ~End() override
    {
        m_outside.m_ends.remove(this);
        if (m_partner)
            m_partner->m_partner = nullptr;
    }

    void send(Session session, io::Octets datagram) noexcept override
    {
        if (session != m_session || !m_partner || m_path.cut)
            return;
        const QByteArray octets = QByteArrayView(datagram).toByteArray();
        constexpr char cells = 3;
        if (octets.startsWith(cells))
            m_path.cellOctets += octets.size();
        else
            m_path.frames.push_back(octets);
        if (m_outside.m_random.generateDouble() < m_path.loss) {
            ++m_partner->m_statistics.lost;
            ++m_partner->m_statistics.unrepaired;
            return;
        }
        ++m_partner->m_statistics.received;
        m_partner->m_arriving.emplace_back(m_outside.m_clock.now() + m_statistics.latency, octets);
        if (!m_partner->m_delivery.isActive())
            m_partner->m_delivery.start(m_statistics.latency);
    }

    void hangUp(Session session) override
    {
        if (session != m_session || !std::exchange(m_isUp, false))
            return;
        m_arriving.clear();
        events.disconnected();
        if (End* const partner = std::exchange(m_partner, nullptr)) {
            partner->m_partner = nullptr;
            if (!m_path.cut && !m_path.hearsNoHangUp)
                partner->hangUp(partner->m_session);
        }
    }

    void setOpen(bool open) override { m_isOpen = open; }
    io::ConnectionStatistics statistics() override { return m_statistics; }

    io::ConnectionSettings settings;
    Events& events;

private:
    void pulse()
    {
        if (m_partner && !m_path.cut)
            ++m_partner->m_statistics.received;
        for (End* other : m_outside.m_ends) {
            if (!settings.listens && other->settings.listens && other->settings.port == settings.port &&
                isFree() && other->isFree()) {
                join(*other);
                other->join(*this);
            }
        }
    }

    bool isFree() const { return m_isOpen && !m_isUp && !m_path.cut; }

    void join(End& partner)
    {
        m_partner = &partner;
        m_isUp = true;
        m_statistics = {std::chrono::microseconds(300), std::max(settings.latency, partner.settings.latency)};
        events.connected(++m_session, QHostAddress::LocalHost);
    }

    void deliver()
    {
        const Instant now = m_outside.m_clock.now();
        for (; !m_arriving.empty() && m_arriving.front().first <= now; m_arriving.pop_front()) {
            const QByteArray& octets = m_arriving.front().second;
            events.received({reinterpret_cast<const std::uint8_t*>(octets.constData()),
                             static_cast<std::size_t>(octets.size())},
                            now.time_since_epoch());
        }
        if (!m_arriving.empty())
            m_delivery.start(m_arriving.front().first - now);
    }

    SimulatedOutside& m_outside;
    Path& m_path;
    End* m_partner = nullptr;
    bool m_isOpen = false;
    bool m_isUp = false;
    Session m_session = 0;
    io::ConnectionStatistics m_statistics;
    std::deque<std::pair<Instant, QByteArray>> m_arriving;
    Timer m_pulse;
    Timer m_delivery;
};

std::unique_ptr<io::SoundDevice> SimulatedOutside::openDevice(const io::DeviceSettings& settings,
                                                              io::Process process)
{
    Device& device = devices[settings.name];
    device.settings = settings;
    return std::make_unique<RunningDevice>(m_clock, device, std::move(process));
}

Result<std::unique_ptr<io::Connection>>
SimulatedOutside::openConnection(const io::ConnectionSettings& settings, io::Connection::Events& events)
{
    return std::make_unique<End>(*this, settings, events);
}

void SimulatedOutside::forge(quint16 port, const QByteArray& datagram)
{
    for (End* end : m_ends) {
        if (end->settings.listens && end->settings.port == port)
            end->events.received({reinterpret_cast<const std::uint8_t*>(datagram.constData()),
                                  static_cast<std::size_t>(datagram.size())},
                                 m_clock.now().time_since_epoch());
    }
}

} // namespace signalbox::test
