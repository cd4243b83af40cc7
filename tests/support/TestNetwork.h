#pragma once

#include "model/network/Terminal.h"
#include "model/network/calls/Calls.h"
#include "model/reference/Plant.h"
#include "tests/support/ManualClock.h"

namespace signalbox::test {

/// A file in the checkout, such as "tests/data/annex-e.json". Ends the test if it cannot be read.
standard::NetworkFile networkFile(const QString& relativePath);

/// Reference units, and a terminal that has crawled them from the first, over UDP and on one manual clock.
class TestNetwork {
public:
    explicit TestNetwork(const standard::NetworkFile& file, const network::TerminalOptions& options = {},
                         reference::AudioMode audio = reference::AudioMode::Clocked);

    /// One more terminal on the same units, in the supervisor's role, with its crawl finished.
    std::unique_ptr<network::Terminal> openTerminal(const network::TerminalOptions& options = {});

    /// Both end the test if no unit has that name.
    network::Unit& unit(const QString& name) const;
    reference::UnitId plantUnit(const QString& name) const;

    /// Each runs the clock until there is an outcome.
    network::Outcome write(const network::Unit& unit, standard::Assignments values);
    network::RouteOutcome take(const network::Take& take);
    network::RouteOutcome clear(network::InputRef destination);

    ManualClock clock;
    std::unique_ptr<reference::Plant> plant;
    std::unique_ptr<network::Terminal> terminal;

protected:
    /// For a fixture that makes the plant and the terminal in a way of its own.
    TestNetwork() = default;
};

} // namespace signalbox::test
