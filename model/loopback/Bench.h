#pragma once

#include "model/loopback/Loop.h"
#include "model/loopback/Plan.h"
#include "snmp/Clock.h"

#include <QObject>

#include <memory>

namespace signalbox::loopback {

class Patcher;

struct Test {
    Plan plan;
    std::unique_ptr<Loop> loop;
    /// Its channels and its rate are taken from the loop.
    audio::analysis::StimulusSpec stimulus;
    /// Leave to displace what is on a destination that is in use.
    bool mayDisturb = false;
};

struct TestOutcome {
    /// Or why there is none.
    Result<Run> run = failure({});
    bool cancelled = false;
    /// A sentence for each thing that could not be put back.
    QStringList notRestored;
};

/// Runs one test at a time: connects, plays and records, analyses, and puts everything back however it ends.
class Bench final : public QObject {
    Q_OBJECT

public:
    enum class Stage { Idle, Connecting, Playing, Analysing, Restoring };

    /// The terminal may be null where no plan has steps. Cancel, and wait for finished(), before either goes.
    Bench(Clock& clock, network::Terminal* terminal);
    ~Bench() override;

    /// If this succeeds, finished() follows exactly once, and later.
    Result<void> start(Test test);
    void cancel();

    Stage stage() const { return m_stage; }
    bool isRunning() const { return m_stage != Stage::Idle; }
    /// From 0 to 1.
    double progress() const;
    /// What it is doing, in words.
    QString activity() const;

signals:
    void progressed();
    void finished(const signalbox::loopback::TestOutcome& outcome);

private:
    void enter(Stage stage);
    void connected(const Result<void>& result);
    void opened(const Result<audio::Shape>& shape);
    void poll();
    /// Seconds since the stimulus set out, by what has come back.
    double elapsed() const;
    void analyse();
    void analysed(const audio::analysis::PathMeasurement& measurement);
    void end(Result<Run> run);

    Clock& m_clock;
    std::unique_ptr<Patcher> m_patcher;
    Timer m_poll;
    Stage m_stage = Stage::Idle;
    Test m_test;
    TestOutcome m_outcome;
    audio::Recording m_returned;
    double m_secondsWanted = 0;
    int m_emptyPolls = 0;
    /// Lives as long as the test, so that what arrives for a test that has ended is dropped.
    std::unique_ptr<QObject> m_awaiting;
};

} // namespace signalbox::loopback
