#include "model/audio/blocks/Quadrature.h"

#include <utility>

namespace signalbox::audio {

namespace {

// The two branches of an elliptic half-band filter of order 25 with a transition band of 0.0008. Moving it up
// by a quarter of the sample rate makes each section (c - z^-2) / (1 - c z^-2).
using Branch = std::array<double, 6>;
constexpr Branch leadingBranch{0.082161069, 0.502350635, 0.810800202, 0.937694912, 0.980703494, 0.994962496};
constexpr Branch inPhaseBranch{0.280635967, 0.684475461, 0.890320953, 0.965081370, 0.989649107, 0.998497153};

template <typename History>
float passBranch(float input, const Branch& branch, History& history)
{
    constexpr double aboveDenormals = 1e-60;
    double value = input + aboveDenormals;
    for (std::size_t section = 0; section < branch.size(); ++section) {
        const double result = branch[section] * (value + history[section + 1][1]) - history[section][1];
        history[section] = {value, history[section][0]};
        value = result;
    }
    history.back() = {value, history.back()[0]};
    return static_cast<float>(value);
}

} // namespace

void Quadrature::split(std::span<const float> input, std::span<float> inPhase, std::span<float> leading)
{
    for (std::size_t frame = 0; frame < input.size(); ++frame) {
        leading[frame] = passBranch(input[frame], leadingBranch, m_leading);
        inPhase[frame] = passBranch(std::exchange(m_previousInput, input[frame]), inPhaseBranch, m_inPhase);
    }
}

} // namespace signalbox::audio
