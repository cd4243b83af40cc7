#include "widgets/alarms/Supervision.h"

#include "model/network/Terminal.h"
#include "model/site/journal/JournalRecorder.h"

#include <algorithm>
#include <utility>

namespace signalbox::widgets {

Supervision::Supervision(network::Terminal& terminal)
    : m_terminal(terminal),
      m_alarms(terminal.clock()),
      m_journal(terminal.clock()),
      m_recorder(std::make_unique<site::JournalRecorder>(terminal, m_alarms, m_journal)),
      m_monitor(terminal, m_alarms),
      m_peaks(terminal),
      m_retrace(terminal.clock(), [this] { retrace(); })
{
}

Supervision::~Supervision() = default;

void Supervision::startTrace(network::BlockRef start, std::optional<int> input)
{
    m_start = start;
    m_input = input;
    m_trace.reset();
    m_retrace.repeat(Duration(500));
    retrace();
}

void Supervision::endTrace()
{
    m_retrace.stop();
    m_trace.reset();
    emit traceChanged();
    emit tracePathChanged();
}

void Supervision::retrace()
{
    const auto before = std::exchange(m_trace, network::Trace::from(m_start, m_terminal, m_peaks, m_input));
    if (before == m_trace)
        return;
    emit traceChanged();
    const auto sameStep = [](const network::TraceStep& left, const network::TraceStep& right) {
        return left.place == right.place && left.input == right.input;
    };
    if (!before || before->stop != m_trace->stop || before->verdict != m_trace->verdict ||
        before->calls != m_trace->calls || !std::ranges::equal(before->steps, m_trace->steps, sameStep))
        emit tracePathChanged();
}

} // namespace signalbox::widgets
