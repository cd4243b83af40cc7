#pragma once

#include "model/audio/Node.h"
#include "model/audio/Source.h"
#include "model/audio/clocks/ElasticBuffer.h"

#include <memory>
#include <vector>

/// Where a port meets a sound device. The device that clocks the engine is read and written in place, with no
/// delay. Any other has a buffer between, which its own callback fills or empties.
namespace signalbox::audio {

struct DeviceRoute {
    /// The device's channel for each of the port's, counted from 0.
    std::vector<std::size_t> channels;
    std::shared_ptr<ElasticBuffer> buffer;

    /// For the callback of a device that has a buffer.
    void capture(const Period& period) const;
    void play(const Period& period) const;
};

class DeviceSource final : public Source {
public:
    explicit DeviceSource(DeviceRoute route) : m_route(std::move(route)) {}

    void prepare(const Slice& slice) override { m_slice = slice; }
    void render(Buffer& out, std::size_t first, std::size_t count) override;

private:
    DeviceRoute m_route;
    Slice m_slice;
};

class DeviceSink final : public Node {
public:
    DeviceSink(Shape shape, DeviceRoute route) : Node(shape, {0, shape.rate}), m_route(std::move(route)) {}

    void render(Inputs inputs, const Slice& slice) override;

private:
    DeviceRoute m_route;
};

} // namespace signalbox::audio
