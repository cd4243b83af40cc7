#include "widgets/history/History.h"

#include "model/network/Terminal.h"
#include "widgets/history/RouteStep.h"
#include "widgets/history/ValueStep.h"

#include <QPointer>

namespace signalbox::widgets {
namespace {

class LocalStep final : public Step {
public:
    LocalStep(const QString& text, std::function<void()> forward, std::function<void()> back, bool continued)
        : m_forward(std::move(forward)), m_back(std::move(back)), m_continued(continued)
    {
        setText(text);
    }

    int id() const override { return 3; }

    bool mergeWith(const QUndoCommand* next) override
    {
        const auto& later = static_cast<const LocalStep&>(*next);
        if (!later.m_continued || later.text() != text())
            return false;
        m_forward = later.m_forward;
        return true;
    }

    void replay(Way way, const Done& done) const override
    {
        (way == Way::Back ? m_back : m_forward)();
        done({});
    }

private:
    std::function<void()> m_forward;
    std::function<void()> m_back;
    bool m_continued;
};

} // namespace

History::History(network::Terminal& terminal) : m_terminal(terminal)
{
    m_stack.setUndoLimit(500);
    connect(&terminal.changes(), &network::Changes::started, this, [this](const network::Change& change) {
        if (change.origin == network::Origin::Person && !change.values.empty())
            m_written.emplace(change.unit, change.values.front().key);
    });
    connect(&terminal.changes(), &network::Changes::ended, this, [this](const network::Outcome& outcome) {
        if (outcome.isConfirmed() && outcome.change.origin == network::Origin::Person)
            push(ValueStep::of(m_terminal, outcome));
        else if (outcome.kind != network::Outcome::Kind::Superseded && !m_busy)
            m_requests.clear(); // A waiting undo was meant for this change, not for the one before it.
        resumeLater(&History::begin);
    });
    connect(&terminal.calls(), &network::Calls::ended, this, [this](const network::RouteOutcome& outcome) {
        if (outcome.done && outcome.origin == network::Origin::Person &&
            (outcome.take || outcome.previousCall))
            push(std::make_unique<RouteStep>(m_terminal, outcome));
    });
}

void History::perform(const QString& text, const std::function<void()>& forward,
                      const std::function<void()>& back, bool continued)
{
    forward();
    push(std::make_unique<LocalStep>(text, forward, back, continued));
}

void History::push(std::unique_ptr<Step> step)
{
    if (!step)
        return;
    m_replaying = nullptr;
    m_stack.push(step.release());
}

std::shared_ptr<const void> History::hold()
{
    ++m_holds;
    return {this, [](History* history) {
                --history->m_holds;
                history->resumeLater(&History::begin);
            }};
}

void History::undo()
{
    m_requests.push_back(Step::Way::Back);
    begin();
}

void History::redo()
{
    m_requests.push_back(Step::Way::Forward);
    begin();
}

/// From the event loop, since a question must not be put from inside a session's handler.
void History::resumeLater(void (History::*stage)())
{
    QMetaObject::invokeMethod(this, [this, stage] { (this->*stage)(); }, Qt::QueuedConnection);
}

bool History::hasWritesUnderWay()
{
    std::erase_if(m_written, [this](const auto& written) {
        return !m_terminal.changes().pending(written.first, written.second);
    });
    return !m_written.empty() || m_holds > 0;
}

void History::begin()
{
    if (hasWritesUnderWay() || m_busy || m_requests.empty())
        return;
    const bool back = m_requests.front() == Step::Way::Back;
    if (!(back ? m_stack.canUndo() : m_stack.canRedo()))
        return abandon();
    m_busy = true;
    m_replaying = static_cast<const Step*>(m_stack.command(m_stack.index() - (back ? 1 : 0)));
    m_replayingText = m_replaying->text();
    m_replaying->refresh([self = QPointer(this)] {
        if (self)
            self->resumeLater(&History::proceed);
    });
}

void History::proceed()
{
    const Step::Way way = m_requests.front();
    const QPointer self(this);
    if (const QString warning = m_replaying ? m_replaying->warning(way) : QString(); !warning.isEmpty()) {
        // Presses that were made before the question was seen do not carry on past it.
        m_requests.resize(1);
        const bool back = way == Step::Way::Back;
        const bool agreed = m_asker && m_asker(back ? tr("Undo anyway?") : tr("Redo anyway?"), warning,
                                               back ? tr("Undo") : tr("Redo"));
        if (!self)
            return;
        if (!agreed)
            return abandon();
    }
    if (!m_replaying)
        return end(failure(tr("Another change was made meanwhile.")));
    m_replaying->replay(way, [self](const Result<void>& result) {
        if (self)
            self->end(result);
    });
}

void History::end(const Result<void>& result)
{
    const bool back = m_requests.front() == Step::Way::Back;
    if (!result) {
        emit noticed(
            (back ? tr("Not undone: %1. %2") : tr("Not redone: %1. %2")).arg(m_replayingText, result.error()),
            true);
        return abandon();
    }
    if (m_replaying)
        m_stack.setIndex(m_stack.index() + (back ? -1 : 1));
    emit noticed((back ? tr("Undone: %1") : tr("Redone: %1")).arg(m_replayingText), false);
    m_requests.pop_front();
    m_busy = false;
    resumeLater(&History::begin);
}

void History::abandon()
{
    m_requests.clear();
    m_busy = false;
}

} // namespace signalbox::widgets
