#pragma once

#include "model/audio/Engine.h"
#include "model/audio/Published.h"
#include "model/audio/blocks/DeviceEnds.h"
#include "model/io/Outside.h"

#include <QCoreApplication>
#include <QStringList>

#include <list>

namespace signalbox::reference {

/// What a network file says of the sound device behind one port.
struct DevicePlan {
    io::DeviceSettings::Kind kind = io::DeviceSettings::Kind::Jack;
    /// Of the card, or the stem of the JACK ports' names.
    QString name;
    /// JACK ports to keep connected, channel by channel.
    QStringList partners;
    /// The card's channels, counted from 1. With none, the port takes its first.
    std::vector<int> channels;
};

class DevicePort;

/// One JACK client or sound card, with all the ports that use it.
struct Device {
    struct BufferedRoute {
        audio::DeviceRoute route;
        bool captures = false;
        /// The device's, when this was made.
        int rate = 0;
    };

    void process(const audio::Period& period) const;
    void publishRoutes();

    io::DeviceSettings settings;
    /// Only the first has one.
    audio::Engine* engineToClock = nullptr;
    io::DeviceStatus status;
    std::list<DevicePort> ports;
    audio::Published<std::vector<BufferedRoute>> bufferedRoutes;
    std::unique_ptr<io::SoundDevice> opened; // Last, so that its callback ends first.
};

/// One port's channels of a device.
class DevicePort {
public:
    DevicePort(Device& device, bool captures, std::vector<std::size_t> channels, QString name)
        : m_device(device), m_captures(captures), m_route{std::move(channels)}, m_name(std::move(name))
    {
    }

    const QString& name() const { return m_name; }
    int rate() const { return m_device.status.rate; }
    bool isPresent() const { return rate() > 0; }
    const QString& problem() const { return m_device.status.problem; }

    /// Each is null while the device is absent, and otherwise the same until the shape changes.
    std::shared_ptr<audio::Source> sourceFor(audio::Shape shape);
    std::shared_ptr<audio::Node> sinkFor(audio::Shape shape);
    /// Samples inserted and dropped since this was last asked.
    std::pair<std::int64_t, std::int64_t> takeSlips();

private:
    friend struct Device;
    friend class Devices;

    /// True if the route is new.
    bool follow(audio::Shape shape);
    bool isUsable() const
    {
        return m_route.buffer || (m_device.engineToClock && m_deviceRate == m_shape.rate);
    }

    Device& m_device;
    bool m_captures;
    audio::DeviceRoute m_route;
    QString m_name;
    /// What the route was made for.
    audio::Shape m_shape;
    int m_deviceRate = 0;
    std::shared_ptr<audio::Source> m_source;
    std::shared_ptr<audio::Node> m_sink;
    std::int64_t m_lostFrames = 0;
};

/// A plant's sound devices. The first clocks the engine, and the others are resampled to it.
class Devices {
    Q_DECLARE_TR_FUNCTIONS(Devices)

public:
    /// All ports are added before any device is opened. They last as long as this does.
    Result<DevicePort*> add(const DevicePlan& plan, bool captures, int channels, const QString& jackClient);
    void open(io::Outside& outside, audio::Engine& engine, std::function<void(const QString&)> log);
    /// True if a device has come, gone or changed its rate.
    bool supervise();

    /// That of the ports which have devices; nothing where there are none.
    std::optional<int> rate() const { return m_devices.empty() ? std::nullopt : std::optional(m_rate); }

private:
    Device& deviceFor(io::DeviceSettings::Kind kind, const QString& name, bool captures);

    std::list<Device> m_devices;
    std::function<void(const QString&)> m_log;
    int m_rate = audio::Shape().rate;
};

} // namespace signalbox::reference
