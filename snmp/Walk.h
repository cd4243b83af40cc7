#pragma once

#include "snmp/Session.h"

namespace signalbox::snmp {

/// How far a walk has come, whatever protocol carries its steps. It ends even where the unit would not.
class Walk {
public:
    /// Objects in a row that differ only in their last arc. A column with more is taken to be endless.
    static constexpr std::size_t mostRows = 10'000;
    /// At either of these the branch in hand is left. The tables after it get a fifth as much again.
    static constexpr std::size_t mostObjects = 500'000;
    static constexpr std::size_t mostOctets = 64 << 20;
    static constexpr std::size_t mostGaps = 256;

    explicit Walk(Oid start) : root(start), cursor(std::move(start)) {}

    /// Takes a step's values; false at the end of the walk.
    bool take(Bindings bindings);
    /// Moves past the place where the unit is stuck: a row at first, and further each time that it still is.
    bool skip();

    Oid root;
    Oid cursor;
    Reply reply;

private:
    bool noteGap();
    /// To the branch after the one that the cursor's first `arcs` name.
    bool leave(std::size_t arcs);
    bool leaveLongestBranch();

    int m_skips = 0; ///< Since the last value.
    std::size_t m_rows = 0;
    std::size_t m_octets = 0;
    bool m_overran = false;
};

} // namespace signalbox::snmp
