#pragma once

#include "model/standard/objects/NetworkFile.h"

namespace signalbox::widgets {

/// The demo with a fault to find: FM has been left on the sustaining service, whose player has stopped. It
/// needs the demo among the program's resources.
Result<standard::NetworkFile> silentTransmitterExercise();

} // namespace signalbox::widgets
