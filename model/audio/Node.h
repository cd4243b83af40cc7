#pragma once

#include "model/audio/Buffer.h"

#include <span>

namespace signalbox::audio {

using Inputs = std::span<const Buffer* const>;

/// One step of processing. Its shapes are fixed for life: another rate takes another node.
///
/// Once a node is in a Rack it belongs to the audio thread, and its setters are called through
/// Engine::post(). A setter that takes a non-const reference swaps with it, so that the audio thread neither
/// allocates nor frees.
class Node {
public:
    Node(Shape input, Shape output) : m_inputShape(input), m_output(output) {}
    virtual ~Node() = default;
    Node(const Node&) = delete;
    Node& operator=(const Node&) = delete;

    Shape inputShape() const { return m_inputShape; }
    const Buffer& output() const { return m_output; }

    /// Every input has inputShape(); one that is not connected is silent.
    void run(Inputs inputs, const Slice& slice)
    {
        m_output.cut(slice);
        render(inputs, slice);
    }

protected:
    /// Settings and wiring change only between ticks.
    virtual void render(Inputs inputs, const Slice& slice) = 0;
    Buffer& out() { return m_output; }

private:
    Shape m_inputShape;
    Buffer m_output;
};

} // namespace signalbox::audio
