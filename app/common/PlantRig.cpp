#include "app/common/PlantRig.h"

#include "app/common/Demo.h"
#include "model/io/Outside.h"
#include "model/network/Terminal.h"

#include <tuple>

namespace signalbox::app {

using network::CableFault;
using reference::Plant;
using standard::BlockId;

namespace {

constexpr const char* annotationsKey = "annotations";
constexpr const char* settingsKey = "settings";

reference::CableFaults faultsFor(CableFault fault)
{
    // Often enough to count within a second, and seldom enough for the programme to be followed.
    constexpr double chance = 0.01;
    return {fault == CableFault::Pulled, fault == CableFault::LosesCells ? chance : 0,
            fault == CableFault::DamagesCells ? chance : 0};
}

CableFault worstOf(const reference::CableFaults& faults)
{
    if (faults.pulled)
        return CableFault::Pulled;
    return faults.loss > 0     ? CableFault::LosesCells
           : faults.damage > 0 ? CableFault::DamagesCells
                               : CableFault::None;
}

Result<QString> startUnit(Plant& plant, const QString& name, bool isSwitch)
{
    const auto unit = plant.addUnit(name, {}, isSwitch ? 4 : 1);
    if (!unit)
        return failure(unit.error());
    for (const auto direction : {standard::Direction::Input, standard::Direction::Output}) {
        if (isSwitch)
            break;
        if (const auto port =
                plant.addBlock(unit->id, {.kind = standard::BlockKind::Port, .direction = direction});
            !port)
            return failure(port.error());
    }
    return unit->endpoint.toString();
}

} // namespace

Result<std::unique_ptr<network::Rig>> PlantRig::start(const std::optional<standard::NetworkFile>& given,
                                                      Clock& clock, network::RigReach reach)
{
    auto file = given ? *given : demoNetwork();
    if (!file)
        return failure(file.error());
    auto host = PlantHost::start(
        *file, {.audio = reference::AudioMode::RealTime,
                .outside = reach == network::RigReach::Nothing ? nullptr : &io::thisComputer(),
                .trunkKey = qgetenv("SIGNALBOX_TRUNK_KEY")});
    if (!host)
        return failure(host.error().message);
    return std::make_unique<PlantRig>(std::move(*host), std::move(*file), clock);
}

PlantRig::PlantRig(std::unique_ptr<PlantHost> host, standard::NetworkFile file, Clock& clock)
    : m_host(std::move(host)),
      m_file(std::move(file)),
      m_firstUnits(m_host->firstUnits()),
      m_collector(clock, [this] { collectSignalling(); })
{
    begin();
}

PlantRig::PlantRig(Plant& plant, standard::NetworkFile file, Clock& clock)
    : m_plant(&plant),
      m_file(std::move(file)),
      m_firstUnits(plant.units()),
      m_collector(clock, [this] { collectSignalling(); })
{
    begin();
}

template <typename Work, typename Done>
void PlantRig::edit(const Work& work, Done done, bool needsSaving)
{
    call(
        [work](Plant& plant) {
            auto result = work(plant);
            return std::tuple(std::move(result), plant.units(), plant.cables());
        },
        [this, done = std::move(done), needsSaving](const auto& outcome) {
            const auto& [result, units, cables] = outcome;
            m_edits += result && needsSaving ? 1 : 0;
            takeStock(units, cables);
            done(result);
        });
}

void PlantRig::begin()
{
    takeStock(m_firstUnits, {});
    call([](const Plant& plant) { return plant.cables(); },
         [this](const auto& cables) { takeStock({}, cables); });
    m_collector.start({});
}

void PlantRig::takeStock(const std::vector<reference::UnitInfo>& units,
                         const std::vector<reference::CableInfo>& cables)
{
    for (const reference::UnitInfo& unit : units) {
        m_ids.insert(unit.endpoint.toString(), unit.id);
        m_addresses.insert(unit.id, unit.endpoint.toString());
    }
    m_cables.clear();
    for (const auto& [from, to, faults] : cables)
        m_cables.push_back({m_addresses.value(from.unit), from.block, m_addresses.value(to.unit), to.block,
                            worstOf(faults)});
    emit changed();
}

void PlantRig::collectSignalling()
{
    call([after = m_lastSerial](const Plant& plant) { return plant.signallingLog(after); },
         [this](const std::vector<reference::SignallingRecord>& log) {
             m_collector.start(Duration(250));
             if (log.empty())
                 return;
             m_lastSerial = log.back().serial;
             std::vector<network::SignallingRecord> records;
             records.reserve(log.size());
             for (const reference::SignallingRecord& each : log)
                 records.push_back({each.time, m_addresses.value(each.from.unit),
                                    m_addresses.value(each.to.unit), each.octets});
             emit signalled(records);
         });
}

void PlantRig::attach(network::Terminal& terminal)
{
    connect(&terminal, &network::Terminal::unitAdded, this, [this, &terminal](network::UnitId id) {
        const network::Unit& unit = *terminal.unit(id);
        if (const auto place = static_cast<std::size_t>(idOf(unit)); place < m_file.units.size())
            terminal.annotations().addNotes(unit,
                                            m_file.units[place].extras.value(annotationsKey).toObject());
    });
    const QJsonObject settings = m_file.extras.value(settingsKey).toObject();
    for (auto setting = settings.begin(); setting != settings.end(); ++setting)
        terminal.annotations().setSetting(setting.key(), setting.value());
    connectToPlant(terminal, m_file, m_firstUnits);
}

reference::UnitId PlantRig::idOf(const network::Unit& unit) const
{
    return m_ids.value(unit.address(), -1);
}

bool PlantRig::runs(const network::Unit& unit) const
{
    return m_ids.contains(unit.address());
}

void PlantRig::addBlock(const network::Unit& unit, const network::BlockRecipe& recipe, Handler<BlockId> done)
{
    const reference::NewBlock block{recipe.kind, recipe.channels, recipe.direction, recipe.inputs};
    edit([id = idOf(unit), block](Plant& plant) { return plant.addBlock(id, block); }, std::move(done));
}

void PlantRig::removeBlock(const network::Unit& unit, BlockId block, Handler<void> done)
{
    edit([id = idOf(unit), block](Plant& plant) { return plant.removeBlock(id, block); }, std::move(done));
}

void PlantRig::addUnit(const QString& name, bool isSwitch, Handler<QString> done)
{
    edit([name, isSwitch](Plant& plant) { return startUnit(plant, name, isSwitch); }, std::move(done));
}

void PlantRig::addCable(const network::Unit& from, const network::Unit& to, Handler<void> done)
{
    edit([first = idOf(from), second = idOf(to)](
             Plant& plant) { return plant.addCable({first}, {second}).map([](const auto&) {}); },
         std::move(done));
}

void PlantRig::removeCable(const network::Unit& unit, BlockId port, Handler<void> done)
{
    edit([id = idOf(unit), port](Plant& plant) { return plant.removeCable({id, port}); }, std::move(done));
}

void PlantRig::setCableFault(const network::Unit& unit, BlockId port, CableFault fault, Handler<void> done)
{
    edit([id = idOf(unit), port,
          fault](Plant& plant) { return plant.setCableFaults({id, port}, faultsFor(fault)); },
         std::move(done), false);
}

void PlantRig::save(const QString& path, const network::Terminal& terminal, Handler<void> done)
{
    QHash<reference::UnitId, QJsonObject> notes;
    for (const network::Unit* unit : terminal.units())
        notes.insert(idOf(*unit), terminal.annotations().notesOf(*unit));
    const auto write =
        [path, notes,
         settings = terminal.annotations().toJson().value(settingsKey).toObject()](const Plant& plant) {
            standard::NetworkFile file = plant.toFile();
            file.extras.insert(settingsKey, settings);
            std::size_t place = 0;
            for (const reference::UnitInfo& unit : plant.units()) {
                QJsonObject& extras = file.units.at(place++).extras;
                if (notes.contains(unit.id))
                    extras.insert(annotationsKey, notes[unit.id]);
            }
            return file.save(path);
        };
    call(write, [this, done = std::move(done), edits = m_edits](const Result<void>& saved) {
        if (saved)
            m_savedEdits = edits;
        done(saved);
    });
}

} // namespace signalbox::app
