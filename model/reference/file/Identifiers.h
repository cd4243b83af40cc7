#pragma once

#include "model/reference/PlantTypes.h"
#include "model/standard/codec/Eui64.h"
#include "model/standard/objects/NetworkFile.h"

/// Identifiers for units that have none, and that other computers will see.
namespace signalbox::reference {

standard::Eui64 randomIdentifier();

/// For when nothing is kept. Each follows from this computer, the options and the file's trunks, so it is the
/// same after a restart, and calls that other units remember come back.
void deriveIdentifiers(standard::NetworkFile& file, const PlantOptions& options);

} // namespace signalbox::reference
