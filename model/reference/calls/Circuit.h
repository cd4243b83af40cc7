#pragma once

#include "model/reference/links/CellPacket.h"
#include "model/standard/codec/Signalling.h"

namespace signalbox::reference {

/// How a flow's cells come along one link. It goes downstream in a SyncParameters element, in a layout of our
/// own, since the clauses that would give one are not available.
struct Circuit {
    /// Another shape takes another label.
    Label label = 0;
    audio::Shape shape;
    standard::CellFormat cells;
    /// These two are of the whole route, from the source to here.
    Timing timing = Timing::OneEngine;
    bool admitsCalls = true;

    standard::signalling::Element toElement() const;
    /// Nothing unless it describes cells that can be received.
    static std::optional<Circuit> in(const standard::signalling::Message& message);

    friend bool operator==(const Circuit&, const Circuit&) = default;
};

} // namespace signalbox::reference
