#pragma once

#include "model/network/UnitId.h"

#include <QString>

/// Places in the network as people read them, in the window, the journal and the command line alike.
namespace signalbox::network {

class Terminal;
class Unit;

/// "Studio 1 desk / Mic 1", or for a null block the unit's name alone.
/// The unit must be one of the terminal's.
QString placeName(const Terminal& terminal, BlockRef place);
/// "Studio 1 desk / Mixer 3, input 2"
QString placeName(const Terminal& terminal, InputRef place);

/// Adds the input's number to some name for its block, unless there is no other input that it could be.
QString withInputNumber(const QString& name, const Unit& unit, standard::Pin input);

} // namespace signalbox::network
