#include "model/standard/codec/Signalling.h"

#include "model/standard/codec/Octets.h"
#include "snmp/Ber.h"

#include <QCoreApplication>
#include <QTimeZone>

#include <algorithm>

namespace signalbox::standard::signalling {
namespace {

struct FramingText {
    Q_DECLARE_TR_FUNCTIONS(FramingText)
};

constexpr unsigned topBit = 0x80;
constexpr int deepestNesting = 8;
constexpr unsigned causeCodedAsOid = 0;
constexpr unsigned causeCodedAsQ850 = 2;
/// Times are counted in TAI, which has been this far ahead of UTC since 2017.
constexpr std::int64_t taiLeadMilliseconds = 37'000;

QByteArray oneOctet(unsigned value)
{
    return {1, static_cast<char>(value)};
}

unsigned firstOctetOf(const Element& element)
{
    return OctetReader(element.value).u8();
}

bool carriesRouteId(MessageType type)
{
    return type >= MessageType::FindRoute && type <= MessageType::CheckFlow && type != MessageType::ClearDown;
}

bool appendElements(QByteArray& out, const std::vector<Element>& elements)
{
    for (const Element& element : elements) {
        const bool nests = !element.children.empty();
        QByteArray body = element.value;
        if (nests) {
            body.prepend(static_cast<char>(element.value.size()));
            if (element.value.size() > 0xFF || !appendElements(body, element.children))
                return false;
        }
        if (body.size() > 0xFFFF)
            return false;
        out += oneOctet(static_cast<unsigned>(element.type) | (nests ? topBit : 0U));
        appendNumber(out, static_cast<std::uint64_t>(body.size()), 2);
        out += body;
    }
    return true;
}

Result<std::vector<Element>> decodeElements(QByteArrayView octets, int depth)
{
    if (depth > deepestNesting)
        return failure(FramingText::tr("Elements are nested more than %1 deep.").arg(deepestNesting));
    std::vector<Element> elements;
    for (OctetReader reader(octets); !reader.atEnd();) {
        const unsigned tag = reader.u8();
        const bool nests = (tag & topBit) != 0;
        OctetReader body(reader.take(reader.u16()));
        const QByteArrayView value = body.take(nests ? body.u8() : body.rest().size());
        if (reader.overran() || body.overran())
            return failure(FramingText::tr("An element of type %1 is cut short.").arg(tag & ~topBit));

        Element& element = elements.emplace_back();
        element.type = static_cast<ElementType>(tag & ~topBit);
        element.value = value.toByteArray();
        if (!body.atEnd()) {
            auto children = decodeElements(body.rest(), depth + 1);
            if (!children)
                return children;
            element.children = std::move(*children);
        }
    }
    return elements;
}

} // namespace

Element Element::ofNumber(ElementType type, std::uint32_t number, int width)
{
    Element element{type};
    appendNumber(element.value, number, width);
    return element;
}

Element Element::ofText(ElementType type, const QString& text)
{
    return {type, text.toUtf8()};
}

Element Element::ofTime(ElementType type, const QDateTime& time)
{
    const auto milliseconds =
        static_cast<std::uint64_t>(std::max<std::int64_t>(time.toMSecsSinceEpoch() + taiLeadMilliseconds, 0));
    Element element{type};
    appendNumber(element.value, milliseconds / 1000, 5);
    appendNumber(element.value, milliseconds % 1000 * 1'000'000, 4);
    return element;
}

Element Element::ofDataType(const snmp::Oid& format)
{
    return {ElementType::DataType, snmp::ber::encodeOidContent(format)};
}

Element Element::ofFlow(const FlowDescriptor& flow)
{
    Element element{ElementType::FlowDescriptor,
                    oneOctet((flow.synchronous ? topBit : 0U) | (flow.awayFromOwner ? 2U : 0U) |
                             (flow.towardsOwner ? 1U : 0U))};
    appendNumber(element.value, flow.flow, 3);
    return element;
}

Element Element::ofRoute(const RouteId& route)
{
    return {ElementType::Route, route.encode()};
}

Element Element::ofMulticastRoute(const RouteId& route)
{
    return {ElementType::MulticastRoute, route.encode() + oneOctet(0)};
}

Element Element::ofCause(Cause cause, bool tryAnotherRoute)
{
    return {ElementType::Cause, oneOctet((tryAnotherRoute ? topBit : 0U) | causeCodedAsQ850) +
                                    oneOctet(static_cast<unsigned>(cause))};
}

Element Element::ofCause(const snmp::Oid& cause, bool tryAnotherRoute)
{
    if (const auto known = causeFromOid(cause))
        return ofCause(*known, tryAnotherRoute);
    return {ElementType::Cause,
            oneOctet((tryAnotherRoute ? topBit : 0U) | causeCodedAsOid) + snmp::ber::encodeOidContent(cause)};
}

std::optional<std::uint32_t> Element::number() const
{
    if (value.isEmpty() || value.size() > 4)
        return std::nullopt;
    return static_cast<std::uint32_t>(numberFrom(value));
}

std::optional<QDateTime> Element::time() const
{
    OctetReader reader(value);
    const auto seconds = static_cast<std::int64_t>(numberFrom(reader.take(5)));
    const std::int64_t milliseconds = reader.u32() / 1'000'000;
    if (value.size() != 9 || milliseconds >= 1000)
        return std::nullopt;
    return QDateTime::fromMSecsSinceEpoch(seconds * 1000 + milliseconds - taiLeadMilliseconds,
                                          QTimeZone::utc());
}

std::optional<snmp::Oid> Element::dataType() const
{
    return snmp::ber::decodeOidContent(value);
}

std::optional<FlowDescriptor> Element::flow() const
{
    if (value.size() != 4)
        return std::nullopt;
    const unsigned flags = firstOctetOf(*this);
    return FlowDescriptor{(flags & topBit) != 0, (flags & 1U) != 0, (flags & 2U) != 0, *number() & 0xFFFFFFU};
}

std::optional<RouteId> Element::route() const
{
    const auto id =
        RouteId::decode(type == ElementType::MulticastRoute ? value.left(value.size() - 1) : value);
    return id ? std::optional(*id) : std::nullopt;
}

std::optional<snmp::Oid> Element::cause() const
{
    const unsigned coding = firstOctetOf(*this) & 7U;
    if (coding == causeCodedAsQ850 && value.size() == 2)
        return oidOf(static_cast<Cause>(value.back() & 0x7F));
    if (coding == causeCodedAsOid)
        return snmp::ber::decodeOidContent(value.mid(1));
    return std::nullopt;
}

bool Element::triesAnotherRoute() const
{
    return (firstOctetOf(*this) & topBit) != 0;
}

Message Message::findRoute(MessageClass messageClass, const RouteId& route, std::vector<Element> elements)
{
    return {.messageClass = messageClass, .fixedPart = route.encode(), .elements = std::move(elements)};
}

Message Message::clearDown(std::uint32_t serial, const RouteId& route, Cause cause, bool tryAnotherRoute)
{
    Message message{.type = MessageType::ClearDown, .elements = {Element::ofRoute(route)}};
    appendNumber(message.fixedPart, serial, 3);
    if (cause != Cause::NormalClearing || tryAnotherRoute)
        message.elements.push_back(Element::ofCause(cause, tryAnotherRoute));
    return message;
}

Message Message::acknowledged() const
{
    return {true, messageClass, type, fixedPart};
}

Result<Message> Message::decode(QByteArrayView octets)
{
    OctetReader reader(octets);
    const unsigned header = reader.u8();
    Message message{(header & topBit) != 0, static_cast<MessageClass>(header >> 5U & 3U),
                    static_cast<MessageType>(header & 0x1FU), reader.take(reader.u8()).toByteArray()};
    if (reader.overran())
        return failure(FramingText::tr("The message ends inside its header or its fixed part."));
    if (carriesRouteId(message.type)) {
        if (const auto route = RouteId::decode(message.fixedPart); !route)
            return failure(route.error());
    } else if (message.type == MessageType::ClearDown && message.fixedPart.size() != 3) {
        return failure(FramingText::tr("The serial number of a ClearDown takes 3 octets, not %1.")
                           .arg(message.fixedPart.size()));
    }
    auto elements = decodeElements(reader.rest(), 1);
    if (!elements)
        return failure(elements.error());
    message.elements = std::move(*elements);
    return message;
}

QByteArray Message::encode() const
{
    QByteArray octets = oneOctet((acknowledgement ? topBit : 0U) | static_cast<unsigned>(messageClass) << 5U |
                                 static_cast<unsigned>(type));
    octets.append(static_cast<char>(fixedPart.size())).append(fixedPart);
    return fixedPart.size() <= 0xFF && appendElements(octets, elements) ? octets : QByteArray();
}

const Element* Message::find(ElementType wanted) const
{
    const auto element = std::ranges::find(elements, wanted, &Element::type);
    return element == elements.end() ? nullptr : &*element;
}

std::optional<RouteId> Message::route() const
{
    if (carriesRouteId(type))
        return Element{ElementType::Route, fixedPart}.route();
    const Element* element = find(ElementType::Route);
    return element ? element->route() : std::nullopt;
}

std::uint32_t Message::serial() const
{
    return static_cast<std::uint32_t>(numberFrom(fixedPart.left(3)));
}

snmp::Oid Message::cause() const
{
    const Element* element = find(ElementType::Cause);
    if (!element)
        return oidOf(Cause::NormalClearing);
    return element->cause().value_or(oidOf(Cause::NormalUnspecified));
}

} // namespace signalbox::standard::signalling
