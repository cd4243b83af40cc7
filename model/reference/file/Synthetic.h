#pragma once

#include "model/standard/objects/NetworkFile.h"

namespace signalbox::reference {

/// A broadcasting house of any size, for trying the terminal at scale; the same size always gives the same
/// house. Each room has a switch and up to eleven audio units, and the switches form a tree with some rings.
standard::NetworkFile syntheticNetwork(int units);

} // namespace signalbox::reference
