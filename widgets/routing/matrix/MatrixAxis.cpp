#include "widgets/routing/matrix/MatrixAxis.h"

#include <algorithm>

namespace signalbox::widgets {

void MatrixAxis::setGroups(EndpointGroups groups)
{
    constexpr std::size_t mostShownUnasked = 500;
    m_groups = std::move(groups);
    m_isCrowded = m_groups.size() > 1 && memberCount(m_groups) > mostShownUnasked;
    layOut();
}

void MatrixAxis::setCollapsed(network::UnitId unit, bool collapsed)
{
    m_collapsed[unit] = collapsed;
    layOut();
}

void MatrixAxis::setAllCollapsed(bool collapsed)
{
    m_collapsed.clear();
    for (const EndpointGroup& group : m_groups)
        m_collapsed[group.unit] = collapsed;
    layOut();
}

bool MatrixAxis::isCollapsed(network::UnitId unit) const
{
    const auto chosen = m_collapsed.find(unit);
    return chosen == m_collapsed.end() ? m_isCrowded : chosen->second;
}

void MatrixAxis::layOut()
{
    m_lines.clear();
    m_places.clear();
    for (const EndpointGroup& group : m_groups) {
        m_places.emplace(group.unit, Place{m_places.size(), size()});
        m_lines.push_back({headingOf(group.unit), group.name, group.isOnline});
        if (!isCollapsed(group.unit))
            for (const Endpoint& member : group.members)
                m_lines.push_back({member.id, member.name, group.isOnline});
    }
}

std::optional<int> MatrixAxis::positionOf(EndpointId id) const
{
    const auto place = m_places.find(id.unit);
    if (place == m_places.end())
        return std::nullopt;
    for (int position = place->second.heading; position < size() && (*this)[position].id.unit == id.unit;
         ++position)
        if ((*this)[position].id == id)
            return position;
    return std::nullopt;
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
        for (const Endpoint& member : m_groups[m_places.at(line.id.unit).group].members)
            members.push_back(member.id);
    return members;
}

} // namespace signalbox::widgets
