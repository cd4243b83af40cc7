#pragma once

#include "widgets/routing/Endpoints.h"
#include "widgets/routing/Router.h"

#include <QWidget>

namespace signalbox::widgets {

class EndpointList;
class SteadyTable;

/// Routing for operators: a list of sources and a list of destinations. Choosing one of each arms that
/// crosspoint, and Take does the rest.
class EndpointPicker final : public QWidget {
    Q_OBJECT

public:
    EndpointPicker(Router& router, const Endpoints& endpoints);

    void setGroups(const EndpointGroups& sources, const EndpointGroups& destinations);
    std::optional<network::InputRef> currentDestination() const;
    /// Leaves the destination chosen, ready for another source.
    void unselectSource();
    void unselectAll();

signals:
    void currentDestinationChanged();

private:
    void arm();

    Router& m_router;
    EndpointList* m_sourceList;
    EndpointList* m_destinationList;
    SteadyTable* m_sources;
    SteadyTable* m_destinations;
};

} // namespace signalbox::widgets
