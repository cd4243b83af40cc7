#pragma once

#include "model/standard/objects/NetworkFile.h"

namespace signalbox::network {
class Terminal;
}

namespace signalbox::site {

/// The terminal's picture as a file that reference units can run, with its layouts, labels and presets.
/// Inputs that carry audio are given a stand-in programme, since no protocol tells what they carry.
standard::NetworkFile rehearsalCopy(const network::Terminal& terminal);

} // namespace signalbox::site
