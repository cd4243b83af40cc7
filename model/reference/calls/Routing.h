#pragma once

#include "model/reference/Vocabulary.h"

#include <set>

namespace signalbox::reference {

class Unit;
struct SourceId;

/// The port by which a unit should ask for a source: towards the nearest switch that already has it by a
/// route that may be joined, or towards the source itself. Each unit asks this afresh, one hop at a time. It
/// stands in for the tables that a routing protocol would keep, of which the standards say nothing.
///
/// Only cables that admit calls count. `preferred` is taken if it leads there at all.
/// Null where there is no way.
BlockId nextHop(Unit& from, const SourceId& source, const std::set<BlockId>& excluded,
                BlockId preferred = {});

} // namespace signalbox::reference
