#pragma once

#include "model/audio/Engine.h"
#include "model/audio/PeakMeter.h"
#include "model/audio/Rack.h"
#include "model/audio/Tap.h"
#include "model/audio/blocks/Ports.h"
#include "model/audio/sources/Signal.h"

#include <cmath>
#include <complex>
#include <numbers>

namespace signalbox::test {

using Samples = std::vector<std::vector<float>>;

inline std::shared_ptr<audio::InputPort> portPlaying(const audio::Signal& signal, audio::Shape shape = {})
{
    auto port = std::make_shared<audio::InputPort>(shape);
    audio::InputPort::Settings settings{audio::makeSource(signal, shape)};
    port->apply(settings);
    return port;
}

inline std::shared_ptr<audio::InputPort> tonePort(double frequency, std::vector<float> amplitudes,
                                                  audio::Shape shape = {})
{
    return portPlaying({audio::Signal::Kind::Sine, frequency, std::move(amplitudes)}, shape);
}

inline double decibels(double amplitude)
{
    return 20 * std::log10(amplitude);
}

/// The amplitude and phase of one frequency, over a whole number of its cycles.
inline std::complex<double> component(std::span<const float> samples, double frequency, int rate = 48000)
{
    std::complex<double> sum;
    double frame = 0;
    for (const double sample : samples)
        sum += sample * std::polar(1.0, -2 * std::numbers::pi * frequency * frame++ / rate);
    return sum * 2.0 / frame;
}

inline float largestStep(std::span<const float> samples)
{
    float largest = 0;
    for (std::size_t frame = 1; frame < samples.size(); ++frame)
        largest = std::max(largest, std::abs(samples[frame] - samples[frame - 1]));
    return largest;
}

/// One node fed from sources, with a tap on its output.
struct Workbench {
    Workbench(const std::shared_ptr<audio::Node>& node,
              const std::vector<std::shared_ptr<audio::Node>>& sources)
        : tap(std::make_shared<audio::Tap>(node->output().shape(), 0.1)),
          wiring{{node, sources}, {tap, {node}}}
    {
        for (const auto& source : sources)
            wiring[source];
        rack.rewire(wiring);
    }

    /// Renders, and returns what was rendered. `all` keeps everything so far.
    Samples run(int ticks)
    {
        Samples samples;
        for (int tick = 0; tick < ticks; ++tick) {
            engine.step();
            tap->read(samples);
        }
        all.insert(all.end(), samples[0].begin(), samples[0].end());
        return samples;
    }

    audio::Engine engine{audio::Engine::Pace::Stepped};
    audio::Rack rack{engine};
    std::shared_ptr<audio::Tap> tap;
    audio::Wiring wiring;
    std::vector<float> all;
};

} // namespace signalbox::test
