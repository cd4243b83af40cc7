#pragma once

#include "model/network/alarms/AlarmMonitor.h"
#include "model/network/trace/RecentPeaks.h"
#include "model/network/trace/Trace.h"
#include "model/site/journal/Journal.h"

namespace signalbox::site {
class JournalRecorder;
}

namespace signalbox::widgets {

/// What watches over one network whichever view is up: its alarms, its journal, and the trace that is lit.
class Supervision final : public QObject {
    Q_OBJECT

public:
    explicit Supervision(network::Terminal& terminal);
    ~Supervision() override;

    network::AlarmList& alarms() { return m_alarms; }
    site::Journal& journal() { return m_journal; }

    /// It stays live until it is ended.
    void startTrace(network::BlockRef start, std::optional<int> input = {});
    void endTrace();
    const std::optional<network::Trace>& trace() const { return m_trace; }

signals:
    void traceChanged();
    /// Its blocks, or where it stops; not only its levels.
    void tracePathChanged();

private:
    void retrace();

    network::Terminal& m_terminal;
    network::AlarmList m_alarms;
    site::Journal m_journal;
    // Made before the monitor, so that it hears the first alarms.
    std::unique_ptr<site::JournalRecorder> m_recorder;
    network::AlarmMonitor m_monitor;
    network::RecentPeaks m_peaks;
    network::BlockRef m_start;
    std::optional<int> m_input;
    std::optional<network::Trace> m_trace;
    Timer m_retrace;
};

} // namespace signalbox::widgets
