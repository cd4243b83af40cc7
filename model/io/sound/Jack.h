#pragma once

#include "model/io/sound/SoundDevice.h"
#include "snmp/Result.h"

#include <memory>

namespace signalbox::io {

/// Joins the server that $JACK_DEFAULT_SERVER names, and never starts one.
Result<std::unique_ptr<SoundStream>> openJack(const DeviceSettings& settings, Process process);

} // namespace signalbox::io
