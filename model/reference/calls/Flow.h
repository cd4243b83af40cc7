#pragma once

#include "model/reference/Vocabulary.h"
#include "model/reference/blocks/Stream.h"
#include "model/reference/calls/CallIdentity.h"
#include "model/reference/calls/CellStream.h"
#include "model/standard/codec/Address.h"

#include <set>
#include <vector>

namespace signalbox::reference {

/// A flow's way out of a unit by one network port: a row of the source list.
struct Leg {
    /// Of the request that made it.
    standard::RouteId route;
    /// The network port's input.
    Pin input;
    CallIdentity identity;
    Instant since;
};

/// One source's audio within one unit, from where it begins or arrives to where it leaves or ends.
struct Flow {
    enum class Role { Source, Transit, Destination };

    Role role = Role::Transit;
    standard::SourceAddress source;
    /// The network port's output; at the source, the block's. It is null while the way is searched for.
    Pin output = noPin;
    /// Its name on the link by which it arrives.
    standard::RouteId route;
    QByteArray calledAddress;
    /// As last told to the unit upstream.
    CallIdentity identity;
    std::vector<Leg> legs;

    /// While the route is being found.
    std::uint32_t links = 0;
    std::set<BlockId> portsTried;
    /// No port that is down or barred has been met, so a source that is not found does not exist.
    bool hasSeenEverywhere = true;

    bool connected = false;
    Instant since;
    bool counted = false;
    AudioFormat format = AudioFormat::noAudio();
    QString sourceName;
    /// The source's own name for it, as the answer to a request gives it.
    standard::RouteId multicastRoute;
    /// As it arrives, and as last described to the units downstream.
    Circuit circuit;
    Circuit onwards;

    /// At the source.
    std::shared_ptr<CellSender> sender;
    CellSender::Settings ancillary;
    /// At a destination, with what it has read from the ancillary bits.
    std::shared_ptr<CellReceiver> receiver;
    AncillaryBlock userData{};
    bool flaggedInvalid = false;
};

} // namespace signalbox::reference
