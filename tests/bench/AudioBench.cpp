#include "model/audio/blocks/Crosspoint.h"
#include "tests/bench/Benches.h"

#include <algorithm>
#include <array>
#include <random>

namespace signalbox::bench {

void measureCrosspoint(Report& report)
{
    constexpr int channels = 64;
    constexpr int seconds = 20;
    const audio::Shape shape{channels, 48000};
    std::minstd_rand random(1);
    const auto between = [&random](float low, float high) {
        return std::uniform_real_distribution(low, high)(random);
    };
    audio::Crosspoint::Settings settings(channels);
    for (int source = 0; source < channels; ++source) {
        for (int destination = 0; destination < channels; ++destination)
            settings.addPath(source, destination, between(0.01F, 0.1F), random() % 2 == 0 ? 0 : 180);
    }
    audio::Crosspoint crosspoint(shape, channels, std::move(settings));
    audio::Buffer noise(shape);
    std::ranges::generate(noise.samples(), [&] { return between(-1, 1); });
    const std::array<const audio::Buffer*, 1> inputs{&noise};

    audio::clearWideRegisters(); // As the engine's thread does.
    const Stopwatch watch;
    for (int tick = 0; tick < seconds * audio::ticksPerSecond; ++tick)
        crosspoint.run(inputs, {tick});
    const double taken = watch.seconds();
    require(std::ranges::max(crosspoint.output().samples()) > 0.1F, "The crosspoint is silent.");
    report.atLeast("A dense 64 x 64 crosspoint, against real time", seconds / taken, "times", 25);
}

} // namespace signalbox::bench
