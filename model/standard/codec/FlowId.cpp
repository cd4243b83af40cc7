#include "model/standard/codec/FlowId.h"

#include "model/standard/codec/Octets.h"

#include <QCoreApplication>

namespace signalbox::standard {
namespace {

struct FlowText {
    Q_DECLARE_TR_FUNCTIONS(FlowText)
};

constexpr qsizetype routeIdSize = 13;

} // namespace

Result<RouteId> RouteId::decode(QByteArrayView octets)
{
    if (octets.size() != routeIdSize)
        return failure(FlowText::tr("A route identifier takes 13 octets, not %1.").arg(octets.size()));
    OctetReader reader(octets);
    const RouteId id{
        {numberFrom(reader.take(8))}, reader.u32(), static_cast<std::uint8_t>(reader.u8() >> 1U)};
    if (id.call == 0)
        return failure(FlowText::tr("A call reference may not be zero."));
    return id;
}

QByteArray RouteId::encode() const
{
    QByteArray octets = owner.toOctets();
    appendNumber(octets, call, 4);
    appendNumber(octets, std::uint64_t{route} << 1U, 1);
    return octets;
}

QString RouteId::describe() const
{
    return FlowText::tr("call %1 of %2, %3")
        .arg(QString::number(call), owner.toString(),
             route == 0 ? FlowText::tr("all routes") : FlowText::tr("route %1").arg(route));
}

Result<FlowId> FlowId::decode(QByteArrayView octets)
{
    if (octets.size() != size)
        return failure(FlowText::tr("A flow identifier takes 16 octets, not %1.").arg(octets.size()));
    const auto route = RouteId::decode(octets.first(routeIdSize));
    if (!route)
        return failure(route.error());
    const FlowId id{*route, (octets[routeIdSize - 1] & 1) != 0,
                    static_cast<std::uint32_t>(numberFrom(octets.last(3)))};
    if (id.flow == 0 && id.towardsOwner)
        return failure(FlowText::tr("Flow reference zero with the direction bit set is reserved."));
    return id;
}

QByteArray FlowId::encode() const
{
    QByteArray octets = route.encode();
    octets.back() = static_cast<char>(octets.back() | (towardsOwner ? 1 : 0));
    appendNumber(octets, flow, 3);
    return octets;
}

QString FlowId::describe() const
{
    if (flow == 0)
        return FlowText::tr("%1, all flows").arg(route.describe());
    return (towardsOwner ? FlowText::tr("%1, flow %2 towards the owner")
                         : FlowText::tr("%1, flow %2 away from the owner"))
        .arg(route.describe())
        .arg(flow);
}

QByteArray rowIndexForCallId(const QByteArray& handedOut)
{
    return handedOut.size() == FlowId::callIdSize ? handedOut + QByteArray::fromHex("03000001") : handedOut;
}

} // namespace signalbox::standard
