#pragma once

#include "model/reference/Vocabulary.h"
#include "model/standard/codec/StatusBinding.h"
#include "snmp/Agent.h"
#include "snmp/Clock.h"

#include <list>
#include <map>
#include <vector>

namespace signalbox::reference {

class Unit;

/// Sends a unit's status pages to its subscribers; see docs/status-binding.md.
class StatusPublisher {
public:
    using Subscription = standard::status::Subscription;
    /// Sixteen terminals, each taking all three groups.
    static constexpr std::size_t mostSubscriptions = 48;

    explicit StatusPublisher(Unit& unit) : m_unit(unit) {}

    /// `added` counts the new subscriptions of one request.
    Refusal check(Subscription subscription, const snmp::Value& rate, const snmp::Requester& requester,
                  std::size_t& added) const;
    void subscribe(Subscription subscription, int rate, const snmp::Requester& requester);
    /// 0 where there is no such subscription.
    int rateOf(Subscription subscription, const snmp::Requester& requester) const;
    void clear() { m_subscribers.clear(); }

private:
    struct Subscriber {
        Subscriber(StatusPublisher& publisher, standard::PageGroup group, snmp::Requester address);

        standard::PageGroup group;
        snmp::Requester address;
        int rate = 0;
        std::uint64_t broadcasts = 0;
        /// The highest of each channel since this subscriber's last page.
        std::map<BlockId, std::vector<float>> peaks;
        Timer pace;
        Timer lease;
    };

    void collectPeaks();
    void broadcast(Subscriber& subscriber);
    void drop(const Subscriber& subscriber);

    Unit& m_unit;
    std::list<Subscriber> m_subscribers;
};

} // namespace signalbox::reference
