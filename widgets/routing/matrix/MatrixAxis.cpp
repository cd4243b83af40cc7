#include "widgets/routing/matrix/MatrixAxis.h"

#include <algorithm>

namespace signalbox::widgets {

void MatrixAxis::setGroups(EndpointGroups groups)
{
    m_groups = std::move(groups);
    layOut();
}

void MatrixAxis::setCollapsed(network::UnitId unit, bool collapsed)
{
    if (collapsed)
        m_collapsed.insert(unit);
    else
        m_collapsed.erase(unit);
    layOut();
}

void MatrixAxis::setAllCollapsed(bool collapsed)
{
    m_collapsed.clear();
    if (collapsed)
        for (const EndpointGroup& group : m_groups)
            m_collapsed.insert(group.unit);
    layOut();
}

void MatrixAxis::layOut()
{
    m_lines.clear();
    m_positions.clear();
    const auto append = [this](Line line) {
        m_positions.emplace(line.id, size());
        m_lines.push_back(std::move(line));
    };
    for (const EndpointGroup& group : m_groups) {
        append({headingOf(group.unit), group.name, group.isOnline});
        if (!isCollapsed(group.unit))
            for (const Endpoint& member : group.members)
                append({member.id, member.name, group.isOnline});
    }
}

std::optional<int> MatrixAxis::positionOf(EndpointId id) const
{
    const auto found = m_positions.find(id);
    return found == m_positions.end() ? std::nullopt : std::optional(found->second);
}

std::optional<int> MatrixAxis::positionShowing(EndpointId id) const
{
    return positionOf(isCollapsed(id.unit) ? headingOf(id.unit) : id);
}

std::vector<EndpointId> MatrixAxis::membersShownBy(const Line& line) const
{
    if (!line.isHeading())
        return {line.id};
    std::vector<EndpointId> members;
    if (isCollapsed(line.id.unit))
        for (const Endpoint& member :
             std::ranges::find(m_groups, line.id.unit, &EndpointGroup::unit)->members)
            members.push_back(member.id);
    return members;
}

} // namespace signalbox::widgets
