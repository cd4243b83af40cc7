#pragma once

#include "model/audio/Node.h"

#include <map>
#include <memory>
#include <vector>

namespace signalbox::audio {

class Engine;
class Schedule;

/// Each node, with the node that feeds each of its inputs. An input is silent if its source is null, is not
/// itself listed, or has another shape.
using Wiring = std::map<std::shared_ptr<Node>, std::vector<std::shared_ptr<Node>>>;

/// The nodes of one unit. It belongs to the control thread, and the engine outlives it.
class Rack {
public:
    explicit Rack(Engine& engine);
    ~Rack();
    Rack(const Rack&) = delete;
    Rack& operator=(const Rack&) = delete;

    /// Takes effect in the upcoming tick, during which each input that has changed cross-fades to its new
    /// source. The wiring has no loops, and a node keeps its number of inputs.
    void rewire(Wiring wiring);

private:
    Engine& m_engine;
    std::shared_ptr<Schedule> m_schedule;
    Wiring m_latest;
    Tick m_latestTick = -1;
    /// What plays in the tick before m_latestTick.
    Wiring m_heard;
};

} // namespace signalbox::audio
