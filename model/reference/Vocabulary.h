#pragma once

#include "model/standard/codec/AudioFormat.h"
#include "model/standard/objects/Catalogue.h"
#include "snmp/Message.h"

#include <optional>

/// The names from lower layers that nearly every file here uses.
namespace signalbox::reference {

namespace obj = standard::obj;

using snmp::ErrorStatus;
using standard::Assignment;
using standard::Assignments;
using standard::AudioFormat;
using standard::BlockId;
using standard::BlockKind;
using standard::Codec;
using standard::Level;
using standard::ObjectKey;
using standard::Pin;
using standard::Privilege;

/// Why a write is refused, or nothing.
using Refusal = std::optional<ErrorStatus>;

/// An input that is fed from nowhere.
inline constexpr Pin noPin{BlockId{}, 0};

} // namespace signalbox::reference
