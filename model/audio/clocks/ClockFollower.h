#pragma once

namespace signalbox::audio {

/// Decides how long a stream on another clock is held, and how fast to read it so that this stays so.
/// All times are in seconds. docs/real-units.md has the method.
class ClockFollower {
public:
    /// How often update() is called.
    static constexpr double interval = 0.25;
    /// Held beyond what the stream's own bursts need, for a thread that wakes late.
    static constexpr double margin = 0.008;
    static constexpr double longestDelay = 0.25;

    /// `spread` is from the earliest that a frame came to the latest. Returns the delay to begin with.
    double start(double spread);
    /// `delay` is that of the frames which came earliest.
    void update(double delay, double spread);
    /// The reader has jumped, and now has the delay that is wanted.
    void restart();

    double wantedDelay() const;
    /// How much faster than its nominal rate the stream is to be read.
    double speed() const { return m_speed; }

private:
    /// The least spread is the size of the writer's bursts. The most is jitter, and is slowly forgotten.
    double m_leastSpread = 0;
    double m_mostSpread = 0;
    double m_lastDelay = 0;
    /// What the loop holds the delay to. It takes up any sudden step, and then creeps to wantedDelay().
    double m_target = 0;
    double m_age = 0;
    double m_error = 0;
    double m_drift = 0;
    double m_creep = 0;
    double m_speed = 1;
};

} // namespace signalbox::audio
