#pragma once

#include "model/standard/Types.h"
#include "snmp/Clock.h"

#include <span>
#include <vector>

namespace signalbox::widgets {

/// The ballistics of one port's meter. What it shows is a function of the time, not of the frame rate.
class Meter {
public:
    enum class Status {
        Stale, ///< Levels are expected, but none is recent. A meter starts like this.
        Live,
        NoMetering, ///< The unit does not send levels.
    };

    static constexpr double fallDecibels = 20;
    static constexpr Duration fallTime{1700};
    static constexpr Duration holdTime{1000};

    /// Takes one peak for each channel, and makes the meter live.
    void feed(std::span<const standard::Level> peaks, Instant at);
    /// Leaving Live forgets the levels, but not the channel count or the lamp.
    void setStatus(Status status);
    Status status() const { return m_status; }

    int channels() const { return static_cast<int>(m_channels.size()); }
    /// In dBFS; channels count from 0.
    double bar(int channel, Instant now) const;
    double heldPeak(int channel, Instant now) const;
    /// The highest held peak of any channel.
    standard::Level loudest(Instant now) const;

    /// Lit by any peak above full scale (Part 2, 6.4.1, note 3), until it is reset.
    bool isOverloaded() const { return m_overloaded; }
    void resetOverload() { m_overloaded = false; }

    /// The figure to print beside a live meter: "-18.0", or minus infinity. Empty otherwise.
    QString readout(Instant now) const;
    /// For tooltips and screen readers: "-18.0 dBFS", "silence", "stale", "no metering".
    QString describe(Instant now) const;

private:
    struct Peak {
        double decibels = standard::Level::off().decibels();
        Instant at;
    };
    struct Channel {
        Peak bar;
        Peak held;
    };

    std::vector<Channel> m_channels;
    Status m_status = Status::Stale;
    bool m_overloaded = false;
};

} // namespace signalbox::widgets
