#pragma once

#include "model/audio/sources/Recording.h"
#include "model/loopback/Run.h"
#include "snmp/Result.h"

#include <functional>
#include <memory>

namespace signalbox::loopback {

/// The two ends of a path: where the stimulus goes in, and where it comes back.
/// Destroying it lets go of both, and no handler runs after that.
class Loop {
public:
    virtual ~Loop() = default;

    virtual Timing timing() const = 0;
    /// The ends in words; empty where the plan's path says it all.
    virtual QString description() const = 0;

    /// Begins to record, and hands back the shape that the stimulus must have.
    virtual void open(std::function<void(const Result<audio::Shape>&)> opened) = 0;
    virtual void play(std::shared_ptr<const audio::Recording> stimulus) = 0;
    /// Appends what has come back since the last call.
    virtual Result<void> collect(audio::Recording& returned) = 0;
    /// The returned frame at which the stimulus set out, once it has.
    virtual std::optional<double> departure() const = 0;
};

} // namespace signalbox::loopback
