#pragma once

#include "snmp/Session.h"

namespace signalbox::snmp {

/// How far a walk has come, whatever protocol carries its steps. It ends even where the unit would not.
struct Walk {
    explicit Walk(Oid start) : root(start), cursor(std::move(start)) {}

    /// Takes a step's values; false at the end of the walk.
    bool take(Bindings bindings);
    /// Moves past the branch in which the unit is stuck, one level higher each time.
    bool skip();

    Oid root;
    Oid cursor;
    Reply reply;
    bool stuck = false;
};

} // namespace signalbox::snmp
