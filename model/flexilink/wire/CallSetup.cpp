#include "model/flexilink/wire/CallSetup.h"

#include "model/standard/codec/Address.h"

#include <QRandomGenerator>

namespace signalbox::flexilink {
namespace {

using namespace standard::signalling;

Element labelElement(Label label)
{
    return Element::ofNumber(ElementType::AsyncAllocation, withCheckBits(label), 2);
}

std::optional<Label> labelIn(const Message& message)
{
    const Element* element = message.find(ElementType::AsyncAllocation);
    if (!element || element->value.size() != 2)
        return std::nullopt;
    return withoutCheckBits(static_cast<std::uint16_t>(*element->number()));
}

QByteArray nonceIn(const Message& message, qsizetype size)
{
    const Element* element = message.find(ElementType::Password);
    return element && element->value.size() == size ? element->value : QByteArray();
}

bool isFindRoute(const Message& message, MessageClass messageClass)
{
    return message.type == MessageType::FindRoute && message.messageClass == messageClass &&
           !message.acknowledgement && message.route();
}

} // namespace

const snmp::Oid& managementDataType()
{
    static const snmp::Oid type{1, 3, 6, 1, 4, 1, 9940, 2, 2, 4};
    return type;
}

Message CallRequest::toMessage() const
{
    // Units are known to take this order, with the label beside the flow descriptor and not inside it.
    std::vector elements{
        Element::ofDataType(managementDataType()),
        Element::ofNumber(ElementType::PrivilegeLevel, static_cast<std::uint32_t>(privilege)),
        labelElement(label),
        Element::ofFlow({.synchronous = false, .towardsOwner = false, .awayFromOwner = true})};
    if (!nonce.isEmpty())
        elements.push_back({ElementType::Password, nonce});
    elements.push_back({ElementType::CalledAddress, standard::Address{{unit}}.encode()});
    return Message::findRoute(MessageClass::Request, route, std::move(elements));
}

std::optional<CallRequest> CallRequest::from(const Message& message)
{
    const Element* dataType = message.find(ElementType::DataType);
    const Element* privilege = message.find(ElementType::PrivilegeLevel);
    const Element* called = message.find(ElementType::CalledAddress);
    const auto label = labelIn(message);
    if (!isFindRoute(message, MessageClass::Request) || !dataType || !called || !label ||
        dataType->dataType() != managementDataType())
        return std::nullopt;
    const auto locator = standard::resolvePartner(standard::addressDomain(), called->value);
    const std::uint32_t level = privilege ? privilege->number().value_or(0) : 1;
    if (!locator || !locator->eui64 || level < 1 || level > 4)
        return std::nullopt;
    return CallRequest{*message.route(), *locator->eui64, static_cast<standard::Privilege>(level), *label,
                       nonceIn(message, clientNonceSize)};
}

Message CallResponse::toMessage() const
{
    std::vector elements{labelElement(label)};
    if (!nonce.isEmpty())
        elements.push_back({ElementType::Password, nonce});
    return Message::findRoute(MessageClass::Response, route, std::move(elements));
}

std::optional<CallResponse> CallResponse::from(const Message& message)
{
    const auto label = labelIn(message);
    if (!isFindRoute(message, MessageClass::Response) || !label)
        return std::nullopt;
    return CallResponse{*message.route(), *label, nonceIn(message, unitNonceSize)};
}

QByteArray makeNonce(qsizetype size)
{
    QByteArray nonce;
    while (nonce.size() < size)
        nonce.append(static_cast<char>(QRandomGenerator::system()->bounded(256)));
    return nonce;
}

} // namespace signalbox::flexilink
