#include "model/reference/file/OutsideKeys.h"

#include "model/reference/file/KeyReading.h"

#include <QUrl>

namespace signalbox::reference {

namespace {

/// Which of two keys it has, if it has exactly one and that holds text.
Result<bool> hasFirstOf(const QJsonObject& json, const QString& first, const QString& second)
{
    if (json.contains(first) == json.contains(second))
        return failure(KeyText::tr("It needs exactly one of \"%1\" and \"%2\".").arg(first, second));
    const QString key = json.contains(first) ? first : second;
    if (json.value(key).toString().trimmed().isEmpty())
        return failure(KeyText::tr("\"%1\" must be text between quotes.").arg(key));
    return key == first;
}

Result<void> readJack(const QJsonObject& json, DevicePlan& device, BlockPins& pins)
{
    constexpr qsizetype longestName = 200;
    device.name = json.value("jack").toString().trimmed();
    if (device.name.contains(':') || device.name.toUtf8().size() > longestName)
        return failure(KeyText::tr(
            "\"jack\" is a short name without a colon. Other programs' ports go in \"connect\"."));
    for (const auto partner : json.contains("connect") ? listIn(json.value("connect")) : QJsonArray()) {
        if (!partner.isString() || (!partner.toString().isEmpty() && !partner.toString().contains(':')))
            return failure(KeyText::tr("\"connect\" must list JACK ports, each as \"client:port\"."));
        device.partners << partner.toString();
    }
    const auto listed = static_cast<int>(device.partners.size());
    if (pins.inputChannels == 0 && listed > 2)
        pins.inputChannels = pins.outputChannels = listed;
    if (pins.inputChannels != 0 && listed > pins.inputChannels)
        return failure(KeyText::tr("\"connect\" lists more ports than the block has channels."));
    return refuseOtherKeys(json, {"jack", "connect"});
}

Result<void> readCard(const QJsonObject& json, DevicePlan& device, BlockPins& pins)
{
    device.kind = io::DeviceSettings::Kind::Card;
    device.name = json.value("card").toString().trimmed();
    for (const auto channel : json.contains("channels") ? listIn(json.value("channels")) : QJsonArray()) {
        const auto number = wholeNumberIn(channel, "channels", 1, mostChannels);
        if (!number)
            return failure(number.error());
        device.channels.push_back(*number);
    }
    if (!device.channels.empty())
        pins.inputChannels = pins.outputChannels = static_cast<int>(device.channels.size());
    return refuseOtherKeys(json, {"card", "channels"});
}

Result<void> readDevice(const QJsonObject& json, BlockPlan& block, DevicePlan& device)
{
    if (block.kind != BlockKind::Port)
        return failure(KeyText::tr("It is not an audio port."));
    if (block.feed)
        return failure(KeyText::tr("A port has a device or a signal, but not both."));
    return hasFirstOf(json, "jack", "card").and_then([&](bool isJack) {
        return isJack ? readJack(json, device, block.pins) : readCard(json, device, block.pins);
    });
}

Result<void> readTrunkAddress(const QString& key, TrunkPlan& trunk)
{
    const QUrl url("//" + trunk.address, QUrl::StrictMode);
    if (!url.isValid() || url.host().isEmpty() || url.port() < 1 || !url.path().isEmpty() || url.hasQuery() ||
        url.hasFragment() || !url.userInfo().isEmpty())
        return failure(
            KeyText::tr("\"%1\" must be an address and a port, as in \"192.0.2.1:17000\".").arg(key));
    const snmp::Endpoint given{QHostAddress(url.host())};
    if (trunk.connection.listens && given.address.isNull())
        return failure(
            KeyText::tr("\"listen\" needs an IP address of this computer, or 0.0.0.0 for them all."));
    if (!trunk.connection.listens && given.isWildcard())
        return failure(KeyText::tr("\"call\" needs the address of the other computer."));
    trunk.connection.host = url.host();
    trunk.connection.port = static_cast<quint16>(url.port());
    return {};
}

Result<void> readTrunk(const QJsonObject& json, const BlockPlan& block, TrunkPlan& trunk)
{
    if (block.kind != BlockKind::NetworkPort)
        return failure(KeyText::tr("It is not a network port."));
    return refuseOtherKeys(json, {"listen", "call", "latency", "resample"})
        .and_then([&] { return hasFirstOf(json, "listen", "call"); })
        .and_then([&](bool listens) {
            const QString key = listens ? "listen" : "call";
            trunk.connection.listens = listens;
            trunk.address = json.value(key).toString().trimmed();
            return readTrunkAddress(key, trunk);
        })
        .and_then([&] { return readFlag(json, "resample", trunk.resamples); })
        .and_then([&] {
            const auto usual = static_cast<int>(trunk.connection.latency.count());
            return wholeNumberIn(json.contains("latency") ? json.value("latency") : usual, "latency", 1,
                                 4000);
        })
        .map([&](int latency) { trunk.connection.latency = Duration(latency); });
}

} // namespace

void addPortsNamedByKeys(UnitPlan& plan)
{
    for (const auto& [key, kind] :
         {std::pair("devices", BlockKind::Port), std::pair("trunks", BlockKind::NetworkPort)}) {
        for (const QString& number : plan.extras.value(key).toObject().keys()) {
            const BlockId id{number.toUInt()};
            if (id.isNull() || id.value > BlockId::highest || plan.objects.contains(obj::blockType(id)))
                continue;
            if (BlockKind& known = plan.blocks[id].kind; known == BlockKind::Unknown)
                known = kind;
        }
    }
    for (const QString& number : plan.extras.value("devices").toObject().keys()) {
        const BlockId id{number.toUInt()};
        if (plan.blocks.contains(id) && plan.blocks[id].kind == BlockKind::Port)
            plan.objects.set(
                obj::aPortDirection(id).to(directionOfDevicePort(plan.objects, plan.extras, id)));
    }
}

standard::Direction directionOfDevicePort(const standard::ObjectStore& objects, const QJsonObject& extras,
                                          BlockId port)
{
    bool isFed = !objects.column(obj::connTxBlockId, port).empty();
    for (const auto call : extras.value("calls").toArray())
        isFed = isFed || call.toObject().value("to").toInteger() == port.value;
    return objects.get(obj::aPortDirection(port))
        .value_or(isFed ? standard::Direction::Output : standard::Direction::Input);
}

Result<void> readOutsideKeys(UnitPlan& plan)
{
    auto read = readByBlock(plan, "devices", [&](const QJsonValue& value, BlockId id, BlockPlan& block) {
                    return readDevice(value.toObject(), block, plan.devices[id]);
                }).and_then([&] {
        return readByBlock(plan, "trunks", [&](const QJsonValue& value, BlockId id, const BlockPlan& block) {
            return readTrunk(value.toObject(), block, plan.trunks[id]);
        });
    });
    if (read && !plan.trunks.empty() && plan.layout == standard::Layout::None)
        return failure(KeyText::tr("A unit whose layout is \"none\" cannot have trunks."));
    return read;
}

} // namespace signalbox::reference
