#include "model/audio/blocks/Mixer.h"

#include "model/audio/Engine.h"

#include <optional>
#include <utility>

namespace signalbox::audio {

Mixer::Mixer(Shape shape, const std::vector<Strip>& strips)
    : Node(shape, shape), m_delayed(shape), m_previous(shape)
{
    for (const Strip& strip : strips) {
        const std::size_t delay = shape.framesIn(strip.delaySeconds);
        m_paths.push_back({Fader(strip.gain), DelayLine(shape, delay), delay, delay});
        m_longestDelays.push_back(m_paths.back().line.longestDelay());
    }
}

void Mixer::adjust(const std::shared_ptr<Mixer>& mixer, Engine& engine, const std::vector<Strip>& strips,
                   double fadeSeconds)
{
    const Shape shape = mixer->inputShape();
    std::vector<std::optional<DelayLine>> longerLines(strips.size());
    for (std::size_t index = 0; index < strips.size(); ++index) {
        if (const std::size_t delay = shape.framesIn(strips[index].delaySeconds);
            delay > mixer->m_longestDelays[index])
            mixer->m_longestDelays[index] = longerLines[index].emplace(shape, delay).longestDelay();
    }
    engine.post([mixer, strips, fadeSeconds, shape, lines = std::move(longerLines)]() mutable {
        for (std::size_t index = 0; index < strips.size(); ++index) {
            Path& path = mixer->m_paths[index];
            path.fader.moveTo(strips[index].gain, fadeSeconds, shape);
            path.delay = shape.framesIn(strips[index].delaySeconds);
            if (lines[index]) {
                lines[index]->inherit(path.line);
                std::swap(*lines[index], path.line);
            }
        }
    });
}

void Mixer::render(Inputs inputs, const Slice& slice)
{
    out().clear();
    m_delayed.cut(slice);
    m_previous.cut(slice);
    for (std::size_t index = 0; index < m_paths.size(); ++index) {
        Path& path = m_paths[index];
        path.line.write(*inputs[index]);
        const std::size_t heardDelay = path.heardDelay;
        if (slice.endsTick())
            path.heardDelay = path.delay;
        if (path.fader.isClosed())
            continue;
        path.line.read(path.delay, m_delayed);
        if (heardDelay != path.delay) {
            path.line.read(heardDelay, m_previous);
            m_delayed.crossFade(m_previous, m_delayed);
        }
        path.fader.mix(m_delayed, out());
    }
    out().bound();
}

} // namespace signalbox::audio
