#include "model/audio/blocks/SampleCoding.h"

#include "model/audio/sources/Random.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace signalbox::audio {

namespace {

constexpr int floatWordLength = 24;
constexpr unsigned aLawInversion = 0x55;
constexpr unsigned muLawBias = 0x84;

float stepsToFullScale(int bits)
{
    return static_cast<float>(1U << (bits - 1));
}

unsigned bitsIn(unsigned value)
{
    return static_cast<unsigned>(32 - std::countl_zero(value));
}

} // namespace

std::int32_t toWord(float sample, int bits)
{
    const double scale = stepsToFullScale(bits);
    return static_cast<std::int32_t>(std::lrint(std::clamp(sample * scale, -scale, scale - 1)));
}

float fromWord(std::int32_t word, int bits)
{
    return static_cast<float>(word) / stepsToFullScale(bits);
}

void quantise(std::span<float> samples, int bits)
{
    if (bits <= 0 || bits > floatWordLength)
        return;
    // Adding 2^23 leaves no room for a fraction. Unlike std::rint, this vectorises on every processor.
    constexpr float whole = 0x1p23F;
    const float scale = stepsToFullScale(bits);
    const float step = 1 / scale;
    for (float& sample : samples) {
        const float steps = std::abs(sample) * scale;
        sample = std::copysign((steps < whole ? steps + whole - whole : steps) * step, sample);
    }
}

void clip(std::span<float> samples, int bits)
{
    if (bits <= 0)
        return;
    const float highest = 1 - 1 / stepsToFullScale(std::min(bits, floatWordLength));
    for (float& sample : samples)
        sample = std::min(std::max(sample, -1.0F), highest);
}

void addDither(std::span<float> samples, int bits, Random& random)
{
    if (bits <= 0 || bits > floatWordLength)
        return;
    const float halfStep = 0.5F / stepsToFullScale(bits);
    for (float& sample : samples)
        sample += (random.sample() + random.sample()) * halfStep;
}

std::uint8_t encodeALaw(int word)
{
    const unsigned magnitude = static_cast<unsigned>(word < 0 ? ~word : word) >> 4;
    const unsigned segment = bitsIn(magnitude >> 4);
    const unsigned step = (magnitude >> (std::max(segment, 1U) - 1)) & 0xF;
    return static_cast<std::uint8_t>(((word < 0 ? 0U : 0x80U) | segment << 4 | step) ^ aLawInversion);
}

int decodeALaw(std::uint8_t code)
{
    const unsigned bits = code ^ aLawInversion;
    const unsigned segment = (bits >> 4) & 7;
    const unsigned middle = (bits & 0xF) << 4 | 8;
    const auto magnitude = static_cast<int>(segment == 0 ? middle : (middle + 0x100) << (segment - 1));
    return (bits & 0x80) != 0 ? magnitude : -magnitude;
}

std::uint8_t encodeMuLaw(int word)
{
    const unsigned magnitude = std::min(static_cast<unsigned>(word < 0 ? ~word : word) + muLawBias, 0x7FFFU);
    const unsigned segment = bitsIn(magnitude >> 8);
    const unsigned step = (magnitude >> (segment + 3)) & 0xF;
    return static_cast<std::uint8_t>(~((word < 0 ? 0x80U : 0U) | segment << 4 | step));
}

int decodeMuLaw(std::uint8_t code)
{
    const unsigned bits = code ^ 0xFFU;
    const auto magnitude =
        static_cast<int>(((((bits & 0xF) << 3) + muLawBias) << ((bits >> 4) & 7)) - muLawBias);
    return (bits & 0x80) != 0 ? -magnitude : magnitude;
}

} // namespace signalbox::audio
