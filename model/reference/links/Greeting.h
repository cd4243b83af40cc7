#pragma once

#include "model/standard/codec/Address.h"
#include "model/standard/codec/Signalling.h"
#include "snmp/Endpoint.h"

namespace signalbox::reference {

/// Types 0 to 4 are left to each kind of link. These are ours.
inline constexpr standard::signalling::MessageType greetingType{1};
inline constexpr standard::signalling::MessageType searchType{2};

/// What a unit tells the partner on one port, when the link comes up and whenever it changes.
struct Greeting {
    standard::Eui64 identifier;
    /// Random, so that two units with one identifier can be told from one unit with two ports.
    std::uint64_t instance = 0;
    /// Where it serves SNMP, and where the network file said that it had.
    snmp::Endpoint endpoint;
    std::optional<snmp::Endpoint> formerEndpoint;
    bool admitsCalls = false;
    /// Otherwise nothing lies beyond it, and it need not be asked the way.
    bool hasOtherLinks = false;
    bool sharesClock = false;
    /// It has a trunk already to another unit with our identifier.
    bool refusesUs = false;

    bool answersTo(const standard::UnitLocator& locator) const;

    standard::signalling::Message toMessage() const;
    static std::optional<Greeting> in(const standard::signalling::Message& message);

    friend bool operator==(const Greeting&, const Greeting&) = default;
};

/// As nPortPartnerAddr holds it.
QByteArray addressOf(const snmp::Endpoint& endpoint);

} // namespace signalbox::reference
