#pragma once

#include "model/network/UnitId.h"
#include "snmp/Oid.h"

#include <QDateTime>

#include <vector>

namespace signalbox::network {

/// What a person may say about a call. What is unset is not written, or in a Call, not held by the unit.
struct CallOptions {
    std::optional<QString> service;
    std::optional<int> importance; ///< 1 to 255.
    std::optional<int> priority;   ///< 1 to 255.
    std::optional<bool> remembered;
    std::optional<QDateTime> start;
    std::optional<QDateTime> end;
    /// Unset: that of the role that takes it.
    std::optional<standard::Privilege> privilege;

    friend bool operator==(const CallOptions&, const CallOptions&) = default;
};

/// A call's passage through one unit.
struct Hop {
    UnitId unit;
    std::optional<standard::BlockId>
        arrivesAt; ///< Network ports; the source has no first, the destination no second.
    std::optional<standard::BlockId> leavesBy;

    friend bool operator==(const Hop&, const Hop&) = default;
};

/// One row of a destination unit's list, with what other units add to it.
struct Call {
    /// From this importance up, a person is asked before the call is disturbed.
    static constexpr int importantFrom = 128;

    QByteArray id;
    InputRef destination;
    std::optional<BlockRef> source; ///< Unset where that unit is not known.
    QByteArray sourceAddress;
    QString sourceName; ///< As the source gave it, or else its address in words.
    standard::CallState state = standard::CallState::Inactive;
    QString cause; ///< In words; empty for normal clearing.
    CallOptions options;
    /// From source to destination, while it is active.
    /// It may begin late, where a unit on the way is not known.
    std::vector<Hop> route;
    /// Active, and wired to its input.
    bool onAir = false;

    bool isImportant() const { return options.importance >= importantFrom; }
    bool isScheduled() const { return state == standard::CallState::Pending; }
    bool hasFailed() const { return state == standard::CallState::Failed; }
    /// Cleared, or never started: it will not come on air by itself.
    bool isIdle() const;
    bool isConnecting() const
    {
        return state != standard::CallState::Active && !isScheduled() && !hasFailed() && !isIdle();
    }
    bool passesThrough(BlockRef port) const;

    friend bool operator==(const Call&, const Call&) = default;
};

} // namespace signalbox::network
