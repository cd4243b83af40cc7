#include "model/reference/unit/StatusPublisher.h"

#include "model/reference/Surroundings.h"
#include "model/reference/Unit.h"
#include "model/reference/blocks/PortBlocks.h"

#include <algorithm>

namespace signalbox::reference {

using standard::PageGroup;

namespace {

/// Long enough for its peaks to have heard some audio.
constexpr Duration longestWaitForFirstPage{100};

Duration periodOf(int pagesPerMinute)
{
    return Duration((60000 + pagesPerMinute / 2) / pagesPerMinute);
}

auto findSubscriber(auto& subscribers, standard::status::Subscription subscription,
                    const snmp::Requester& requester)
{
    const snmp::Endpoint to{requester.from.address, subscription.udpPort};
    return std::ranges::find_if(subscribers, [&](const auto& subscriber) {
        return subscriber.group == subscription.group && subscriber.address.from == to;
    });
}

} // namespace

StatusPublisher::Subscriber::Subscriber(StatusPublisher& publisher, PageGroup group, snmp::Requester address)
    : group(group),
      address(std::move(address)),
      pace(publisher.m_unit.clock(), [this, &publisher] { publisher.broadcast(*this); }),
      lease(publisher.m_unit.clock(), [this, &publisher] { publisher.drop(*this); })
{
}

Refusal StatusPublisher::check(Subscription subscription, const snmp::Value& rate,
                               const snmp::Requester& requester, std::size_t& added) const
{
    if (rate.type() != snmp::Value::Type::Integer)
        return ErrorStatus::WrongType;
    if (*rate.number() < 0 || *rate.number() > standard::status::highestRate)
        return ErrorStatus::WrongValue;
    if (*rate.number() > 0 && rateOf(subscription, requester) == 0 &&
        m_subscribers.size() + ++added > mostSubscriptions)
        return ErrorStatus::ResourceUnavailable;
    return std::nullopt;
}

int StatusPublisher::rateOf(Subscription subscription, const snmp::Requester& requester) const
{
    const auto found = findSubscriber(m_subscribers, subscription, requester);
    return found == m_subscribers.end() ? 0 : found->rate;
}

void StatusPublisher::subscribe(Subscription subscription, int rate, const snmp::Requester& requester)
{
    auto found = findSubscriber(m_subscribers, subscription, requester);
    if (rate == 0) {
        if (found != m_subscribers.end())
            m_subscribers.erase(found);
        return;
    }
    if (found == m_subscribers.end()) {
        collectPeaks(); // What happened before now is for the others only.
        found = m_subscribers.emplace(m_subscribers.end(), *this, subscription.group,
                                      snmp::Requester{{requester.from.address, subscription.udpPort}, {}});
    }
    found->address.community = requester.community;
    found->address.user = requester.user;
    found->lease.start(standard::status::lease);
    if (std::exchange(found->rate, rate) == rate)
        return;
    if (found->broadcasts == 0)
        found->pace.start(std::min(periodOf(rate), longestWaitForFirstPage));
    else
        found->pace.repeat(periodOf(rate));
}

void StatusPublisher::drop(const Subscriber& subscriber)
{
    m_subscribers.remove_if([&](const Subscriber& each) { return &each == &subscriber; });
}

void StatusPublisher::collectPeaks()
{
    for (const auto& [id, block] : m_unit.blocks()) {
        auto* const port = dynamic_cast<PortBlock*>(block.get());
        if (!port)
            continue;
        const std::vector<float> peaks = port->takePeaks();
        for (Subscriber& subscriber : m_subscribers) {
            if (subscriber.group != PageGroup::Ports)
                continue;
            std::vector<float>& held = subscriber.peaks[id];
            held.resize(peaks.size());
            std::ranges::transform(held, peaks, held.begin(),
                                   [](float a, float b) { return std::max(a, b); });
        }
    }
}

void StatusPublisher::broadcast(Subscriber& subscriber)
{
    const bool ports = subscriber.group == PageGroup::Ports;
    if (ports)
        collectPeaks();
    // The AES3 page goes out at half the base rate (Part 2, 6.5.1).
    const bool withBlockPages = !ports || subscriber.broadcasts % 2 == 0;
    if (subscriber.broadcasts++ == 0)
        subscriber.pace.repeat(periodOf(subscriber.rate));

    std::vector<standard::StatusPage> pages;
    for (const auto& [id, peaks] : std::exchange(subscriber.peaks, {})) {
        if (const auto* port = dynamic_cast<const PortBlock*>(m_unit.block(id)))
            pages.emplace_back(port->portPage(peaks));
    }
    for (const auto& [id, block] : m_unit.blocks()) {
        if (auto page = withBlockPages ? block->page(subscriber.group) : std::nullopt)
            pages.push_back(std::move(*page));
    }

    const auto upTime = static_cast<std::uint32_t>(*m_unit.objects().read(snmp::sysUpTimeOid()).number());
    // Version 3's headers, with the longest signature.
    constexpr qsizetype securityOverhead = 160;
    const snmp::Requester& to = subscriber.address;
    const qsizetype overhead = to.user.isEmpty() ? to.community.size() : to.user.size() + securityOverhead;
    for (snmp::Bindings& bindings : standard::status::packPages(pages, overhead)) {
        m_unit.surroundings().responder.notify(m_unit.agent(), subscriber.address, upTime,
                                               standard::oidOf(subscriber.group), std::move(bindings));
    }
}

} // namespace signalbox::reference
