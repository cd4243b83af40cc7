#pragma once

#include "model/loopback/Plan.h"
#include "model/network/calls/Calls.h"

#include <QObject>

#include <functional>

namespace signalbox::loopback {

/// Makes a plan's connections through the ordinary write path, and puts back what they displaced.
class Patcher final : public QObject {
    Q_OBJECT

public:
    explicit Patcher(network::Terminal& terminal) : m_terminal(terminal) {}

    /// Makes the steps in order, and stops at the first that fails. What was made stays until restore().
    void make(std::vector<Step> steps, std::function<void(const Result<void>&)> done);
    /// Lets the step that is with a unit end, and makes no more.
    void skipTheRest() { m_waiting.clear(); }
    /// Undoes the steps, last first. One that somebody has since overridden is left as they made it.
    /// Hands back a sentence for each thing that is not as it was.
    void restore(std::function<void(const QStringList&)> done);

private:
    /// A step that was made, or may have been.
    struct Made {
        Step step;
        QByteArray callId;
        std::optional<network::Take> previousCall;
        std::optional<standard::Pin> previousWire;
    };

    void makeNext();
    void makeStep(const Step& step);
    void stepEnded(const Step& step, const QString& refusal);
    void restoreNext();
    void undo(const Made& made);
    void rewire(const Made& made);
    void undoEnded(const Made& made, const QString& problem);

    network::Terminal& m_terminal;
    std::vector<Step> m_waiting;
    std::vector<Made> m_made;
    QStringList m_problems;
    std::function<void(const Result<void>&)> m_whenMade;
    std::function<void(const QStringList&)> m_whenRestored;
};

} // namespace signalbox::loopback
