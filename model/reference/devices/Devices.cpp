#include "model/reference/devices/Devices.h"

#include <algorithm>

namespace signalbox::reference {

void Device::process(const audio::Period& period) const
{
    const auto forRoutes = [&](bool captures, auto act) {
        bufferedRoutes.read([&](const std::vector<BufferedRoute>& routes) {
            for (const BufferedRoute& each : routes) {
                if (each.captures == captures && each.rate == period.rate)
                    (each.route.*act)(period);
            }
        });
    };
    forRoutes(true, &audio::DeviceRoute::capture);
    if (engineToClock && audio::isRenderableRate(period.rate))
        engineToClock->drive(period);
    forRoutes(false, &audio::DeviceRoute::play);
}

void Device::publishRoutes()
{
    std::vector<BufferedRoute> routes;
    for (const DevicePort& port : ports) {
        if (port.m_route.buffer)
            routes.push_back({port.m_route, port.m_captures, port.m_deviceRate});
    }
    bufferedRoutes.replace(std::move(routes));
}

bool DevicePort::follow(audio::Shape shape)
{
    const int rate = m_device.status.rate;
    if (std::pair(m_shape, m_deviceRate) == std::pair(shape, rate))
        return false;
    m_shape = shape;
    m_deviceRate = rate;
    m_route.buffer.reset();
    const auto [from, to] = m_captures ? std::pair(rate, shape.rate) : std::pair(shape.rate, rate);
    if (isPresent() && (!m_device.engineToClock || from != to) && audio::ElasticBuffer::canResample(from, to))
        m_route.buffer = std::make_shared<audio::ElasticBuffer>(audio::Shape{shape.channels, from}, to);
    m_device.publishRoutes();
    return true;
}

std::shared_ptr<audio::Source> DevicePort::sourceFor(audio::Shape shape)
{
    if (follow(shape))
        m_source = isUsable() ? std::make_shared<audio::DeviceSource>(m_route) : nullptr;
    return m_source;
}

std::shared_ptr<audio::Node> DevicePort::sinkFor(audio::Shape shape)
{
    if (follow(shape))
        m_sink = isUsable() ? std::make_shared<audio::DeviceSink>(shape, m_route) : nullptr;
    return m_sink;
}

std::pair<std::int64_t, std::int64_t> DevicePort::takeSlips()
{
    // An overrun loses what came in, and leaves a gap in what goes out.
    const std::int64_t lost =
        m_device.status.lostFrames - std::exchange(m_lostFrames, m_device.status.lostFrames);
    std::pair slips = m_captures ? std::pair(std::int64_t{0}, lost) : std::pair(lost, std::int64_t{0});
    if (m_route.buffer) {
        slips.first += m_route.buffer->slips().inserted.exchange(0);
        slips.second += m_route.buffer->slips().dropped.exchange(0);
    }
    return slips;
}

Device& Devices::deviceFor(io::DeviceSettings::Kind kind, const QString& name, bool captures)
{
    const auto same = std::ranges::find_if(m_devices, [&](const Device& device) {
        // The default input and the default output may be on two cards.
        return device.settings.kind == kind && device.settings.name == name &&
               (kind == io::DeviceSettings::Kind::Jack || name != u"default" ||
                device.ports.front().m_captures == captures);
    });
    if (same != m_devices.end())
        return *same;
    m_devices.emplace_back().settings = {kind, name};
    return m_devices.back();
}

Result<DevicePort*> Devices::add(const DevicePlan& plan, bool captures, int channels,
                                 const QString& jackClient)
{
    const bool isJack = plan.kind == io::DeviceSettings::Kind::Jack;
    Device& device = deviceFor(plan.kind, isJack ? jackClient : plan.name, captures);
    io::DeviceSettings& settings = device.settings;
    std::vector<std::size_t> used;
    QStringList numbers;
    for (int channel = 0; isJack && channel < channels; ++channel) {
        const io::JackPort port{QString("%1_%2").arg(plan.name, QString::number(channel + 1)),
                                plan.partners.value(channel)};
        if (std::ranges::count(settings.jackInputs, port.name, &io::JackPort::name) > 0 ||
            std::ranges::count(settings.jackOutputs, port.name, &io::JackPort::name) > 0)
            return failure(tr("Another port has the JACK name \"%1\" too.").arg(plan.name));
        auto& ports = captures ? settings.jackInputs : settings.jackOutputs;
        used.push_back(ports.size());
        ports.push_back(port);
    }
    for (int channel = 0; !isJack && channel < channels; ++channel) {
        const int number =
            plan.channels.empty() ? channel + 1 : plan.channels.at(static_cast<std::size_t>(channel));
        const auto index = static_cast<std::size_t>(number - 1);
        const auto playsThere = [index](const DevicePort& other) {
            return !other.m_captures && std::ranges::count(other.m_route.channels, index) > 0;
        };
        if (!captures &&
            (std::ranges::count(used, index) > 0 || std::ranges::any_of(device.ports, playsThere)))
            return failure(
                tr("Output %1 of the card \"%2\" is used twice.").arg(QString::number(number), plan.name));
        int& needed = captures ? settings.cardInputs : settings.cardOutputs;
        needed = std::max(needed, number);
        used.push_back(index);
        numbers << QString::number(number);
    }
    numbers.removeDuplicates();
    const QString name = isJack ? QString("JACK %1:%2").arg(jackClient, plan.name)
                                : QString("%1 (%2)").arg(plan.name, numbers.join(", "));
    return &device.ports.emplace_back(device, captures, std::move(used), name);
}

void Devices::open(io::Outside& outside, audio::Engine& engine, std::function<void(const QString&)> log)
{
    m_log = std::move(log);
    for (Device& device : m_devices) {
        device.engineToClock = &device == &m_devices.front() ? &engine : nullptr;
        device.opened = outside.openDevice(
            device.settings, [&device](const audio::Period& period) { device.process(period); });
    }
    supervise();
}

bool Devices::supervise()
{
    bool changed = false;
    for (Device& device : m_devices) {
        const io::DeviceStatus before = std::exchange(device.status, device.opened->status());
        changed = changed || before.rate != device.status.rate || before.problem != device.status.problem;
        for (const QString& remark : std::as_const(device.status.remarks)) {
            if (!before.remarks.contains(remark))
                m_log(remark);
        }
        if (device.engineToClock && audio::isRenderableRate(device.status.rate))
            m_rate = device.status.rate;
    }
    return changed;
}

} // namespace signalbox::reference
