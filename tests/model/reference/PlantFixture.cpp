#include "tests/model/reference/PlantFixture.h"

#include "model/standard/objects/ValueText.h"
#include "tests/support/Paths.h"

namespace signalbox::test {

using namespace std::chrono_literals;
using namespace standard;

namespace {

template <typename T>
T required(Result<T> result)
{
    if (!result)
        qFatal("%s", qPrintable(result.error()));
    return std::move(*result);
}

snmp::RequestOptions actingAs(Privilege privilege)
{
    return {.credential = snmp::Credential{
                reference::PlantOptions().communities.at(static_cast<std::size_t>(privilege) - 1)}};
}

} // namespace

NetworkFile networkOf(const QByteArray& units, const QByteArray& links)
{
    return required(NetworkFile::parse(R"({"format": "signalbox-network", "version": 1, "units": [)" + units +
                                       R"(], "links": [)" + links + "]}"));
}

NetworkFile annexE()
{
    return required(NetworkFile::load(sourcePath("tests/data/annex-e.json")));
}

PlantFixture::PlantFixture(const NetworkFile& file, reference::AudioMode audio) : clock(m_ownClock)
{
    start(file, {.audio = audio});
}

PlantFixture::PlantFixture(const NetworkFile& file, ManualClock& shared,
                           const reference::PlantOptions& options)
    : clock(shared)
{
    start(file, options);
}

void PlantFixture::start(const NetworkFile& file, const reference::PlantOptions& options)
{
    plant =
        required(reference::Plant::create(file, clock, options).map_error(&reference::PlantError::message));
    for (const NetworkFile::Unit& unit : file.units)
        m_layouts.push_back(unit.layout);
}

Layout PlantFixture::layoutOf(int unit) const
{
    return std::cmp_less(unit, m_layouts.size()) ? m_layouts[static_cast<std::size_t>(unit)]
                                                 : Layout::Published;
}

snmp::Oid PlantFixture::oidOf(int unit, const ObjectKey& key) const
{
    return standard::oidOf(key, layoutOf(unit)).value();
}

snmp::Session& PlantFixture::session(int unit)
{
    auto& session = m_sessions[unit];
    if (session)
        return *session;
    const auto units = plant->units();
    session = m_client.open(std::ranges::find(units, unit, &reference::UnitInfo::id)->endpoint,
                            {snmp::Version::V2c});
    QObject::connect(
        session.get(), &snmp::Session::notified, [this, unit](const snmp::Notification& notification) {
            for (const snmp::Binding& binding : notification.bindings)
                m_pages[unit].push_back(
                    required(status::unpackPage(pageGroupFromOid(notification.trap).value(), binding)));
        });
    return *session;
}

snmp::Reply PlantFixture::await(const std::function<void(snmp::Session::Handler)>& send)
{
    std::optional<snmp::Reply> reply;
    send([&](const snmp::Reply& given) { reply = given; });
    settle();
    if (!reply)
        clock.advanceUntil([&] { return reply.has_value(); });
    return reply.value();
}

QJsonValue PlantFixture::get(int unit, const QString& object, Privilege privilege)
{
    const ObjectKey key = required(parseKey(object));
    const snmp::Reply reply = await(
        [&](const auto& handler) { session(unit).get({oidOf(unit, key)}, actingAs(privilege), handler); });
    if (!reply.isDone() || !reply.bindings[0].value.exists())
        return QJsonValue::Undefined;
    return toJson(key.def, reply.bindings[0].value);
}

snmp::Reply PlantFixture::set(int unit, const snmp::Bindings& bindings, Privilege privilege)
{
    return await([&](const auto& handler) { session(unit).set(bindings, actingAs(privilege), handler); });
}

snmp::ErrorStatus PlantFixture::set(int unit, const QString& assignments, Privilege privilege)
{
    snmp::Bindings bindings;
    for (const QString& assignment : assignments.split(' ')) {
        const ObjectKey key = required(parseKey(assignment.section('=', 0, 0)));
        bindings.push_back({oidOf(unit, key), required(parseValue(*key.def, assignment.section('=', 1)))});
    }
    const snmp::Reply reply = set(unit, bindings, privilege);
    return reply.isDone() || reply.outcome == snmp::Reply::Outcome::Refused ? reply.error
                                                                            : snmp::ErrorStatus::GenErr;
}

snmp::Bindings PlantFixture::walk(int unit, const snmp::Oid& root)
{
    return await([&](const auto& handler) { session(unit).walk(root, {}, handler); }).bindings;
}

QJsonObject PlantFixture::column(int unit, const ObjectDef& def)
{
    QJsonObject found;
    for (const snmp::Binding& binding : walk(unit, oidOf(unit, {&def, {}})))
        found[keyOf(binding.oid, layoutOf(unit)).index.toString()] = toJson(&def, binding.value);
    return found;
}

snmp::ErrorStatus PlantFixture::subscribe(int unit, PageGroup group, int rate)
{
    const status::Subscription subscription{group, session(unit).notificationPort()};
    return set(unit, {{subscription.toOid(), snmp::Value(rate)}}, Privilege::Listener).error;
}

QList<int> PlantFixture::peaks(int unit, std::uint32_t block)
{
    clock.advance(200ms);
    subscribe(unit, PageGroup::Ports, 600);
    QList<int> found;
    for (const PortPage& page : pages<PortPage>(unit, 100ms)) {
        for (const Level peak : page.block.value == block ? page.peaks : std::vector<Level>())
            found << peak.value;
    }
    subscribe(unit, PageGroup::Ports, 0);
    return found;
}

Samples PlantFixture::listen(int unit, std::uint32_t block, Duration span)
{
    const auto tap = required(plant->tap(unit, {{block}}, std::chrono::duration<double>(span).count()));
    clock.advance(span);
    Samples samples;
    tap->read(samples);
    return samples;
}

} // namespace signalbox::test
