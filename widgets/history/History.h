#pragma once

#include "model/network/Changes.h"
#include "widgets/history/Step.h"

#include <QObject>
#include <QUndoStack>

#include <deque>
#include <functional>
#include <set>

namespace signalbox::widgets {

/// Undo and redo. Every change, take and clear that a person makes is recorded once the unit confirms it,
/// whichever view it came from.
class History final : public QObject {
    Q_OBJECT

public:
    /// Puts a question, with its detail and the verb for yes.
    using Asker = std::function<bool(const QString& question, const QString& detail, const QString& verb)>;

    explicit History(network::Terminal& terminal);

    /// Without one, nothing that needs asking about is replayed.
    void setAsker(Asker asker) { m_asker = std::move(asker); }

    /// Does and records something that no unit holds, such as a move or a label. A `continued` one joins the
    /// last step if that has the same text.
    void perform(const QString& text, const std::function<void()>& forward, const std::function<void()>& back,
                 bool continued = false);

    /// Records what has been done already, with writes that are not recorded one by one.
    void push(std::unique_ptr<Step> step);
    /// While this is held, a step is being made, so undo and redo wait.
    [[nodiscard]] std::shared_ptr<const void> hold();

    /// Each waits for writes that are still under way, so it acts on the last thing that was done.
    void undo();
    void redo();
    const QUndoStack& stack() const { return m_stack; }

signals:
    void noticed(const QString& text, bool isTrouble);

private:
    void resumeLater(void (History::*stage)());
    bool hasWritesUnderWay();
    void begin();
    void proceed();
    void end(const Result<void>& result);
    void abandon();

    network::Terminal& m_terminal;
    QUndoStack m_stack;
    Asker m_asker;
    std::set<std::pair<network::UnitId, standard::ObjectKey>> m_written;
    std::deque<Step::Way> m_requests;
    /// The step being replayed for the first request, and its text.
    /// Null again if a new step has overtaken it.
    const Step* m_replaying = nullptr;
    QString m_replayingText;
    bool m_busy = false;
    int m_holds = 0;
};

} // namespace signalbox::widgets
