#include "model/standard/codec/SignallingText.h"

#include "model/standard/codec/Address.h"
#include "model/standard/codec/AudioFormat.h"
#include "model/standard/codec/Octets.h"

#include <QCoreApplication>
#include <QStringList>

#include <array>
#include <span>

namespace signalbox::standard::signalling {
namespace {

struct MessageText {
    Q_DECLARE_TR_FUNCTIONS(MessageText)
};

template <typename Enum>
QString keywordFrom(std::span<const char* const> keywords, Enum first, Enum value)
{
    const int position = static_cast<int>(value) - static_cast<int>(first);
    if (position < 0 || position >= std::ssize(keywords))
        return QStringLiteral("Type%1").arg(static_cast<int>(value));
    return QString::fromLatin1(keywords[static_cast<std::size_t>(position)]);
}

QString flowWords(const FlowDescriptor& flow)
{
    QStringList words{MessageText::tr("flow %1").arg(flow.flow),
                      flow.synchronous ? MessageText::tr("synchronous") : MessageText::tr("asynchronous")};
    if (flow.towardsOwner)
        words << MessageText::tr("towards the owner");
    if (flow.awayFromOwner)
        words << MessageText::tr("away from the owner");
    return words.join(u", ");
}

std::optional<QString> numberWords(const Element& element)
{
    const auto number = element.number();
    if (!number)
        return std::nullopt;
    if (element.type == ElementType::PrivilegeLevel && *number >= 1 && *number <= 4)
        return nameOf(static_cast<Privilege>(*number));
    if (element.type == ElementType::RouteMetric) // The top two bits are a status.
        return MessageText::tr("link count %1").arg(*number & 0x3FFFU);
    if (element.type == ElementType::AsyncAllocation) // The low three bits protect the label.
        return MessageText::tr("label %1").arg(*number >> 3U);
    return QString::number(*number);
}

std::optional<QString> valueWords(const Element& element)
{
    using enum ElementType;
    switch (element.type) {
    case CalledAddress:
    case CallingAddress:
        if (const auto address = Address::decode(element.value))
            return address->describe();
        break;
    case FlowDescriptor:
        if (const auto flow = element.flow())
            return flowWords(*flow);
        break;
    case DataType:
        if (const auto oid = element.dataType())
            return AudioFormat::fromOid(*oid) ? formatName(*oid) : oid->toString();
        break;
    case StartTime:
    case EndTime:
        if (const auto time = element.time())
            return time->toString(Qt::ISODateWithMs);
        break;
    case ServiceName:
    case SourceName:
    case DestinationName:
        return u'"' + printableText(element.value) + u'"';
    case Password:
        return MessageText::tr("%1 octets, not shown").arg(element.value.size());
    case Importance:
    case PrivilegeLevel:
    case RouteMetric:
    case AsyncAllocation:
    case DestinationCount:
        return numberWords(element);
    case MulticastRoute:
    case Route:
        if (const auto route = element.route())
            return route->describe();
        break;
    case Cause:
        if (const auto cause = element.cause())
            return element.triesAnotherRoute()
                       ? MessageText::tr("%1, try another route").arg(causeName(*cause))
                       : causeName(*cause);
        break;
    default:
        break;
    }
    return std::nullopt;
}

QStringList elementWords(const std::vector<Element>& elements)
{
    QStringList words;
    for (const Element& element : elements) {
        words << QStringLiteral("%1: %2").arg(keywordOf(element.type), describeValue(element));
        if (!element.children.empty())
            words.back() += QStringLiteral(" [%1]").arg(elementWords(element.children).join(u"; "));
    }
    return words;
}

} // namespace

QString keywordOf(MessageType type)
{
    constexpr std::array keywords{"FindRoute",    "ClearDown",  "AddFlow",  "NetworkData",
                                  "EndToEndData", "AsyncSetup", "CheckFlow"};
    return keywordFrom(keywords, MessageType::FindRoute, type);
}

QString keywordOf(MessageClass messageClass)
{
    constexpr std::array keywords{"request", "response", "confirmation", "completion"};
    return keywordFrom(keywords, MessageClass::Request, messageClass);
}

QString keywordOf(ElementType type)
{
    constexpr std::array keywords{"CalledAddress",
                                  "FlowDescriptor",
                                  "DataType",
                                  "StartTime",
                                  "EndTime",
                                  "Importance",
                                  "ServiceName",
                                  "SourceName",
                                  "DestinationName",
                                  "PrivilegeLevel",
                                  "Password",
                                  "Charge",
                                  "CallingAddress",
                                  "RouteMetric",
                                  "SyncParameters",
                                  "AsyncParameters",
                                  "SyncAllocation",
                                  "AsyncAllocation",
                                  "Delay",
                                  "MulticastRoute",
                                  "Cause",
                                  "Route",
                                  "Alternatives",
                                  "Group",
                                  "InterimOffer",
                                  "PathMtu",
                                  "DestinationCount",
                                  "DestinationSelector",
                                  "UserData"};
    return keywordFrom(keywords, ElementType::CalledAddress, type);
}

QString titleOf(const Message& message)
{
    const QString title = keywordOf(message.type) + u' ' + keywordOf(message.messageClass);
    return message.acknowledgement ? MessageText::tr("%1 acknowledged").arg(title) : title;
}

QString describeValue(const Element& element)
{
    return valueWords(element).value_or(spacedHex(element.value));
}

QString describe(const Message& message)
{
    QStringList words{titleOf(message)};
    if (message.type == MessageType::ClearDown)
        words << MessageText::tr("serial %1").arg(message.serial());
    else if (const auto route = message.route())
        words << route->describe();
    return (words + elementWords(message.elements)).join(u"; ");
}

} // namespace signalbox::standard::signalling
