#pragma once

#include "model/network/UnitId.h"
#include "snmp/Result.h"

#include <QStringList>

#include <optional>
#include <vector>

namespace signalbox::network {
class Terminal;
}

namespace signalbox::loopback {

/// The stretch of the network that is to be measured.
struct Route {
    network::BlockRef in;  ///< An input port.
    network::BlockRef out; ///< An output port.
    /// A block to pass through: in the same unit, to measure it alone; in another, for a round trip.
    std::optional<network::InputRef> via;

    friend bool operator==(const Route&, const Route&) = default;
};

/// One connection that the test makes, and afterwards undoes.
struct Step {
    enum class Kind { Call, Wire };

    Kind kind = Kind::Call;
    network::BlockRef source;
    network::InputRef destination;
    QString words;
    /// What is on the destination now, as a sentence; empty where it is free.
    QString displaces;

    friend bool operator==(const Step&, const Step&) = default;
};

/// What a test would do to the network. Making one changes nothing.
struct Plan {
    QString path; ///< In words; empty for a test that leaves the network out.
    std::vector<Step> steps;
    /// The other output ports that would carry the test signal.
    QStringList bystanders;
    /// Those of them that it reaches only if somebody opens a fader.
    QStringList behindFaders = {};
    /// A sentence for each mixer input that is off, where that leaves the test signal no way through.
    QStringList blockages = {};
    QString untranslatedPath = {};

    /// The `displaces` of every step that has one.
    QStringList disturbances() const;

    friend bool operator==(const Plan&, const Plan&) = default;
};

/// Whether the route names an input port, an output port, and a block that audio can pass through.
Result<void> checkRoute(const network::Terminal& terminal, const Route& route);
/// Uses the wires and calls that are there, and adds only what is missing. Fails where a step would be
/// refused, or could not be undone.
Result<Plan> planRoute(network::Terminal& terminal, const Route& route);

/// "Studio 1 desk / Mic 1"
QString nameOf(const network::Terminal& terminal, network::BlockRef block);
QString nameOf(const network::Terminal& terminal, network::InputRef input);

} // namespace signalbox::loopback
