#pragma once

#include "model/audio/Buffer.h"
#include "model/standard/Types.h"
#include "snmp/Result.h"

#include <functional>
#include <memory>

namespace signalbox::audio {
class Source;
class Tap;
} // namespace signalbox::audio

namespace signalbox::network {

class Unit;

/// Puts audio into the ports of reference units, and takes it out. Handlers run later, as a Rig's do.
class AudioRig {
public:
    template <typename T>
    using Handler = std::function<void(const Result<T>&)>;
    /// Keeps an injected signal playing. It may outlive the rig.
    using Hold = std::shared_ptr<const void>;

    virtual ~AudioRig() = default;

    /// Fails for anything but an input port.
    virtual void inputShape(const Unit& unit, standard::BlockId port, Handler<audio::Shape> done) = 0;
    /// Plays the source in place of whatever feeds the input. That comes back when the hold is let go.
    [[nodiscard]] virtual Hold inject(const Unit& unit, standard::BlockId port,
                                      std::shared_ptr<audio::Source> source, Handler<void> done) = 0;
    /// The samples of a port, for as long as the tap is kept. It holds a few seconds between reads.
    virtual void tap(const Unit& unit, standard::BlockId port, Handler<std::shared_ptr<audio::Tap>> done) = 0;
};

} // namespace signalbox::network
