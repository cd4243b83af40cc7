#pragma once

#include "model/network/UnitId.h"

#include <QString>

#include <optional>
#include <vector>

namespace signalbox::network {

/// One cable between two known units.
struct Cable {
    BlockRef from;
    UnitId to;
    /// A partner address names only a unit, so the far port of each of several parallel cables is not known.
    std::optional<standard::BlockId> toPort;
    /// False for a cable that was seen up, and whose port now reports no partner.
    bool up = true;
    bool barred = false; ///< At either known end.

    friend bool operator==(const Cable&, const Cable&) = default;
};

/// A seed or a partner that is not among the units.
struct Unreached {
    enum class Cause {
        NoAnswer,
        Refused,
        UnknownHost,
        OutOfScope,
        NoAddress, ///< Known by EUI-64 only, until a person gives its address.
        BadAddress,
        Cancelled,
    };

    QString address;
    Cause cause = Cause::NoAnswer;
    QString reason; ///< A few words: "no answer".
    bool isSeed = false;
    std::vector<BlockRef> reportedBy; ///< The ports that name it.
    QString suggestedRange;           ///< For OutOfScope: what to add to the scope to reach it.

    friend bool operator==(const Unreached&, const Unreached&) = default;
};

struct Topology {
    std::vector<Cable> cables;
    std::vector<Unreached> unreached;

    friend bool operator==(const Topology&, const Topology&) = default;
};

struct CrawlProgress {
    int found = 0;
    int waiting = 0; ///< Addresses that are being tried for the first time, or are queued for it.
    bool cancelled = false;

    bool isBusy() const { return waiting > 0; }
};

} // namespace signalbox::network
