#pragma once

#include "model/audio/Node.h"
#include "model/audio/PeakMeter.h"
#include "model/audio/SlipCounter.h"
#include "model/audio/Source.h"

#include <memory>
#include <utility>

namespace signalbox::audio {

/// A node with a peak meter.
class MeteredNode : public Node {
public:
    explicit MeteredNode(Shape shape) : Node(shape, shape), m_meter(shape.channels) {}
    /// The control thread reads it.
    PeakMeter& meter() { return m_meter; }

private:
    PeakMeter m_meter;
};

/// Where a signal enters a unit. It has no inputs.
class InputPort final : public MeteredNode {
public:
    struct Settings {
        /// Null is silence.
        std::shared_ptr<Source> source;
        /// 0 for analogue.
        int wordLength = 0;
        /// How fast the source's clock runs against the unit's. The port slips samples to keep up.
        double partsPerMillion = 0;
    };

    using MeteredNode::MeteredNode;
    void apply(Settings& settings) { std::swap(m_settings, settings); }
    SlipCounter& slips() { return m_slips; }
    void render(Inputs inputs, const Slice& slice) override;

private:
    void renderSlipping(Source& source);

    Settings m_settings;
    SlipCounter m_slips;
    double m_drift = 0;
};

/// Meters its input and passes it on: an output port, or a level alarm.
class Monitor final : public MeteredNode {
public:
    struct Settings {
        /// What leaves is rounded and clipped to this,
        /// after the meter has seen any overload. 0 leaves it alone.
        int wordLength = 0;
    };

    using MeteredNode::MeteredNode;
    void apply(const Settings& settings) { m_settings = settings; }
    void render(Inputs inputs, const Slice& slice) override;

private:
    Settings m_settings;
};

} // namespace signalbox::audio
