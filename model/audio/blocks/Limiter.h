#pragma once

#include "model/audio/Node.h"

namespace signalbox::audio {

/// A peak limiter with one gain for all channels and no delay (Part 2, 5.4.4).
/// At rest, and without make-up gain, it passes samples unchanged.
class Limiter final : public Node {
public:
    enum class Recovery {
        Auto, ///< As Fast after a brief peak, and as Slow after a second of limiting.
        Slow, ///< Takes the recovery time.
        Fast, ///< Takes a quarter of it.
    };

    /// Each time is that in which the gain goes nine tenths of its way.
    struct Settings {
        float threshold = 1;
        double attackSeconds = 0;
        double recoverySeconds = 0;
        Recovery recovery = Recovery::Auto;
        float makeUp = 1;
    };

    Limiter(Shape shape, const Settings& settings);

    void apply(const Settings& settings) { m_settings = settings; }
    void render(Inputs inputs, const Slice& slice) override;

private:
    double recoverySeconds() const;
    void followPeaks(const Buffer& input, std::span<float> gains);
    void endTick();

    Settings m_settings;
    std::vector<float> m_gains;
    double m_gain = 1;
    float m_makeUp;
    float m_heldPeak = 0;
    float m_nextPeak = 0;
    std::size_t m_holdLeft = 0;
    int m_ticksLimiting = 0;
};

} // namespace signalbox::audio
