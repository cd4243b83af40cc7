#pragma once

#include "model/reference/PlantTypes.h"
#include "model/reference/Vocabulary.h"
#include "model/reference/blocks/BlockPlan.h"
#include "model/reference/devices/Devices.h"
#include "model/reference/links/Trunk.h"
#include "model/standard/codec/Cell.h"
#include "model/standard/objects/NetworkFile.h"

#include <map>

namespace signalbox::reference {

/// A unit of a network file, checked and worked out, so that building it cannot fail.
struct UnitPlan {
    QString address;
    standard::Layout layout = standard::Layout::Published;
    /// Without anything that follows from calls that are not connected yet.
    standard::ObjectStore objects;
    std::map<BlockId, BlockPlan> blocks;
    std::map<BlockId, DevicePlan> devices;
    std::map<BlockId, TrunkPlan> trunks;
    /// The identifiers of the calls to connect.
    std::vector<QByteArray> calls;
    bool fixed = false;
    Profile profile = Profile::Standard;
    standard::CellFormat cells;
    /// The keys to write back when the unit is saved.
    QJsonObject extras;
};

inline constexpr int mostChannels = 240;
inline constexpr int mostMixerInputs = 1024;

/// Paths are relative to `folder`.
Result<UnitPlan> planUnit(const standard::NetworkFile::Unit& description, const QString& folder);
Result<BlockPlan> planBlock(const NewBlock& wanted);

} // namespace signalbox::reference
