#include "model/reference/file/KeptState.h"

#include "model/reference/Unit.h"
#include "model/reference/file/Identifiers.h"
#include "model/reference/file/OutsideKeys.h"

#include <QDir>
#include <QJsonArray>

namespace signalbox::reference {

namespace {

using standard::NetworkFile;

/// How a unit of the file is known from one run to the next.
QString keyInFile(const NetworkFile::Unit& unit, std::size_t position)
{
    for (const QString& key :
         {QString(unit.objects.get(obj::unitIdentifier()).value_or(QByteArray()).toHex()),
          unit.objects.get(obj::unitName()).value_or(QString()), unit.address}) {
        if (!key.isEmpty())
            return key;
    }
    return QString::number(position + 1);
}

/// A port's direction belongs to its device, and so to the file. One that has changed begins afresh.
standard::ObjectStore withoutTurnedPorts(standard::ObjectStore kept, const NetworkFile::Unit& unit)
{
    for (const QString& number : unit.extras.value("devices").toObject().keys()) {
        const BlockId port{number.toUInt()};
        if (kept.get(obj::aPortDirection(port)) == directionOfDevicePort(unit.objects, unit.extras, port))
            continue;
        for (const auto& [key, value] : standard::ObjectStore(kept)) {
            if (key.block() == port)
                kept.erase(key);
        }
        for (const auto& [input, output] : wiresIn(kept)) {
            if (output.block == port)
                kept.set(obj::connTxBlockId(input.block, input.number).to({}));
        }
    }
    return kept;
}

/// Returns the objects for which the file has another value.
QStringList layOver(NetworkFile::Unit& unit, const NetworkFile::Unit& kept)
{
    const standard::ObjectStore given = unit.objects;
    for (const auto& [key, value] : given.table(obj::unitCallDestList))
        unit.objects.erase(key);
    QStringList overridden;
    for (const auto& [key, value] : withoutTurnedPorts(kept.objects, unit)) {
        if (const snmp::Value* inFile = unit.objects.find(key); inFile && *inFile != value)
            overridden << key.toString();
        unit.objects.set({key, value});
    }
    // The file's calls were made on the first run. Making them again would undo every take since.
    unit.extras.remove("calls");
    unit.extras["boots"] = kept.extras.value("boots").toInt();
    QJsonObject channels = unit.extras.value("channels").toObject();
    const QJsonObject keptChannels = kept.extras.value("channels").toObject();
    for (auto entry = keptChannels.begin(); entry != keptChannels.end(); ++entry)
        channels[entry.key()] = *entry;
    if (!channels.isEmpty())
        unit.extras["channels"] = channels;
    return overridden;
}

NetworkFile::Unit settingsOf(Unit& unit, const QJsonValue& key)
{
    const NetworkFile::Unit whole = unit.describe();
    const Destinations::Feeds feeds = unit.destinations().rememberedFeeds();
    NetworkFile::Unit kept{.layout = whole.layout, .extras = {{"of", key}, {"boots", unit.engineBoots()}}};
    for (const auto& [object, value] : whole.objects) {
        const standard::Table* const table = object.def ? object.def->table : nullptr;
        const bool followsCalls = (table == &obj::connectorTable || table == &obj::modeTable) &&
                                  unit.networkPorts().contains(*object.block());
        const bool isPassingCall = table == &obj::unitCallDestList &&
                                   !feeds.contains(std::get<0>(*obj::udState.split(object.index)));
        if (UnitObjects::isSetting(object) && !followsCalls && !isPassingCall)
            kept.objects.set({object, value});
    }
    // A wire from a call is kept with the call, since the network port's output will have another number.
    for (const auto& [input, output] : wiresIn(kept.objects)) {
        if (unit.networkPorts().contains(output.block)) {
            kept.objects.set(obj::connTxBlockId(input.block, input.number).to({}));
            kept.objects.set(obj::connTxBlockOutput(input.block, input.number).to(0));
        }
    }
    QJsonObject fed;
    for (const auto& [id, inputs] : feeds) {
        kept.objects.set(obj::udState(id).to(standard::CallState::ReadyToConnect));
        QJsonArray list;
        for (const Pin input : inputs)
            list.append(QJsonArray{qint64{input.block.value}, input.number});
        fed[id.toHex()] = list;
    }
    kept.extras["feeds"] = fed;
    if (whole.extras.contains("channels"))
        kept.extras["channels"] = whole.extras.value("channels");
    return kept;
}

} // namespace

KeptState::KeptState(const QString& folder)
    : m_path(QDir(folder).filePath("state.json")), m_lock(QDir(folder).filePath("lock"))
{
    m_lock.setStaleLockTime(0); // Only the death of its process ends a lock.
}

Result<std::unique_ptr<KeptState>> KeptState::open(const QString& folder)
{
    if (!QDir().mkpath(folder))
        return failure(tr("Cannot make the folder \"%1\" for the units' state.").arg(folder));
    std::unique_ptr<KeptState> state(new KeptState(folder));
    // A power cut may leave a lock that Qt cannot judge. That of a living process cannot be removed.
    QLockFile& lock = state->m_lock;
    const bool isLocked = lock.tryLock() || (lock.removeStaleLockFile() && lock.tryLock());
    // A full disk cannot hold a lock either, and must not keep a unit off air.
    if (!isLocked && lock.error() == QLockFile::LockFailedError)
        return failure(tr("Another program is keeping its state in %1.").arg(folder));
    if (lock.error() == QLockFile::PermissionError)
        return failure(tr("This user may not write in %1.").arg(folder));
    if (!QFile::exists(state->m_path))
        return state;
    auto kept = NetworkFile::load(state->m_path);
    if (!kept)
        return failure(tr("%1 Mend it, or move it away to start afresh.").arg(kept.error()));
    state->m_kept = std::move(*kept);
    return state;
}

QStringList KeptState::applyTo(NetworkFile& file)
{
    QStringList overridden;
    // A lone unit is itself, whatever the file now calls it.
    const bool isLone = file.units.size() == 1 && m_kept.units.size() == 1;
    for (NetworkFile::Unit& unit : file.units) {
        const QString key = keyInFile(unit, m_places.size());
        std::size_t place = 0;
        while (place < m_kept.units.size() && !isLone &&
               (m_kept.units[place].extras.value("of") != key || std::ranges::count(m_places, place) > 0))
            ++place;
        if (place < m_kept.units.size())
            overridden += layOver(unit, m_kept.units[place]);
        else
            m_kept.units.emplace_back();
        if (!unit.objects.contains(obj::unitIdentifier()))
            unit.objects.set(obj::unitIdentifier().to(randomIdentifier().toOctets()));
        m_kept.units[place].extras["of"] = key;
        m_places.push_back(place);
    }
    m_revisions.resize(m_places.size());
    return overridden;
}

Destinations::Feeds KeptState::feedsOf(std::size_t position) const
{
    Destinations::Feeds feeds;
    const QJsonObject fed = m_kept.units[m_places[position]].extras.value("feeds").toObject();
    for (auto call = fed.begin(); call != fed.end(); ++call) {
        for (const auto input : call->toArray())
            feeds[QByteArray::fromHex(call.key().toLatin1())].push_back(
                {{static_cast<std::uint32_t>(input.toArray().at(0).toInt())}, input.toArray().at(1).toInt()});
    }
    return feeds;
}

void KeptState::keep(const std::vector<Unit*>& units)
{
    if (m_writing.valid()) {
        if (m_writing.wait_for(Duration(0)) != std::future_status::ready)
            return;
        const Result<void> written = m_writing.get();
        m_problem = written ? QString() : written.error();
        m_isWritten = written.has_value();
    }
    for (std::size_t position = 0; position < m_places.size(); ++position) {
        const std::uint64_t revision = units.at(position)->objects().revision();
        if (std::exchange(m_revisions[position], revision) == revision)
            continue;
        NetworkFile::Unit& kept = m_kept.units[m_places[position]];
        NetworkFile::Unit now = settingsOf(*units[position], kept.extras.value("of"));
        m_isWritten = m_isWritten && now.objects == kept.objects && now.extras == kept.extras;
        kept = std::move(now);
    }
    if (!m_isWritten)
        m_writing =
            std::async(std::launch::async, [file = m_kept, path = m_path] { return file.save(path); });
}

void KeptState::keepNow(const std::vector<Unit*>& units)
{
    // The first round begins to write what is new, and the second learns how that went.
    for (int round = 0; round < 2; ++round) {
        if (m_writing.valid())
            m_writing.wait();
        keep(units);
    }
}

} // namespace signalbox::reference
