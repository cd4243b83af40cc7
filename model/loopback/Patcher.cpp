#include "model/loopback/Patcher.h"

#include "model/network/Terminal.h"
#include "model/network/unit/Wiring.h"

#include <QPointer>

#include <algorithm>
#include <utility>

namespace signalbox::loopback {
namespace {

/// The bench undoes its own work, so none of it belongs in a person's undo history.
constexpr network::Origin benchOrigin = network::Origin::Call;

} // namespace

void Patcher::make(std::vector<Step> steps, std::function<void(const Result<void>&)> done)
{
    m_waiting = std::move(steps);
    m_whenMade = std::move(done);
    makeNext();
}

void Patcher::makeNext()
{
    if (m_waiting.empty())
        return std::exchange(m_whenMade, {})({});
    const Step step = m_waiting.front();
    m_waiting.erase(m_waiting.begin());
    // The plan was made from a picture that may be some seconds old,
    // and the destination may be on air by now.
    network::Unit* unit = m_terminal.unit(step.destination.unit);
    const auto planned = unit->structure().sourceOf(step.destination.input);
    unit->refresh([this, guard = QPointer(this), unit, step, planned](const snmp::Reply&) {
        if (!guard)
            return;
        const auto present = unit->structure().sourceOf(step.destination.input);
        if (present && (present != planned || step.displaces.isEmpty()))
            stepEnded(step, tr("The destination has just been given another source."));
        else
            makeStep(step);
    });
}

void Patcher::makeStep(const Step& step)
{
    if (step.kind == Step::Kind::Call) {
        const network::Take take{
            step.destination, step.source, {.service = QStringLiteral("Loopback test")}, {}, 0, benchOrigin};
        m_terminal.calls().take(take, this, [this, step](const network::RouteOutcome& outcome) {
            if (outcome.done || (outcome.unanswered && !outcome.callId.isEmpty()))
                m_made.push_back({step, outcome.callId, outcome.previousCall, outcome.previousWire});
            stepEnded(step, outcome.done ? QString() : outcome.reason);
        });
        return;
    }
    const auto before = m_terminal.unit(step.destination.unit)->structure().sourceOf(step.destination.input);
    const network::Change change{
        step.destination.unit,
        network::wireValues(step.destination.input, standard::Pin{step.source.block, 1}), 0, benchOrigin};
    m_terminal.changes().submit(change, this, [this, step, before](const network::Outcome& outcome) {
        if (outcome.kind != network::Outcome::Kind::Refused)
            m_made.push_back({.step = step, .previousWire = before});
        const QString reason =
            outcome.reason.isEmpty() ? tr("Another change took its place.") : outcome.reason;
        stepEnded(step, outcome.isConfirmed() ? QString() : reason);
    });
}

void Patcher::stepEnded(const Step& step, const QString& refusal)
{
    if (refusal.isEmpty())
        return makeNext();
    m_waiting.clear();
    std::exchange(m_whenMade, {})(
        failure(tr("Could not connect %1 to %2. %3")
                    .arg(nameOf(m_terminal, step.source), nameOf(m_terminal, step.destination), refusal)));
}

void Patcher::restore(std::function<void(const QStringList&)> done)
{
    m_whenRestored = std::move(done);
    restoreNext();
}

void Patcher::restoreNext()
{
    if (m_made.empty())
        return std::exchange(m_whenRestored, {})(std::exchange(m_problems, {}));
    const Made made = m_made.back();
    m_made.pop_back();
    m_terminal.unit(made.step.destination.unit)
        ->refresh([this, guard = QPointer(this), made](const snmp::Reply&) {
            if (guard)
                undo(made);
        });
}

void Patcher::undo(const Made& made)
{
    const network::InputRef destination = made.step.destination;
    const auto call = m_terminal.calls().current(destination);
    const auto wire = m_terminal.unit(destination.unit)->structure().sourceOf(destination.input);
    const bool stillOurs = made.step.kind == Step::Kind::Call
                               ? call && call->id == made.callId && (call->onAir || !wire)
                               : wire == standard::Pin{made.step.source.block, 1};
    const bool overridden = !stillOurs && wire && wire != made.previousWire;
    const auto ended = [this, made](const network::RouteOutcome& outcome) {
        undoEnded(made, outcome.done ? QString() : outcome.reason);
    };

    if (made.previousCall && !overridden) {
        network::Take again = *made.previousCall;
        again.origin = benchOrigin;
        m_terminal.calls().take(again, this, [this, made, ended](const network::RouteOutcome& outcome) {
            if (outcome.done)
                return ended(outcome);
            // The old source cannot be had, but the test's call must not stay in its place.
            m_terminal.calls().clear(
                made.step.destination, this, [ended, outcome](const auto&) { ended(outcome); }, benchOrigin,
                made.callId);
        });
        return;
    }
    const auto carryOn = [this, made, overridden] {
        if (overridden)
            undoEnded(made, tr("Somebody gave it another source during the test, which stays."));
        else
            rewire(made);
    };
    if (std::ranges::count(m_terminal.calls().at(destination), made.callId, &network::Call::id) == 0)
        return carryOn();
    m_terminal.calls().clear(
        destination, this,
        [ended, carryOn](const network::RouteOutcome& outcome) { outcome.done ? carryOn() : ended(outcome); },
        benchOrigin, made.callId);
}

void Patcher::rewire(const Made& made)
{
    if (made.step.kind == Step::Kind::Call && !made.previousWire)
        return undoEnded(made, {});
    const network::InputRef destination = made.step.destination;
    m_terminal.changes().submit(
        {destination.unit, network::wireValues(destination.input, made.previousWire), 0, benchOrigin}, this,
        [this, made](const network::Outcome& outcome) {
            undoEnded(made, outcome.isConfirmed() ? QString() : outcome.reason);
        });
}

void Patcher::undoEnded(const Made& made, const QString& problem)
{
    if (!problem.isEmpty())
        m_problems << tr("%1 is not as it was. %2").arg(nameOf(m_terminal, made.step.destination), problem);
    restoreNext();
}

} // namespace signalbox::loopback
