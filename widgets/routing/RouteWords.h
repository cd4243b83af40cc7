#pragma once

#include "model/network/Terminal.h"
#include "model/network/calls/Call.h"

/// The ends and states of calls, as people read them.
namespace signalbox::widgets {

/// Routes follow ids, so blocks of one unit that share a name are told apart by theirs: "Mic (2)".
QString distinctBlockName(const network::Terminal& terminal, const network::Unit& unit,
                          standard::BlockId block);
/// The same for all of a unit's blocks at once.
std::map<standard::BlockId, QString> distinctBlockNames(const network::Terminal& terminal,
                                                        const network::Unit& unit);
/// People know a signal by the port that carries it, so a block that feeds one is "News (Crosspoint 12)".
QString sourceName(const network::Terminal& terminal, const network::Unit& unit, standard::BlockId block);
QString sourceName(const QString& name, const network::Unit& unit, standard::BlockId block);
/// Without the unit: "Mixer 3, input 2". The number is given only where the block has several inputs.
QString inputName(const network::Terminal& terminal, const network::Unit& unit, standard::Pin input);

/// With the unit: "News booth / Mic".
QString sourceInWords(const network::Terminal& terminal, network::BlockRef source);
QString sourceInWords(const network::Terminal& terminal, const network::Call& call);
QString destinationInWords(const network::Terminal& terminal, network::InputRef destination);
/// "News booth / Mic → Transmitter / Main"
QString callInWords(const network::Terminal& terminal, const network::Call& call);

/// "Active", "Scheduled", "Failed: No route to the other unit".
QString callStateInWords(const network::Terminal& terminal, const network::Call& call);

} // namespace signalbox::widgets
