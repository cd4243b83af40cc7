#include "model/reference/Plant.h"
#include "model/reference/Surroundings.h"
#include "model/reference/Unit.h"
#include "model/reference/file/FileCalls.h"
#include "model/reference/file/Identifiers.h"
#include "model/reference/file/KeptState.h"
#include "model/reference/file/UnitPlan.h"

#include <QHash>

namespace signalbox::reference {

using standard::NetworkFile;

namespace {

QString inUnit(const NetworkFile& file, UnitId id, const QString& problem)
{
    const QString name =
        file.units[static_cast<std::size_t>(id)].objects.get(obj::unitName()).value_or(QString());
    return name.isEmpty() ? Plant::tr("Unit %1: %2").arg(QString::number(id + 1), problem)
                          : Plant::tr("Unit %1 (%2): %3").arg(QString::number(id + 1), name, problem);
}

Result<CableFaults> faultsIn(const QJsonObject& keys)
{
    if (!keys.value("pulled").isBool() && keys.contains("pulled"))
        return failure(Plant::tr("\"pulled\" must be true or false."));
    const auto chance = [&](const char* key) {
        return keys.contains(key) ? keys.value(key).toDouble(-1) : 0;
    };
    return CableFaults{keys.value("pulled").toBool(), chance("loss"), chance("damage")};
}

} // namespace

Result<void> Plant::loadUnit(const NetworkFile::Unit& description, const QString& folder)
{
    const PlantOptions& options = m_surroundings->options;
    auto plan = planUnit(description, folder);
    if (!plan)
        return failure(plan.error());
    for (const QString key : {"device", "trunk"}) {
        if (description.extras.value(key).isObject())
            log(tr("The key \"%1\" is ignored. It may be meant as \"%2\".").arg(key, key + 's'));
    }
    if (!options.outside) {
        plan->devices.clear();
        plan->trunks.clear();
    }
    for (const auto& [id, device] : plan->devices) {
        BlockPlan& block = plan->blocks.at(id);
        const auto port = m_surroundings->devices.add(device, block.pins.inputs == 0,
                                                      block.pins.inputChannels, options.jackClient);
        if (!port)
            return failure(port.error());
        block.device = *port;
    }
    // A terminal asks only a unit of ours about its devices and trunks, and the file may be a copy of
    // another's.
    if (!plan->devices.empty() || !plan->trunks.empty() || m_state)
        plan->objects.erase(obj::unitManufacturerName());
    const std::map<BlockId, TrunkPlan> trunks = plan->trunks;
    Unit& unit = *(m_units[m_nextId] = std::make_unique<Unit>(m_nextId, std::move(*plan), *m_surroundings));
    for (auto [id, trunk] : trunks) {
        trunk.connection.passphrase = options.trunkKey;
        unit.networkPorts().plug(id, m_newTrunks.emplace_back(std::make_shared<Trunk>(unit.clock(), trunk)));
    }
    return {};
}

Result<void> Plant::load(NetworkFile file)
{
    if (file.units.empty())
        return failure(tr("The network has no units."));
    const auto uses = [&](const char* key) {
        return m_surroundings->options.outside &&
               std::ranges::any_of(file.units, [key](const NetworkFile::Unit& unit) {
                   return !unit.extras.value(key).toObject().isEmpty();
               });
    };
    m_hasTrunks = uses("trunks");
    if (m_state) {
        constexpr qsizetype mostNamed = 12;
        const QStringList overridden = m_state->applyTo(file);
        if (!overridden.isEmpty())
            log(tr("What is kept wins over the file for: %1")
                    .arg(overridden.mid(0, mostNamed).join(", ") +
                         (overridden.size() > mostNamed ? "…" : "")));
    } else if (m_hasTrunks || uses("devices")) {
        deriveIdentifiers(file, m_surroundings->options);
    }
    // Identifiers that the file gives are set aside first, so that none is made up for another unit.
    for (const NetworkFile::Unit& description : file.units) {
        const auto given =
            standard::Eui64::fromOctets(description.objects.get(obj::unitIdentifier()).value_or(""));
        if (given && !m_surroundings->fabric.reserve(*given))
            return failure(tr("Two units have the identifier %1.").arg(given->toString()));
    }
    for (const NetworkFile::Unit& description : file.units) {
        if (const auto loaded = loadUnit(description, file.folder); !loaded)
            return failure(inUnit(file, m_nextId, loaded.error()));
        ++m_nextId;
    }
    if (auto linked = loadLinks(file); !linked)
        return linked;
    const UnitDirectory directory = directoryOf(m_surroundings->fabric);
    for (const auto& [id, unit] : m_units) {
        const QJsonValue calls = file.units[static_cast<std::size_t>(id)].extras.value("calls");
        if (const auto added = addFileCalls(*unit, calls, directory); !added)
            return failure(inUnit(file, id, added.error()));
    }
    m_extras = file.extras;
    return {};
}

Result<void> Plant::loadLinks(const NetworkFile& file)
{
    QHash<QString, UnitId> ids;
    for (const auto& [id, unit] : m_units)
        ids.insert(unit->fileAddress(), id);
    const auto endAt = [&](const QString& address, BlockId port) {
        const PortAddress end{ids.value(address, -1), port};
        Unit* const unit = find(end.unit).value_or(nullptr);
        if (unit && unit->layout() == standard::Layout::None)
            return PortAddress{end.unit, {}};
        if (unit && !port.isNull() && !unit->hasBlock(port))
            unit->networkPorts().add(port);
        return end;
    };

    // Every named port is made first, so that a link with an unknown end cannot take one
    // that another link needs.
    std::vector<std::pair<PortAddress, PortAddress>> ends;
    std::map<UnitId, std::set<BlockId>> named;
    for (const NetworkFile::Link& link : file.links) {
        const auto [from, to] = ends.emplace_back(endAt(link.from, link.fromPort),
                                                  endAt(link.to, link.toPort.value_or(BlockId())));
        named[from.unit].insert(from.block);
        named[to.unit].insert(to.block);
    }
    for (std::size_t index = 0; index < ends.size(); ++index) {
        auto [from, to] = ends[index];
        if (const auto unit = find(to.unit); unit && to.block.isNull())
            to.block = (*unit)->freeNetworkPort(named[to.unit]);
        const auto faults = faultsIn(file.links[index].extras);
        const auto cable = faults ? addCable(from, to) : failure(faults.error());
        if (const auto added = cable ? setCableFaults(cable->from, *faults) : failure(cable.error()); !added)
            return failure(tr("Link %1: %2").arg(QString::number(index + 1), added.error()));
    }
    return {};
}

NetworkFile Plant::toFile() const
{
    NetworkFile file;
    file.extras = m_extras;
    for (const auto& [id, unit] : m_units)
        file.units.push_back(unit->describe());
    for (const auto& cable : m_surroundings->fabric.cables()) {
        const auto [from, to, faults] = cable->info();
        NetworkFile::Link link{m_units.at(from.unit)->endpoint().toString(), from.block,
                               m_units.at(to.unit)->endpoint().toString()};
        if (!to.block.isNull())
            link.toPort = to.block;
        if (faults != CableFaults())
            link.extras = {{"pulled", faults.pulled}, {"loss", faults.loss}, {"damage", faults.damage}};
        file.links.push_back(link);
    }
    return file;
}

} // namespace signalbox::reference
