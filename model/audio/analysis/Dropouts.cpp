#include "model/audio/analysis/Dropouts.h"

#include "model/audio/analysis/Stimulus.h"

#include <algorithm>
#include <cmath>

namespace signalbox::audio::analysis {
namespace {

/// A little over two cycles of the tone, so that steady distortion looks the same in every block.
std::size_t dropoutBlockSize(double rate)
{
    return static_cast<std::size_t>(rate / 450);
}

struct ErrorBlock {
    double error = 0;
    bool muted = false;
};

/// A block counts when its error stands far above that of the quieter blocks, and within 54 dB of the signal.
std::vector<std::size_t> startsOfBursts(const std::vector<ErrorBlock>& blocks, double amplitude,
                                        std::size_t size)
{
    std::vector<double> errors;
    for (const ErrorBlock& block : blocks) {
        if (!block.muted)
            errors.push_back(block.error);
    }
    const double threshold = std::max(6 * quantile(errors, 0.1), 0.002 * amplitude);
    std::vector<std::size_t> starts;
    bool within = false;
    for (std::size_t index = 0; index < blocks.size(); ++index) {
        const bool broken = blocks[index].muted || blocks[index].error > threshold;
        if (broken && !within)
            starts.push_back(index * size);
        within = broken;
    }
    return starts;
}

} // namespace

std::vector<std::size_t> dropoutsInTone(Samples heard, double frequency, double amplitude, double rate)
{
    // Two samples of a sine foretell the third, whatever its level and phase.
    const double twiceCosine = 2 * std::cos(fullTurn * frequency);
    const std::size_t size = dropoutBlockSize(rate);
    std::vector<ErrorBlock> blocks;
    for (std::size_t start = 2; start + size <= heard.size(); start += size) {
        const auto [low, high] = std::ranges::minmax(heard.subspan(start, size));
        ErrorBlock& block = blocks.emplace_back(ErrorBlock{.muted = high - low < amplitude / 2});
        for (std::size_t n = start; n < start + size; ++n)
            block.error =
                std::max(block.error, std::abs(heard[n] - twiceCosine * heard[n - 1] + heard[n - 2]));
    }
    return startsOfBursts(blocks, amplitude, size);
}

std::optional<double> plainGain(Samples sent, Samples heard)
{
    std::vector<double> ratios;
    for (std::size_t n = 0; n < std::min(sent.size(), heard.size()); ++n) {
        if (std::abs(sent[n]) > fromDecibels(lineUpDbfs) / 2)
            ratios.push_back(double{heard[n]} / sent[n]);
    }
    const double gain = quantile(ratios, 0.5);
    const double spread = quantile(ratios, 0.75) - quantile(ratios, 0.25);
    return spread < 0.001 * std::abs(gain) ? std::optional(gain) : std::nullopt;
}

std::vector<std::size_t> dropoutsInCopy(Samples sent, Samples heard, double gain, double rate)
{
    const std::size_t size = dropoutBlockSize(rate);
    std::vector<ErrorBlock> blocks(sent.size() / size);
    for (std::size_t n = 0; n < blocks.size() * size; ++n)
        blocks[n / size].error = std::max(blocks[n / size].error, std::abs(heard[n] - gain * sent[n]));
    // Lost samples are errors as large as the signal, so this can allow ten times more for
    // a slight change of gain.
    return startsOfBursts(blocks, 10 * std::abs(gain) * fromDecibels(lineUpDbfs), size);
}

} // namespace signalbox::audio::analysis
