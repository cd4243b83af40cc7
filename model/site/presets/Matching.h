#pragma once

#include "model/site/presets/Preset.h"

namespace signalbox::site {

struct Match {
    enum class By { Identifier, Name, Address };

    network::Unit* unit = nullptr; ///< Null where none fits, or where several fit equally.
    By by = By::Identifier;
};

/// One for each of the preset's units, and no live unit twice. Every identifier is tried before any name, and
/// every name before any address.
std::vector<Match> matchUnits(const network::Terminal& terminal, const Preset& preset);

/// The source of a stored call. A unit that has merely taken over its address is not put on air.
network::Unit* findSource(const network::Terminal& terminal, const UnitMark& mark);

/// The stored blocks that are gone or are now of another kind, and for a whole unit, those that are new.
std::vector<standard::BlockId> changedBlocks(const Preset::Unit& stored, const network::Unit& unit);

/// The same units and blocks, as they are now. Fails where one is missing or not answering.
Result<Preset> capturedAgain(network::Terminal& terminal, const Preset& preset);

} // namespace signalbox::site
