#pragma once

#include <array>
#include <span>

namespace signalbox::audio {

/// Two all-pass chains whose outputs are 90 degrees apart, within 0.06 degrees, from 0.0004 of the sample
/// rate to as far below half of it. Mixing the two gives any angle.
class Quadrature {
public:
    void split(std::span<const float> input, std::span<float> inPhase, std::span<float> leading);

private:
    /// The last two values before each of a chain's six sections, and after the last.
    using History = std::array<std::array<double, 2>, 7>;
    History m_inPhase{};
    History m_leading{};
    float m_previousInput = 0;
};

} // namespace signalbox::audio
