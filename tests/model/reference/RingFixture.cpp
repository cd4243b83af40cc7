#include "tests/model/reference/RingFixture.h"

#include "model/standard/objects/ValueText.h"

namespace signalbox::test {

using namespace standard;

NetworkFile RingFixture::network()
{
    QByteArray units =
        R"({"address": "Studio", "objects": {"unitIdentifier.0": "0200000000000051", "aPortName.1": "Noise",
        "aPortName.2": "Tone", "aes3UserData.2.1": "5369676e616c626f7800000000000000000000000000ff01",
        "aPortFormat.3": "1.0.62379.2.2.1.2.1.1", "aLimiterThreshold.4": -2400, "connTxBlockId.4.1": 2},
        "signals": {"1": {"noise": "white", "level": -0.1}, "2": {"sine": 997}, "3": {"sine": 440}}})";
    for (const QByteArray name : {"Desk", "Booth", "Mast"}) {
        units += R"(, {"address": ")" + name + R"(", "layout": ")" +
                 (name == "Desk" ? "draft" : "published") + R"(", "objects": {
            "aPortDirection.1": 2, "aPortDirection.2": 2, "aPortDirection.3": 2, "connTxBlockId.3.1": 4, "aMixerInputLevel.4.2": 0,
            "aPortDirection.5": 1, "connTxBlockId.4.1": 5}})";
    }
    units +=
        R"(, {"address": "A", "objects": {}}, {"address": "B", "layout": "draft", "objects": {}}, {"address": "C", "objects": {}})";
    return networkOf(
        units,
        R"({"from": "A", "fromPort": 1, "to": "B", "toPort": 2}, {"from": "B", "fromPort": 1, "to": "C", "toPort": 2},
        {"from": "C", "fromPort": 1, "to": "A", "toPort": 2}, {"from": "Studio", "fromPort": 9, "to": "A", "toPort": 3},
        {"from": "Desk", "fromPort": 9, "to": "B", "toPort": 3}, {"from": "Booth", "fromPort": 9, "to": "B", "toPort": 4},
        {"from": "Mast", "fromPort": 9, "to": "C", "toPort": 3})");
}

RingFixture::Call RingFixture::prepare(int unit, std::uint32_t block, std::uint32_t source,
                                       const QString& more, Privilege privilege)
{
    const QByteArray id = QByteArray::fromHex(get(unit, "unitNextCallId.0", privilege).toString().toLatin1());
    const Call call{unit, obj::udState(id).index.toString()};
    const QString columns =
        QString(
            "udDestBlockId=%1 udSourceAddrType=1.0.62379.5.2.2 udSourceAddress=000905020000000000005109%2 %3")
            .arg(block)
            .arg(source, 8, 16, QChar('0'))
            .arg(more);
    if (write(call, columns.trimmed(), privilege) != snmp::ErrorStatus::NoError)
        qFatal("Refused: %s", qPrintable(columns));
    return call;
}

RingFixture::Call RingFixture::take(int unit, std::uint32_t block, std::uint32_t source, const QString& more,
                                    Privilege privilege)
{
    const Call call = prepare(unit, block, source, more, privilege);
    write(call, "udState=readyToConnect", privilege);
    clock.advance(std::chrono::milliseconds(60));
    return call;
}

snmp::ErrorStatus RingFixture::write(const Call& call, const QString& columns, Privilege privilege)
{
    return set(call.unit, QString(columns).replace('=', '.' + call.row + '='), privilege);
}

QString RingFixture::state(const Call& call)
{
    const QJsonValue state = read(call, "udState");
    return state.isUndefined() ? "gone" : typedValue(&obj::udState, snmp::Value(state.toInt()));
}

std::optional<Cause> RingFixture::cause(const Call& call)
{
    return causeFromOid(snmp::Oid::parse(read(call, "udCause").toString()).value());
}

QList<int> RingFixture::sendingPorts(int unit)
{
    QList<int> ports;
    for (const auto port : column(unit, obj::usBlockId))
        ports << port.toInt();
    std::sort(ports.begin(), ports.end());
    return ports;
}

void RingFixture::setFaults(int unit, std::uint32_t port, const reference::CableFaults& faults)
{
    if (const auto done = plant->setCableFaults({unit, {port}}, faults); !done)
        qFatal("%s", qPrintable(done.error()));
}

} // namespace signalbox::test
