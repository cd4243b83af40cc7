#pragma once

#include "model/standard/Types.h"
#include "snmp/Result.h"

namespace signalbox::widgets {

/// Reads a typed gain for a signal that is on air. A unit may take up to +200 dB, which is one missed minus
/// sign away, so anything above a fader's top is refused.
Result<standard::Level> parseFaderEntry(const QString& text);

} // namespace signalbox::widgets
