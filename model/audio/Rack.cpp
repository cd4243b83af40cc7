#include "model/audio/Rack.h"

#include "model/audio/Engine.h"
#include "model/audio/Schedule.h"

#include <algorithm>
#include <list>
#include <set>

namespace signalbox::audio {

namespace {

using NodeList = std::vector<std::shared_ptr<Node>>;

/// Orders nodes so that each follows its sources. Nodes in or after a loop are left out.
NodeList sourcesFirst(const Wiring& wiring)
{
    std::map<Node*, int> waiting;
    std::map<Node*, NodeList> fed;
    NodeList order;
    for (const auto& [node, sources] : wiring) {
        for (const auto& source : sources) {
            if (wiring.contains(source)) {
                ++waiting[node.get()];
                fed[source.get()].push_back(node);
            }
        }
        if (!waiting.contains(node.get()))
            order.push_back(node);
    }
    for (std::size_t done = 0; done < order.size(); ++done) {
        for (const auto& node : fed[order[done].get()]) {
            if (--waiting[node.get()] == 0)
                order.push_back(node);
        }
    }
    return order;
}

/// An order that serves the old wires too, so that they can be faded from,
/// unless the two together make a loop.
NodeList changeoverOrder(const Wiring& before, const Wiring& after)
{
    Wiring both = after;
    for (const auto& [node, sources] : before)
        both[node].insert(both[node].end(), sources.begin(), sources.end());
    NodeList order = sourcesFirst(both);
    return order.size() == both.size() ? order : sourcesFirst(after);
}

std::vector<Schedule::Step> planSteps(const Wiring& before, const Wiring& after)
{
    std::vector<Schedule::Step> steps;
    std::set<Node*> rendered;
    for (const auto& node : changeoverOrder(before, after)) {
        Schedule::Step& step = steps.emplace_back();
        step.node = node;
        step.leaving = !after.contains(node);
        const auto bufferOf = [&](const std::shared_ptr<Node>& source,
                                  const Wiring& wiring) -> const Buffer* {
            if (wiring.contains(source) && rendered.contains(source.get()) &&
                source->output().shape() == node->inputShape())
                return &source->output();
            if (!step.silence)
                step.silence = std::make_unique<Buffer>(node->inputShape());
            return step.silence.get();
        };

        const Wiring& wiring = step.leaving ? before : after;
        for (const auto& source : wiring.at(node))
            step.inputs.push_back(bufferOf(source, wiring));
        step.firstInputs = step.inputs;
        if (const auto old = before.find(node); old != before.end()) {
            for (std::size_t input = 0; input < std::min(old->second.size(), step.inputs.size()); ++input) {
                if (const Buffer* from = bufferOf(old->second[input], before); from != step.inputs[input])
                    step.fades.push_back({input, from, Buffer(node->inputShape())});
            }
        }
        rendered.insert(node.get());
    }
    return steps;
}

} // namespace

Rack::Rack(Engine& engine) : m_engine(engine), m_schedule(std::make_shared<Schedule>())
{
    engine.post([&all = engine.m_schedules, added = std::list{m_schedule}]() mutable {
        all.splice(all.end(), added);
    });
}

Rack::~Rack()
{
    m_engine.post([&all = m_engine.m_schedules, schedule = m_schedule,
                   removed = std::list<std::shared_ptr<Schedule>>()]() mutable {
        removed.splice(removed.end(), all, std::ranges::find(all, schedule));
    });
}

void Rack::rewire(Wiring wiring)
{
    if (wiring == m_latest)
        return;
    // Wiring that is replaced within its own tick is never heard, so there is nothing of it to fade from.
    if (const Tick tick = m_engine.upcomingTick(); tick != m_latestTick) {
        m_heard = std::move(m_latest);
        m_latestTick = tick;
    }
    m_latest = std::move(wiring);
    auto steps = std::make_shared<std::vector<Schedule::Step>>(planSteps(m_heard, m_latest));
    m_engine.post([schedule = m_schedule, steps] { schedule->replace(*steps); });
}

} // namespace signalbox::audio
