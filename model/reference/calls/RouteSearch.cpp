#include "model/reference/calls/RouteSearch.h"

#include "model/reference/Unit.h"

namespace signalbox::reference {

namespace {

/// Most sources are near, so the whole network is asked only when those nearby have not got it.
constexpr std::uint32_t nearReach = 2;
constexpr std::uint32_t wholeReach = 0x3FFF;
constexpr std::size_t mostSearches = 4096;

} // namespace

void RouteSearch::begin(const RouteId& route, const standard::SourceAddress& source,
                        const std::set<BlockId>& excluded)
{
    start({.route = route, .source = source, .reach = nearReach, .excluded = excluded});
}

void RouteSearch::start(Search search)
{
    spread({m_unit.identifier(), ++m_lastNumber}, std::move(search));
}

void RouteSearch::spread(const RouteId& id, Search search)
{
    using standard::signalling::Element;
    using standard::signalling::ElementType;
    const auto ways = m_unit.networkPorts().waysTo(search.source.unit, search.excluded);
    const bool asks = search.reach > 0 && (search.asker.isNull() || m_searches.size() < mostSearches);
    search.answer = ways.areAll && (asks || ways.ports.empty()) ? Answer::Nowhere : Answer::NotThisWay;
    if (!asks || ways.ports.empty())
        return conclude(id, std::move(search), {});
    const standard::signalling::Message question{
        .type = searchType,
        .fixedPart = id.encode(),
        .elements = {Element::ofRoute(search.route),
                     {ElementType::CalledAddress, search.source.encode()},
                     Element::ofNumber(ElementType::RouteMetric, search.reach - 1, 2)}};
    for (const BlockId port : ways.ports) {
        search.waiting.insert(port);
        m_unit.networkPorts().send(port, question);
    }
    search.began = m_unit.clock().now();
    m_searches.emplace(id, std::move(search));
}

void RouteSearch::receive(BlockId port, const standard::signalling::Message& message)
{
    const auto id = RouteId::decode(message.fixedPart);
    const auto* const answer = message.find(standard::signalling::ElementType::UserData);
    if (id && message.messageClass == standard::signalling::MessageClass::Request)
        onQuestion(port, *id, message);
    else if (id && answer && answer->number() <= static_cast<std::uint32_t>(Answer::Found))
        onAnswer(port, *id, static_cast<Answer>(answer->number().value_or(0)));
}

void RouteSearch::onQuestion(BlockId port, const RouteId& id, const standard::signalling::Message& message)
{
    using standard::signalling::ElementType;
    const auto* const called = message.find(ElementType::CalledAddress);
    const auto* const metric = message.find(ElementType::RouteMetric);
    const auto source = standard::SourceAddress::decode(called ? called->value : QByteArray());
    const auto route = message.route();
    if (!source || !route || !metric || !m_unit.networkPorts().admitsCalls(port))
        return reply(port, id, Answer::NotThisWay);
    // A way that leads back through the request's own path is no way.
    if (id.owner == m_unit.identifier() || m_searches.contains(id) || m_unit.router().carries(*route))
        return reply(port, id, Answer::Nowhere);
    if (m_unit.introduction().answersTo(source->unit) || m_unit.router().canSupply(*source, port))
        return reply(port, id, Answer::Found);
    spread(id, {*route, *source, std::min(metric->number().value_or(0), wholeReach), port, {port}});
}

void RouteSearch::onAnswer(BlockId port, const RouteId& id, Answer answer)
{
    const auto found = m_searches.find(id);
    if (found == m_searches.end() || found->second.waiting.erase(port) == 0)
        return;
    const bool wasConcluded = found->second.answer == Answer::Found;
    found->second.answer = std::max(found->second.answer, answer);
    Search search = found->second;
    // It is kept until all have answered, so that the same question by a longer way is known.
    if (search.waiting.empty())
        m_searches.erase(found);
    if (!wasConcluded && (answer == Answer::Found || search.waiting.empty()))
        conclude(id, std::move(search), answer == Answer::Found ? port : BlockId());
}

void RouteSearch::conclude(const RouteId& id, Search search, BlockId port)
{
    if (!search.asker.isNull()) {
        if (!port.isNull() && m_hints.size() < mostSearches)
            m_hints[search.route] = {port, m_unit.clock().now()};
        reply(search.asker, id, search.answer);
    } else if (search.answer == Answer::NotThisWay && search.reach == nearReach) {
        search.reach = wholeReach;
        start(std::move(search));
    } else {
        m_unit.router().searchEnded(search.route, port, search.answer != Answer::NotThisWay);
    }
}

void RouteSearch::reply(BlockId port, const RouteId& id, Answer answer)
{
    using namespace standard::signalling;
    m_unit.networkPorts().send(
        port, {.messageClass = MessageClass::Response,
               .type = searchType,
               .fixedPart = id.encode(),
               .elements = {Element::ofNumber(ElementType::UserData, static_cast<std::uint32_t>(answer))}});
}

void RouteSearch::linkLost(BlockId port)
{
    std::vector<RouteId> unanswered;
    for (const auto& [id, search] : m_searches) {
        if (search.waiting.contains(port))
            unanswered.push_back(id);
    }
    for (const RouteId& id : unanswered)
        onAnswer(port, id, Answer::NotThisWay);
}

BlockId RouteSearch::takeHint(const RouteId& route)
{
    const auto hint = m_hints.extract(route);
    return hint ? hint.mapped().port : BlockId();
}

void RouteSearch::forgetOld()
{
    const Instant old = m_unit.clock().now() - std::chrono::seconds(5);
    std::erase_if(m_hints, [old](const auto& hint) { return hint.second.heard < old; });
    // A partner may never answer. Whoever asked has given up by now.
    std::erase_if(m_searches, [this](const auto& search) {
        return m_unit.clock().now() - search.second.began > 2 * m_unit.router().answerTimeout();
    });
}

void RouteSearch::clear()
{
    m_searches.clear();
    m_hints.clear();
}

} // namespace signalbox::reference
