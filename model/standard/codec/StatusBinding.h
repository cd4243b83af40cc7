#pragma once

#include "model/standard/codec/StatusPage.h"
#include "snmp/Oid.h"
#include "snmp/Result.h"
#include "snmp/Value.h"

#include <chrono>
#include <cstdint>
#include <optional>
#include <span>
#include <vector>

/// How status pages travel over UDP. The standards leave that to each network, so this binding is our own.
namespace signalbox::standard::status {

/// 1.3.6.1.4.1.8072.9999.9999.62379, under Net-SNMP's arc for local use.
snmp::Oid privateRoot();

/// Pages a minute. A rate of 0 ends a subscription.
inline constexpr int highestRate = 3000;
/// A subscription lapses this long after the last Set.
inline constexpr std::chrono::seconds lease{30};
inline constexpr qsizetype maxMessageSize = 1400;

/// The object that a subscriber sets to its page rate.
struct Subscription {
    PageGroup group = PageGroup::Ports;
    std::uint16_t udpPort = 0;

    /// The root of all such objects.
    static snmp::Oid root();
    static std::optional<Subscription> fromOid(const snmp::Oid& oid);
    snmp::Oid toOid() const;
    friend bool operator==(Subscription, Subscription) = default;
};

/// The object that carries one page in a notification.
snmp::Oid pageOid(int pageNumber, BlockId block);

/// Packs pages of one group into as few notifications as will hold them. Each list is what follows
/// sysUpTime.0 and snmpTrapOID.0. A port or AES3 page cannot be split, so one that is too long goes alone.
std::vector<snmp::Bindings> packPages(std::span<const StatusPage> pages, qsizetype communitySize);

/// Whether a binding of a notification is one of those that carry pages.
bool carriesPage(const snmp::Binding& binding);
/// Also refuses a page whose header disagrees with the OID that carries it.
Result<StatusPage> unpackPage(PageGroup group, const snmp::Binding& binding);

} // namespace signalbox::standard::status
