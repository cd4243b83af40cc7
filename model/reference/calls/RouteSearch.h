#pragma once

#include "model/reference/Vocabulary.h"
#include "model/standard/codec/Address.h"
#include "model/standard/codec/Signalling.h"
#include "snmp/Clock.h"

#include <map>
#include <set>

namespace signalbox::reference {

class Unit;

/// Finds which of several ports leads to a source, or to a switch that has it already. The question spreads
/// from partner to partner, each answers it once, and the first yes wins, so the quickest way is taken. The
/// standards say nothing of routing, so this is our own. It keeps no tables that could grow with the network.
class RouteSearch {
public:
    using RouteId = standard::RouteId;

    explicit RouteSearch(Unit& unit) : m_unit(unit) {}

    /// Router::searchEnded() hears the outcome, later.
    void begin(const RouteId& route, const standard::SourceAddress& source,
               const std::set<BlockId>& excluded);
    void receive(BlockId port, const standard::signalling::Message& message);
    void linkLost(BlockId port);
    /// The port from which a yes came while another unit searched for this route; or null.
    BlockId takeHint(const RouteId& route);
    void forgetOld();
    void clear();

private:
    enum class Answer : std::uint8_t { Nowhere, NotThisWay, Found };

    struct Search {
        RouteId route;
        standard::SourceAddress source;
        /// How many more links the question may cross.
        std::uint32_t reach = 0;
        /// Null where this unit began it.
        BlockId asker;
        std::set<BlockId> excluded;
        std::set<BlockId> waiting;
        Answer answer = Answer::Nowhere;
        Instant began;
    };
    struct Hint {
        BlockId port;
        Instant heard;
    };

    void start(Search search);
    void spread(const RouteId& id, Search search);
    void onQuestion(BlockId port, const RouteId& id, const standard::signalling::Message& message);
    void onAnswer(BlockId port, const RouteId& id, Answer answer);
    void conclude(const RouteId& id, Search search, BlockId port);
    void reply(BlockId port, const RouteId& id, Answer answer);

    Unit& m_unit;
    /// Each is named as a route would be: by the unit that began it, and a number.
    std::map<RouteId, Search> m_searches;
    std::uint32_t m_lastNumber = 0;
    std::map<RouteId, Hint> m_hints;
};

} // namespace signalbox::reference
