#include "snmp/Walk.h"

#include <algorithm>
#include <limits>

namespace signalbox::snmp {
namespace {

constexpr int skipsAtEachLevel = 3;
constexpr int mostSkips = 64;

std::size_t sharedArcs(const Oid& one, const Oid& other)
{
    return static_cast<std::size_t>(std::ranges::mismatch(one, other).in1 - one.begin());
}

std::size_t octetsIn(const Binding& binding)
{
    return binding.oid.size() +
           static_cast<std::size_t>(binding.value.octets().value_or(QByteArray()).size());
}

} // namespace

bool Walk::take(Bindings bindings)
{
    const std::size_t before = reply.bindings.size();
    // Growing by fours spares most of the moves.
    if (before + bindings.size() > reply.bindings.capacity())
        reply.bindings.reserve(4 * before + bindings.size());
    for (Binding& binding : bindings) {
        if (binding.value.type() == Value::Type::EndOfMibView)
            return false;
        if (binding.oid <= cursor)
            break; // Asked again from here, the unit may do better.
        if (!binding.oid.startsWith(root))
            return false;
        m_rows = sharedArcs(binding.oid, cursor) + 1 == binding.oid.size() ? m_rows + 1 : 1;
        if (m_rows > mostRows)
            return noteGap() && leave(cursor.size() - 1);
        cursor = binding.oid;
        m_skips = 0;
        m_octets += octetsIn(binding);
        reply.bindings.push_back(std::move(binding));
    }
    if (reply.bindings.size() == before)
        return skip();
    const std::size_t fifths = m_overran ? 6 : 5;
    if (reply.bindings.size() < mostObjects / 5 * fifths && m_octets < mostOctets / 5 * fifths)
        return true;
    return noteGap() && !std::exchange(m_overran, true) && leaveLongestBranch();
}

bool Walk::skip()
{
    if (m_skips == 0 && !noteGap())
        return false;
    const int skips = m_skips++;
    if (skips > 0)
        return leave(cursor.size() -
                     (skips % skipsAtEachLevel == 1 && cursor.size() > root.size() + 1 ? 1 : 0)) &&
               skips < mostSkips;
    // A table that fails all the way down must not use up the gaps that later tables may need.
    if (reply.gaps.size() > mostGaps / 4 || cursor.size() == Oid::maxLength)
        return leave(cursor.size() - 1);
    cursor += 0; // No object lies between, so an agent that only trips over one OID loses nothing.
    return true;
}

bool Walk::noteGap()
{
    reply.gaps.push_back(reply.bindings.empty() ? root : reply.bindings.back().oid);
    return reply.gaps.size() < mostGaps;
}

bool Walk::leave(std::size_t arcs)
{
    while (arcs > root.size() && cursor[arcs - 1] == std::numeric_limits<Oid::Arc>::max())
        --arcs;
    if (arcs <= root.size())
        return false;
    cursor = cursor.mid(0, arcs - 1) + (cursor[arcs - 1] + 1);
    m_rows = 0;
    return true;
}

bool Walk::leaveLongestBranch()
{
    return leave(sharedArcs(cursor, reply.bindings[reply.bindings.size() / 2].oid));
}

} // namespace signalbox::snmp
