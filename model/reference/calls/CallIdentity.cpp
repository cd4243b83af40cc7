#include "model/reference/calls/CallIdentity.h"

#include "model/reference/unit/UnitObjects.h"

#include <algorithm>

namespace signalbox::reference {

using standard::signalling::Element;
using standard::signalling::ElementType;

CallIdentity CallIdentity::in(const standard::signalling::Message& message)
{
    const auto element = [&](ElementType type) {
        const Element* const found = message.find(type);
        return found ? *found : Element{};
    };
    const auto number = [&](ElementType type) {
        return static_cast<int>(element(type).number().value_or(0));
    };
    return {UnitObjects::shortened(element(ElementType::DestinationName).text()),
            UnitObjects::shortened(element(ElementType::ServiceName).text()),
            number(ElementType::Importance),
            number(ElementType::UserData),
            static_cast<standard::Privilege>(std::clamp(number(ElementType::PrivilegeLevel), 1, 4)),
            element(ElementType::StartTime).time().value_or(QDateTime()),
            element(ElementType::EndTime).time().value_or(QDateTime())};
}

std::vector<Element> CallIdentity::elements() const
{
    std::vector all{Element::ofNumber(ElementType::PrivilegeLevel, static_cast<std::uint32_t>(privilege))};
    if (!destination.isEmpty())
        all.push_back(Element::ofText(ElementType::DestinationName, destination));
    if (!service.isEmpty())
        all.push_back(Element::ofText(ElementType::ServiceName, service));
    if (importance != 0)
        all.push_back(Element::ofNumber(ElementType::Importance, static_cast<std::uint32_t>(importance)));
    // No element that we know of carries the reconnection priority, so it goes as user data.
    if (priority != 0)
        all.push_back(Element::ofNumber(ElementType::UserData, static_cast<std::uint32_t>(priority)));
    if (start.isValid())
        all.push_back(Element::ofTime(ElementType::StartTime, start));
    if (end.isValid())
        all.push_back(Element::ofTime(ElementType::EndTime, end));
    return all;
}

CallIdentity CallIdentity::joinedWith(const CallIdentity& other) const
{
    CallIdentity joined = other.importance > importance ? other : *this;
    joined.priority = std::max(priority, other.priority);
    joined.privilege = std::max(privilege, other.privilege);
    // A time that is not set is "at once" for a start, and "never" for an end.
    joined.start = start.isValid() && other.start.isValid() ? std::min(start, other.start) : QDateTime();
    joined.end = end.isValid() && other.end.isValid() ? std::max(end, other.end) : QDateTime();
    return joined;
}

} // namespace signalbox::reference
