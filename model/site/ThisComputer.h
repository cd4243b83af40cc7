#pragma once

#include "model/standard/objects/NetworkFile.h"

namespace signalbox::site {

/// One unit with the default sound card's inputs on a mixer, a silence alarm after it, and the card's
/// outputs, which nothing feeds. It fails where there is no card.
Result<standard::NetworkFile> thisComputerNetwork();

/// A line for each sound device and trunk that the file would open.
QStringList outsideUsedBy(const standard::NetworkFile& file);

} // namespace signalbox::site
