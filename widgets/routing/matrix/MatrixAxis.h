#pragma once

#include "widgets/routing/Endpoints.h"

#include <map>

namespace signalbox::widgets {

/// The rows, or the columns, of the routing matrix: a heading for each unit,
/// then its members unless it is collapsed.
class MatrixAxis {
public:
    struct Line {
        EndpointId id;
        QString name;
        bool isOnline = true;

        bool isHeading() const { return id.input.block.isNull(); }
    };

    static EndpointId headingOf(network::UnitId unit) { return {unit, {{}, 0}}; }

    void setGroups(EndpointGroups groups);
    void setCollapsed(network::UnitId unit, bool collapsed);
    void setAllCollapsed(bool collapsed);
    /// Until a person says otherwise, units are collapsed only while the axis has too many members to scroll
    /// through. So a large network opens as an overview, and a filter opens what it finds.
    bool isCollapsed(network::UnitId unit) const;

    int size() const { return static_cast<int>(m_lines.size()); }
    const Line& operator[](int position) const { return m_lines[static_cast<std::size_t>(position)]; }
    std::optional<int> positionOf(EndpointId id) const;
    /// The same, or the position of its heading while its unit is collapsed.
    std::optional<int> positionShowing(EndpointId id) const;
    /// What a line stands for: itself, or for a collapsed heading its members.
    std::vector<EndpointId> membersShownBy(const Line& line) const;

private:
    void layOut();

    EndpointGroups m_groups;
    std::map<network::UnitId, bool> m_collapsed;
    bool m_isCrowded = false;
    std::vector<Line> m_lines;
    struct Place {
        std::size_t group;
        int heading;
    };
    std::map<network::UnitId, Place> m_places;
};

} // namespace signalbox::widgets
