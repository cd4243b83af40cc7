#pragma once

#include "model/network/Terminal.h"
#include "model/network/calls/Calls.h"
#include "widgets/shell/LazyRefresh.h"

#include <QObject>
#include <QSet>

#include <map>

namespace signalbox::widgets {

/// A source or a destination. A source has pin number 0, and a unit's heading a null block.
using EndpointId = network::InputRef;

inline EndpointId endpointOf(network::BlockRef source)
{
    return {source.unit, {source.block, 0}};
}

inline network::BlockRef sourceOf(EndpointId endpoint)
{
    return {endpoint.unit, endpoint.input.block};
}

struct Endpoint {
    EndpointId id;
    QString name;
    /// A link in one of the unit's own chains, where a call is seldom wanted.
    bool isInner = false;

    friend bool operator==(const Endpoint&, const Endpoint&) = default;
};

struct EndpointGroup {
    network::UnitId unit;
    QString name;
    bool isOnline = true;
    /// Shared between copies, of which each listing makes several.
    QList<Endpoint> members;

    friend bool operator==(const EndpointGroup&, const EndpointGroup&) = default;
};

using EndpointGroups = std::vector<EndpointGroup>;

/// The members in which, with their unit's name, every word of the filter is found.
EndpointGroups filtered(const EndpointGroups& groups, const QString& filter);
EndpointGroups withoutInner(EndpointGroups groups);
std::size_t memberCount(const EndpointGroups& groups);

/// The network's sources and destinations with their names, by unit, for the routing views to list.
class Endpoints final : public QObject {
    Q_OBJECT

public:
    /// The lists are kept up only while `view`, which owns this, is shown.
    Endpoints(network::Terminal& terminal, QWidget& view);

    const EndpointGroups& sources() const { return m_sources; }
    const EndpointGroups& destinations() const { return m_destinations; }
    /// As Calls has them, but remembered: a matrix asks for every row and column on screen.
    network::SignalShape givenBy(network::BlockRef source) const;
    network::SignalShape takenBy(network::InputRef destination) const;

signals:
    void changed();
    void formatsChanged();

private:
    struct Members {
        QList<Endpoint> sources;
        QList<Endpoint> destinations;
    };

    void follow(network::Unit& unit);
    void forget(network::UnitId unit);
    const Members& membersOf(const network::Unit& unit);
    void relist();

    network::Terminal& m_terminal;
    std::map<network::UnitId, Members> m_members;
    EndpointGroups m_sources;
    EndpointGroups m_destinations;
    /// The stable keys of units whose notes have changed since the last listing.
    QSet<QString> m_annotated;
    mutable std::map<EndpointId, network::SignalShape> m_shapes;
    LazyRefresh m_relist;
};

} // namespace signalbox::widgets
