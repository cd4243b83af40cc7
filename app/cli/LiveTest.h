#pragma once

#include "app/cli/Connection.h"
#include "model/loopback/Bench.h"
#include "model/network/Rig.h"

#include <QCoreApplication>

namespace signalbox::app {

/// The options of `loopback` that name a path through units or a sound card, and the running of that test.
class LiveTest {
    Q_DECLARE_TR_FUNCTIONS(LiveTest)

public:
    void declare(Arguments& arguments);
    bool isWanted() const;

    /// Shows the plan, and unless this is a dry run, sees the test through to where everything is put back.
    tl::expected<std::optional<loopback::TestOutcome>, Stop>
    run(const Console& console, const audio::analysis::StimulusSpec& stimulus);
    /// The connections that the test made, in words.
    const QStringList& steps() const { return m_steps; }

private:
    Result<void> checkOptions() const;
    bool usesCard() const { return m_playback || m_capture; }
    Ending openNetwork();
    Ending prepare(loopback::Test& test);
    Result<loopback::Route> findRoute() const;
    /// Splits "UNIT:BLOCK", in which either half may hold a colon itself.
    Result<std::pair<const network::Unit*, QString>> findUnit(const QString& text) const;

    Connection m_connection;
    std::unique_ptr<network::Rig> m_rig;
    std::unique_ptr<network::Terminal> m_rigTerminal;
    network::Terminal* m_terminal = nullptr;
    QStringList m_steps;

    std::optional<QString> m_networkPath;
    bool m_demo = false;
    QStringList m_addresses;
    std::optional<QString> m_in;
    std::optional<QString> m_out;
    std::optional<QString> m_via;
    std::optional<QString> m_playback;
    std::optional<QString> m_capture;
    bool m_force = false;
    bool m_dryRun = false;
};

} // namespace signalbox::app
