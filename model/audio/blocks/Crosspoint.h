#pragma once

#include "model/audio/Node.h"
#include "model/audio/Vectors.h"
#include "model/audio/blocks/Quadrature.h"

#include <vector>

namespace signalbox::audio {

/// A gain and a phase from every input channel to every output channel (Part 2, 5.4.2).
///
/// While every open path is at 0 or 180 degrees the sums are exact and have no delay. Any other angle sends
/// all paths through the same all-pass, so that the angles between them are right.
class Crosspoint final : public Node {
public:
    class Settings {
    public:
        explicit Settings(int destinations) : m_sums(static_cast<std::size_t>(destinations)) {}
        /// Channels count from 0. A positive angle leads.
        void addPath(int source, int destination, float gain, double degrees);

    private:
        friend class Crosspoint;
        struct Term {
            int source;
            float gain;
        };
        struct Sum {
            std::vector<Term> inPhase;
            std::vector<Term> leading;
        };
        std::vector<Sum> m_sums;
        bool m_shifted = false;
    };

    Crosspoint(Shape input, int destinations, Settings settings);

    /// Cross-fades to the new settings over one tick.
    void apply(Settings& settings);
    void render(Inputs inputs, const Slice& slice) override;

private:
    static inline void addTerms(std::span<const Settings::Term> terms, const Buffer& input,
                                std::span<float> sum);
    SIGNALBOX_WITH_AVX static void addTermsWithAvx(std::span<const Settings::Term> terms, const Buffer& input,
                                                   std::span<float> sum);
    void mix(const Settings& settings, const Buffer& input, Buffer& output) const;

    Settings m_settings;
    Settings m_outgoing;
    bool m_changing = false;
    std::vector<Quadrature> m_splitters;
    Buffer m_inPhase;
    Buffer m_leading;
    Buffer m_outgoingMix;
};

} // namespace signalbox::audio
