#include "model/reference/Plant.h"

#include "model/reference/Surroundings.h"
#include "model/reference/Unit.h"
#include "model/reference/blocks/PortBlocks.h"
#include "model/reference/file/KeptState.h"
#include "model/reference/flexilink/PlantGateway.h"
#include "model/reference/links/Trunk.h"

#include <algorithm>

namespace signalbox::reference {

namespace {

using namespace std::chrono_literals;

/// How often level alarms and lock statistics look at the audio.
constexpr Duration supervisionPeriod = 100ms;
/// How often changes are looked for, to be kept.
constexpr Duration keepingPeriod = 250ms;
/// A larger plant without audio is supervised in shares of this size, so that no request waits for long.
constexpr int unitsSupervisedAtOnce = 50;

/// Without audio there is less to look at: each unit has its turn once a second, or twice in a small plant.
Duration timeBetweenShares(std::size_t units)
{
    return Duration(1s) / std::max(2, static_cast<int>(units - 1) / unitsSupervisedAtOnce + 1);
}

Result<void> checkOptions(const PlantOptions& options, std::size_t units)
{
    const QHostAddress& address = options.address;
    if (address.isNull() || address == QHostAddress::Any)
        return failure(Plant::tr("Reference units need an address to listen on."));
    const auto wellKnown = PlantOptions().communities;
    for (const QByteArray& community : options.communities) {
        if (community.isEmpty())
            continue;
        if (!address.isLoopback() && std::ranges::count(wellKnown, community) > 0)
            return failure(Plant::tr("Listening beyond loopback needs communities of your own."));
        if (std::ranges::count(options.communities, community) > 1)
            return failure(Plant::tr("Each privilege level needs a community of its own."));
    }
    if (options.firstPort != 0 && options.firstPort + units > 65536)
        return failure(Plant::tr("There are not %1 ports from %2 on.").arg(units).arg(options.firstPort));
    return {};
}

Result<void> checkOutsideOptions(const PlantOptions& options,
                                 const std::vector<std::shared_ptr<Trunk>>& trunks, bool hasDevices)
{
    constexpr qsizetype shortestKey = 10;
    constexpr qsizetype longestKey = 79;
    constexpr qsizetype longestClientName = 63;
    const QByteArray& key = options.trunkKey;
    if (!trunks.empty() && !key.isEmpty() && (key.size() < shortestKey || key.size() > longestKey))
        return failure(Plant::tr("SIGNALBOX_TRUNK_KEY needs 10 to 79 characters."));
    if (key.isEmpty() && !std::ranges::all_of(trunks, &Trunk::staysOnThisComputer))
        return failure(Plant::tr("A trunk beyond loopback needs a passphrase: set SIGNALBOX_TRUNK_KEY to the "
                                 "same 10 to 79 characters at both ends."));
    if (hasDevices && options.audio == AudioMode::None)
        return failure(Plant::tr("Sound devices cannot be used without audio."));
    if (options.jackClient.isEmpty() || options.jackClient.contains(':') ||
        options.jackClient.toUtf8().size() > longestClientName)
        return failure(Plant::tr("The name of a JACK client has 1 to 63 characters, and no colon."));
    return {};
}

} // namespace

Plant::Plant(Clock& clock, const PlantOptions& options)
    : m_surroundings(std::make_unique<Surroundings>(clock, options)),
      m_timer(clock, [this] { advance(); }),
      m_keeping(clock, [this] {
          m_state->keep(allUnits());
          showStateProblem();
      })
{
    std::vector<snmp::User> users;
    std::ranges::transform(options.users, std::back_inserter(users), &PlantUser::user);
    m_surroundings->responder.setUsers(std::move(users));
    m_surroundings->responder.delayReplies(clock, options.delay);
}

Plant::~Plant()
{
    if (m_keeping.isActive())
        m_state->keepNow(allUnits());
    // Otherwise each unit would look for other routes as its partners went.
    for (const auto& [id, unit] : m_units)
        unit->router().powerOff();
}

tl::expected<std::unique_ptr<Plant>, PlantError> Plant::create(const standard::NetworkFile& file,
                                                               Clock& clock, const PlantOptions& options)
{
    using enum PlantError::Kind;
    if (const auto checked = checkOptions(options, file.units.size()); !checked)
        return tl::unexpected(PlantError{BadOptions, checked.error()});
    std::unique_ptr<Plant> plant(new Plant(clock, options));
    if (!options.stateFolder.isEmpty()) {
        auto state = KeptState::open(options.stateFolder);
        if (!state)
            return tl::unexpected(PlantError{BadState, state.error()});
        plant->m_state = std::move(*state);
    }
    const bool hasKept = plant->m_state && !plant->m_state->isEmpty();
    if (const auto loaded = plant->load(file); !loaded)
        return tl::unexpected(
            PlantError{BadFile, hasKept ? tr("%1 This is with what is kept in %2, which wins over the file.")
                                              .arg(loaded.error(), plant->m_state->path())
                                        : loaded.error()});
    if (const auto checked = checkOutsideOptions(options, plant->m_newTrunks,
                                                 plant->m_surroundings->devices.rate().has_value());
        !checked)
        return tl::unexpected(PlantError{BadOptions, checked.error()});
    if (const auto listening = plant->listen(); !listening)
        return tl::unexpected(PlantError{CannotListen, listening.error()});

    plant->start();
    return plant;
}

void Plant::start()
{
    const PlantOptions& options = m_surroundings->options;
    CableTraffic& traffic = m_surroundings->fabric.traffic();
    if (m_surroundings->devices.rate())
        m_surroundings->devices.open(*options.outside, *m_surroundings->engine,
                                     std::bind_front(&Plant::log, this));
    for (const auto& [id, unit] : m_units)
        unit->start();
    traffic.flush();
    for (const auto& [id, unit] : m_units)
        unit->destinations().connectAtOnce(m_state ? m_state->feedsOf(static_cast<std::size_t>(id))
                                                   : Destinations::Feeds(),
                                           [&traffic] { traffic.flush(); });
    if (m_state) {
        m_state->keepNow(allUnits());
        showStateProblem();
        m_keeping.repeat(keepingPeriod);
    }
    m_renderedUntil = m_supervised = m_surroundings->clock.now();
    m_timer.repeat(options.audio == AudioMode::Clocked                   ? audio::tickLength
                   : options.audio == AudioMode::RealTime || m_hasTrunks ? supervisionPeriod
                                                                         : timeBetweenShares(m_units.size()));
}

std::vector<Unit*> Plant::allUnits() const
{
    std::vector<Unit*> all;
    all.reserve(m_units.size());
    for (const auto& [id, unit] : m_units)
        all.push_back(unit.get());
    return all;
}

void Plant::log(const QString& line) const
{
    if (m_surroundings->options.log)
        m_surroundings->options.log(line);
}

void Plant::showStateProblem()
{
    const QString before = m_units.begin()->second->objects().get(obj::stateProblem());
    for (const auto& [id, unit] : m_units)
        unit->objects().setText(obj::stateProblem(), m_state->problem());
    if (m_units.begin()->second->objects().get(obj::stateProblem()) != before)
        log(m_state->problem().isEmpty() ? tr("Changes are being kept again.")
                                         : tr("Changes are not being kept. %1").arg(m_state->problem()));
}

Result<void> Plant::listen()
{
    const quint16 first = m_surroundings->options.firstPort;
    for (const auto& [id, unit] : m_units) {
        if (auto listening = unit->listen(static_cast<quint16>(first == 0 ? 0 : first + id)); !listening)
            return listening;
    }
    for (const auto& trunk : std::exchange(m_newTrunks, {})) {
        if (auto opened = trunk->open(*m_surroundings->options.outside); !opened)
            return opened;
    }
    const auto port = m_surroundings->options.flexilinkPort;
    if (!port)
        return {};
    return PlantGateway::open(*m_units.begin()->second, *port)
        .map([this](std::unique_ptr<PlantGateway>&& opened) { m_gateway = std::move(opened); });
}

std::optional<snmp::Endpoint> Plant::flexilinkGateway() const
{
    return m_gateway ? std::optional(m_gateway->endpoint()) : std::nullopt;
}

int Plant::mostOutstanding() const
{
    return m_surroundings->responder.mostHeld();
}

void Plant::advance()
{
    const Instant now = m_surroundings->clock.now();
    audio::Engine* const engine = m_surroundings->engine.get();
    if (m_surroundings->options.audio == AudioMode::Clocked) {
        for (; m_renderedUntil + audio::tickLength <= now; m_renderedUntil += audio::tickLength)
            engine->step((m_renderedUntil + audio::tickLength).time_since_epoch());
        if (now - m_supervised < supervisionPeriod)
            return;
    }
    m_supervised = now;
    if (m_surroundings->devices.supervise()) {
        for (const auto& [id, unit] : m_units)
            unit->propagate();
    }
    auto unit = m_units.lower_bound(m_nextSupervised);
    for (int count = 0; unit != m_units.end() && (engine || count < unitsSupervisedAtOnce); ++unit, ++count)
        unit->second->supervise();
    m_nextSupervised = unit == m_units.end() ? 0 : unit->first;
    if (engine)
        engine->collect();
}

Result<Unit*> Plant::find(UnitId id) const
{
    const auto found = m_units.find(id);
    if (found == m_units.end())
        return failure(tr("There is no such reference unit."));
    return found->second.get();
}

std::vector<UnitInfo> Plant::units() const
{
    std::vector<UnitInfo> all;
    all.reserve(m_units.size());
    for (const auto& [id, unit] : m_units)
        all.push_back(unit->info());
    return all;
}

std::optional<UnitId> Plant::unitNamed(const QString& name) const
{
    const auto found =
        std::ranges::find_if(m_units, [&](const auto& unit) { return unit.second->name() == name; });
    return found == m_units.end() ? std::nullopt : std::optional(found->first);
}

std::optional<UnitId> Plant::unitAt(const snmp::Endpoint& endpoint) const
{
    const auto found =
        std::ranges::find_if(m_units, [&](const auto& unit) { return unit.second->endpoint() == endpoint; });
    return found == m_units.end() ? std::nullopt : std::optional(found->first);
}

std::vector<SignallingRecord> Plant::signallingLog(std::uint64_t afterSerial) const
{
    const auto& log = m_surroundings->fabric.traffic().log();
    return {std::ranges::upper_bound(log, afterSerial, {}, &SignallingRecord::serial), log.end()};
}

std::vector<PortInfo> Plant::ports(UnitId id) const
{
    std::vector<PortInfo> all;
    if (const auto unit = find(id)) {
        for (const auto& [blockId, block] : (*unit)->blocks()) {
            if (const auto* port = dynamic_cast<const PortBlock*>(block.get()))
                all.push_back({blockId, port->name(), port->direction(), port->output().shape});
        }
    }
    return all;
}

Result<audio::Shape> Plant::shapeOf(UnitId id, Pin pin) const
{
    return find(id).and_then([&](Unit* unit) { return unit->shapeOf(pin); });
}

Result<void> Plant::inject(UnitId id, BlockId port, std::shared_ptr<audio::Source> source)
{
    return find(id).and_then([&](Unit* unit) -> Result<void> {
        auto* const input = dynamic_cast<InputPortBlock*>(unit->block(port));
        if (!input)
            return failure(
                tr("Block %1 of %2 is not an input port.").arg(QString::number(port.value), unit->name()));
        if (!m_surroundings->engine)
            return failure(tr("The reference units are running without audio."));
        input->inject(std::move(source));
        unit->propagate();
        return {};
    });
}

Result<std::shared_ptr<audio::Tap>> Plant::tap(UnitId id, Pin pin, double bufferSeconds)
{
    if (!m_surroundings->engine)
        return failure(tr("The reference units are running without audio."));
    return find(id).and_then([&](Unit* unit) { return unit->tap(pin, bufferSeconds); });
}

} // namespace signalbox::reference
