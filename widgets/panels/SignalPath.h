#pragma once

#include "model/network/Terminal.h"

/// Where the signal on a pin comes from, and where it can be metered. Only ports have meters.
namespace signalbox::widgets {

struct SourceName {
    QString block; ///< Empty where the input is not connected.
    QString unit;  ///< Set where the signal comes from another unit.

    QString whole() const;
};

/// Looks through blocks that have one input and no name, so that a microphone's strip keeps the microphone's
/// name with a limiter in between.
SourceName sourceNameOf(network::Terminal& terminal, const network::Unit& unit, standard::Pin input);

/// A port that carries the same samples as the pin, if there is one. For a call it is in the source's unit.
std::optional<network::BlockRef> portAtInput(network::Terminal& terminal, const network::Unit& unit,
                                             standard::Pin input);
std::optional<network::BlockRef> portAtOutput(const network::Unit& unit, standard::BlockId block);

/// As portAtInput(), or failing that the port before any crosspoints, limiters and converters.
std::optional<network::BlockRef> portUpstream(network::Terminal& terminal, const network::Unit& unit,
                                              standard::Pin input);
/// The nearest output port that the block feeds, through whatever lies between.
std::optional<network::BlockRef> portDownstream(const network::Unit& unit, standard::BlockId block);

} // namespace signalbox::widgets
