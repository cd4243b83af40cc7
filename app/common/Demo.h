#pragma once

#include "model/reference/PlantTypes.h"
#include "model/standard/objects/NetworkFile.h"

namespace signalbox::network {
class Terminal;
}

namespace signalbox::app {

/// The radio station that is built into both programs.
Result<standard::NetworkFile> demoNetwork();

/// Connects a terminal to reference units that were made from `file`:
/// gives it their communities and the supervisor's role, marks the file's selectors,
/// and starts the crawl at one unit of each group that cables join.
void connectToPlant(network::Terminal& terminal, const standard::NetworkFile& file,
                    const std::vector<reference::UnitInfo>& units);

} // namespace signalbox::app
