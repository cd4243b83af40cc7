#pragma once

#include "model/audio/analysis/Fourier.h"
#include "model/audio/analysis/Stimulus.h"

#include <optional>

/// Finding the stimulus in what came back, and the path's linear behaviour from its sweep.
namespace signalbox::audio::analysis {

/// Lays the stimulus's timeline over a returned channel.
struct Alignment {
    double origin = 0; ///< The frame at which the stimulus's first frame came back.
    double rate = 0;   ///< Returned frames in one second of the sender's clock.

    double frameAt(double time) const { return origin + time * rate; }
    /// As much of the span as the channel holds.
    Samples cut(Samples channel, Span span) const;
};

/// The first appearance of the marker, to within a millisecond; nothing where it never appears.
std::optional<Alignment> findMarker(Samples channel, double rate);

struct Response {
    /// Frames to add to the origin: the peak of the impulse's envelope, which no shift of phase moves.
    double delay = 0;
    double phaseAt1kHz = 0; ///< Degrees, with the delay taken out, as in `phase`.
    Curve magnitude;        ///< Hertz against decibels, relative to 1 kHz.
    Curve phase;            ///< Hertz against degrees.
    Curve impulse;          ///< Milliseconds from the peak, against amplitude. A straight wire peaks at 1.
};

/// What `magnitude` holds at frequencies that the returned rate cannot carry.
inline constexpr double responseFloorDb = -120;

Response measureResponse(Samples channel, const Alignment& alignment, const StimulusSpec& spec);

} // namespace signalbox::audio::analysis
