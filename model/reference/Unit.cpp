#include "model/reference/Unit.h"

#include "model/reference/Surroundings.h"
#include "model/reference/blocks/PortBlocks.h"
#include "model/reference/file/UnitPlan.h"

#include <QRandomGenerator>
#include <QUrl>

#include <set>

namespace signalbox::reference {

Unit::Unit(UnitId id, UnitPlan plan, Surroundings& surroundings)
    : m_id(id),
      m_surroundings(surroundings),
      m_layout(plan.layout),
      m_fileAddress(plan.address),
      m_isReal(!plan.devices.empty() || !plan.trunks.empty()),
      m_fixed(plan.fixed),
      m_profile(plan.profile),
      m_extras(plan.extras),
      m_objects(std::move(plan.objects), plan.layout, surroundings.clock),
      m_context{m_objects,
                surroundings.clock,
                surroundings.engine.get(),
                surroundings.devices,
                [this] { propagate(); },
                std::bind_front(&Unit::log, this)},
      m_router(*this, plan.cells)
{
    if (surroundings.engine)
        m_rack = std::make_unique<audio::Rack>(*surroundings.engine);
    const auto given = standard::Eui64::fromOctets(m_objects.get(obj::unitIdentifier()));
    m_introduction.identifier = given ? *given : surroundings.fabric.newIdentifier();
    m_introduction.instance = QRandomGenerator::global()->generate64();
    if (const QUrl former("//" + m_fileAddress); former.port() > 0 && !QHostAddress(former.host()).isNull())
        m_introduction.formerEndpoint = {QHostAddress(former.host()), static_cast<quint16>(former.port())};
    for (const auto& [block, blockPlan] : plan.blocks)
        createBlock(block, blockPlan);
    setIdentity();
    for (const AudioFormat format : {AudioFormat::noAudio(), AudioFormat::invalid()}) {
        if (!isSwitch())
            m_objects.numberOf(format.toOid());
    }
    m_destinations.adopt(plan.calls);
    surroundings.fabric.enrol(*this);
}

Unit::~Unit()
{
    m_surroundings.responder.close(m_agent);
    m_surroundings.fabric.withdraw(*this);
}

Clock& Unit::clock() const
{
    return m_surroundings.clock;
}

int Unit::engineBoots() const
{
    // It has only to rise. The second at which the unit started does, without a disk, if the calendar is
    // right.
    constexpr qint64 startOf2025 = 1'735'689'600;
    const qint64 boots =
        std::max(startTime().toSecsSinceEpoch() - startOf2025, m_extras.value("boots").toInteger() + 1);
    return static_cast<int>(std::clamp<qint64>(boots, 1, standard::syntax::largestInteger - 1));
}

void Unit::setIdentity()
{
    const QByteArray octets = identifier().toOctets();
    m_objects.set(obj::unitIdentifier(), octets);
    m_objects.setDefault(obj::unitName(), QStringLiteral("Unit %1").arg(m_id + 1));
    m_objects.setDefault(obj::unitLocation(), {});
    m_objects.setDefault(obj::unitAddress(), octets);
    m_objects.setDefault(obj::unitIdentity(), octets);
    m_objects.setDefault(obj::unitManufacturerName(), standard::signalboxManufacturer);
    m_objects.setDefault(obj::unitProductName(),
                         QString(m_isReal ? "Software" : "Reference") + (isSwitch() ? " switch" : " unit"));
    m_objects.setDefault(obj::unitSerialNumber(), QString::fromLatin1(octets.last(4).toHex().toUpper()));
    m_objects.setDefault(obj::unitFirmwareVersion(), SIGNALBOX_VERSION);
}

std::vector<BlockId> Unit::blockIds() const
{
    std::vector<BlockId> ids;
    ids.reserve(m_blocks.size());
    for (const auto& [id, block] : m_blocks)
        ids.push_back(id);
    return ids;
}

Block* Unit::block(BlockId id) const
{
    const auto found = m_blocks.find(id);
    return found == m_blocks.end() ? nullptr : found->second.get();
}

Result<void> Unit::listen(quint16 port)
{
    return m_surroundings.responder.listen(m_agent, {m_surroundings.options.address, port})
        .map([this](const snmp::Endpoint& endpoint) { m_introduction.endpoint = endpoint; });
}

void Unit::start()
{
    if (std::exchange(m_running, true))
        return;
    m_startTime = clock().wallTime();
    m_objects.countFrom(obj::unitUpTime(), clock().now());
    m_objects.countFrom({nullptr, snmp::sysUpTimeOid()}, clock().now());
    for (const auto& [id, block] : m_blocks)
        block->powerOn();
    propagate();
    m_networkPorts.review();
    m_destinations.powerOn();
}

void Unit::stop()
{
    if (!std::exchange(m_running, false))
        return;
    if (m_surroundings.unitStopping)
        m_surroundings.unitStopping(*this);
    m_publisher.clear();
    m_router.powerOff();
    m_destinations.powerOff();
    m_networkPorts.review();
    for (const auto& [id, block] : m_blocks)
        block->powerOff();
    propagate();
}

void Unit::supervise()
{
    if (std::erase_if(m_listeners, [](const Listener& listener) { return listener.holder.expired(); }) > 0)
        propagate();
    if (!m_running)
        return;
    m_networkPorts.supervise();
    m_router.supervise();
    for (const auto& [id, block] : m_blocks)
        block->supervise();
}

void Unit::log(const QString& part, const QString& sentence) const
{
    if (m_surroundings.options.log)
        m_surroundings.options.log(tr("%1 / %2: %3").arg(name(), part, sentence));
}

void Unit::propagate()
{
    if (isSwitch() && !m_rack)
        return;
    audio::Wiring wiring;
    const Wires wires = isSwitch() ? Wires() : wiresIn(m_objects.values());
    const std::vector<BlockId> order = signalOrder(blockIds(), wires).value();
    for (const BlockId id : order) {
        Block& current = *m_blocks.at(id);
        std::vector<Stream> inputs;
        std::vector<std::shared_ptr<audio::Node>> sources;
        for (int number = 1; number <= current.pins().inputs; ++number) {
            inputs.push_back(streamAt(wires.at({id, number})).value_or(current.idleInput()));
            // A call's source may have changed its channels since the wire was made.
            if (inputs.back().shape.channels != current.pins().inputChannels) {
                inputs.back() = current.idleInput();
                inputs.back().format = AudioFormat::invalid();
            }
            sources.push_back(inputs.back().node);
        }
        current.follow(inputs);
        if (m_isReal)
            current.showRateInMode();
        if (current.node() && m_running) {
            wiring[current.node()] = sources;
            current.addTo(wiring);
        }
    }
    m_router.followSources(wiring);
    for (const Listener& listener : m_listeners)
        wiring[listener.tap] = {audibleAt(listener.pin).value_or(Stream()).node};
    if (m_rack)
        m_rack->rewire(std::move(wiring));
}

std::optional<Stream> Unit::streamAt(Pin output) const
{
    const Block* const source = block(output.block);
    if (!source)
        return m_router.streamAt(output);
    return output.number >= 1 && output.number <= source->pins().outputs ? std::optional(source->output())
                                                                         : std::nullopt;
}

std::optional<Stream> Unit::audibleAt(Pin pin) const
{
    const Block* const source = block(pin.block);
    return source && source->kind() == BlockKind::Port && pin.number == 1 ? source->output() : streamAt(pin);
}

void Unit::reportSlips(Pin output, std::int64_t inserted, std::int64_t dropped)
{
    if (inserted == 0 && dropped == 0)
        return;
    std::set<BlockId> reached;
    const Wires wires = wiresIn(m_objects.values());
    const std::vector<BlockId> order = signalOrder(blockIds(), wires).value();
    for (const BlockId id : order) {
        Block& current = *m_blocks.at(id);
        for (int number = 1; number <= current.pins().inputs; ++number) {
            const Pin source = wires.at({id, number});
            if ((source == output || reached.contains(source.block)) && current.isOpen(number))
                reached.insert(id);
        }
        if (auto* const port = dynamic_cast<PortBlock*>(&current); port && reached.contains(id))
            port->countSlipsUpstream(inserted, dropped);
    }
}

Result<audio::Shape> Unit::shapeOf(Pin pin) const
{
    const auto stream = audibleAt(pin);
    if (!stream)
        return failure(tr("%1 has no output %2 on a block %3.")
                           .arg(name(), QString::number(pin.number), QString::number(pin.block.value)));
    return stream->shape;
}

Result<std::shared_ptr<audio::Tap>> Unit::tap(Pin pin, double bufferSeconds)
{
    return shapeOf(pin).map([&](audio::Shape shape) {
        // The caller's pointer has a count of its own, apart from the engine's,
        // so that letting go can be seen.
        const auto tap = std::make_shared<audio::Tap>(shape, bufferSeconds);
        std::shared_ptr<audio::Tap> held(std::make_shared<std::shared_ptr<audio::Tap>>(tap), tap.get());
        m_listeners.push_back({pin, tap, held});
        propagate();
        return held;
    });
}

} // namespace signalbox::reference
