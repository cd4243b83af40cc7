#include "snmp/Walk.h"

#include <limits>

namespace signalbox::snmp {
namespace {

/// Four times a 240 x 240 crosspoint. A walk that passes it is taken to be endless.
constexpr std::size_t mostObjectsInWalk = 1'000'000;
constexpr std::size_t mostGapsInWalk = 256;

} // namespace

bool Walk::take(Bindings bindings)
{
    if (bindings.empty())
        return skip();
    for (Binding& binding : bindings) {
        if (binding.value.type() == Value::Type::EndOfMibView)
            return false;
        if (binding.oid <= cursor)
            return skip();
        if (!binding.oid.startsWith(root))
            return false;
        cursor = binding.oid;
        stuck = false;
        reply.bindings.push_back(std::move(binding));
    }
    if (reply.bindings.size() < mostObjectsInWalk)
        return true;
    reply.gaps.push_back(cursor);
    return false;
}

bool Walk::skip()
{
    if (!stuck)
        reply.gaps.push_back(cursor);
    stuck = true;
    if (cursor.size() < root.size() + 2 || reply.gaps.size() >= mostGapsInWalk)
        return false;
    const Oid::Arc branch = cursor[cursor.size() - 2];
    if (branch == std::numeric_limits<Oid::Arc>::max())
        return false;
    cursor = cursor.mid(0, cursor.size() - 2) + (branch + 1);
    return true;
}

} // namespace signalbox::snmp
