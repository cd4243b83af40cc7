#pragma once

#include "model/standard/Types.h"
#include "snmp/Clock.h"

#include <map>
#include <optional>

namespace signalbox::network {

class Annotations;
class Unit;

/// The terminal's own silence alarm on a port. It is an annotation: no unit knows of it.
struct SilenceWatch {
    static constexpr std::chrono::seconds longestTime{86400};

    standard::Level threshold{-5000};
    std::chrono::seconds raiseAfter{15};
    std::chrono::seconds releaseAfter{3};

    static std::map<standard::BlockId, SilenceWatch> allOf(const Annotations& annotations, const Unit& unit);
    static std::optional<SilenceWatch> of(const Annotations& annotations, const Unit& unit,
                                          standard::BlockId port);
    static void set(Annotations& annotations, const Unit& unit, standard::BlockId port,
                    const std::optional<SilenceWatch>& watch);
    /// The unit's own silence alarm that hears exactly what the port carries, if it has one.
    static std::optional<standard::BlockId> alarmBlockAt(const Unit& unit, standard::BlockId port);

    friend bool operator==(const SilenceWatch&, const SilenceWatch&) = default;
};

/// Times one port's silence from its pages.
class SilenceTimer {
public:
    enum class Verdict { Undecided, Silent, Sounding };

    Verdict feed(const SilenceWatch& watch, standard::Level peak, Instant now);
    Duration silentFor(Instant now) const { return now - m_quietSince.value_or(now); }

private:
    std::optional<Instant> m_quietSince;
    std::optional<Instant> m_soundSince;
};

} // namespace signalbox::network
