#include "model/reference/links/Greeting.h"

#include "model/standard/codec/Octets.h"

namespace signalbox::reference {

namespace {

using standard::signalling::ElementType;

constexpr std::array greetingFlags{&Greeting::admitsCalls, &Greeting::hasOtherLinks, &Greeting::sharesClock,
                                   &Greeting::refusesUs};

snmp::Endpoint endpointNamedBy(const standard::UnitLocator& locator)
{
    return {QHostAddress(locator.host), locator.port.value_or(snmp::standardPort)};
}

} // namespace

QByteArray addressOf(const snmp::Endpoint& endpoint)
{
    return standard::Address{{endpoint.address, standard::ProtocolPort{.port = endpoint.port}}}.encode();
}

bool Greeting::answersTo(const standard::UnitLocator& locator) const
{
    // A copy of a real plant has calls that name their sources by the addresses that they had there.
    return locator.eui64 ? locator.eui64 == identifier
                         : endpointNamedBy(locator) == endpoint || endpointNamedBy(locator) == formerEndpoint;
}

standard::signalling::Message Greeting::toMessage() const
{
    standard::signalling::Message message{.type = greetingType, .fixedPart = identifier.toOctets()};
    standard::appendNumber(message.fixedPart, instance, 8);
    unsigned flags = 0;
    for (std::size_t bit = 0; bit < greetingFlags.size(); ++bit)
        flags |= this->*greetingFlags.at(bit) ? 1U << bit : 0U;
    standard::appendNumber(message.fixedPart, flags, 1);
    message.elements.push_back({ElementType::CallingAddress, addressOf(endpoint)});
    if (formerEndpoint)
        message.elements.push_back({ElementType::CallingAddress, addressOf(*formerEndpoint)});
    return message;
}

std::optional<Greeting> Greeting::in(const standard::signalling::Message& message)
{
    standard::OctetReader reader(message.fixedPart);
    Greeting greeting{{standard::numberFrom(reader.take(8))}, standard::numberFrom(reader.take(8))};
    const unsigned flags = reader.u8();
    for (std::size_t bit = 0; bit < greetingFlags.size(); ++bit)
        greeting.*greetingFlags.at(bit) = (flags >> bit & 1U) != 0;
    std::vector<snmp::Endpoint> endpoints;
    for (const auto& element : message.elements) {
        if (element.type != ElementType::CallingAddress)
            continue;
        const auto locator = standard::resolvePartner(standard::addressDomain(), element.value);
        if (!locator || endpointNamedBy(*locator).address.isNull())
            return std::nullopt;
        endpoints.push_back(endpointNamedBy(*locator));
    }
    if (reader.overran() || endpoints.empty())
        return std::nullopt;
    greeting.endpoint = endpoints.front();
    if (endpoints.size() > 1)
        greeting.formerEndpoint = endpoints[1];
    return greeting;
}

} // namespace signalbox::reference
