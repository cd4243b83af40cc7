#include "model/network/calls/Inheritance.h"

namespace signalbox::network {

CallOptions inheritingFrom(const std::optional<Call>& replaced, CallOptions options)
{
    const CallOptions before = replaced ? replaced->options : CallOptions();
    if (!options.service && !before.service.value_or(QString()).isEmpty())
        options.service = before.service;
    if (!options.importance && before.importance > 0)
        options.importance = before.importance;
    if (!options.priority && before.priority > 0)
        options.priority = before.priority;
    if (!options.remembered && before.remembered == true)
        options.remembered = true;
    return options;
}

} // namespace signalbox::network
