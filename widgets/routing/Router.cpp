#include "widgets/routing/Router.h"

#include "model/network/calls/Inheritance.h"
#include "widgets/routing/RouteWords.h"
#include "widgets/theme/Label.h"

#include <QPointer>

#include <algorithm>

namespace signalbox::widgets {

using network::BlockRef;
using network::Call;
using network::InputRef;

QString nameOf(CellState state)
{
    switch (state) {
    case CellState::Wired:
        return Router::tr("Wired in the unit");
    case CellState::Failed:
        return Router::tr("Failed");
    case CellState::Scheduled:
        return Router::tr("Scheduled");
    case CellState::Active:
        return Router::tr("Active");
    case CellState::Locked:
        return Router::tr("Locked");
    case CellState::Connecting:
        return Router::tr("Connecting");
    case CellState::Armed:
        return Router::tr("Armed");
    case CellState::Possible:
        break;
    }
    return Router::tr("Possible");
}

Router::Router(network::Terminal& terminal, QObject* parent) : QObject(parent), m_terminal(terminal)
{
    connect(&terminal.calls(), &network::Calls::changed, this, &Router::changed);
    connect(&terminal.access(), &network::Access::changed, this, &Router::changed);
    // A take from elsewhere in this terminal, such as an undo, makes the result here out of date.
    connect(&terminal.calls(), &network::Calls::ended, this, [this](const network::RouteOutcome& outcome) {
        if (outcome.origin != network::Origin::Person && m_results.erase(outcome.destination) > 0)
            emit changed();
    });
}

void Router::toggle(InputRef destination, BlockRef source)
{
    Salvo salvo = m_armed;
    if (const auto armed = salvo.find(destination); armed != salvo.end() && armed->second == source)
        salvo.erase(armed);
    else
        salvo[destination] = source;
    setArmed(std::move(salvo));
}

void Router::setArmed(Salvo salvo)
{
    m_armed = std::move(salvo);
    emit changed();
}

void Router::setOptions(const network::CallOptions& options)
{
    m_options = options;
    emit changed();
}

QString Router::obstacle(InputRef destination, BlockRef source) const
{
    const auto allowed = m_terminal.calls().check({destination, source, m_options});
    return allowed ? QString() : allowed.error();
}

QString Router::takeObstacle() const
{
    if (!m_terminal.access().allows(standard::Privilege::Operator))
        return tr("Needs the %1 role.").arg(standard::nameOf(standard::Privilege::Operator));
    if (m_armed.empty())
        return tr("Nothing is armed.");
    for (const auto& [destination, source] : m_armed)
        if (const QString why = obstacle(destination, source); !why.isEmpty())
            return why;
    return {};
}

bool Router::mayDisturb(QWidget* asker, const std::vector<Call>& calls, const QString& verb) const
{
    constexpr qsizetype mostNamed = 8;
    QStringList lines;
    for (const Call& call : calls) {
        if (!call.isImportant() || call.isIdle())
            continue;
        const QString service = call.options.service.value_or(QString());
        const QString importance = QString::number(*call.options.importance);
        lines << (service.isEmpty()
                      ? tr("%1 (importance %2)").arg(callInWords(m_terminal, call), importance)
                      : tr("%1: %2 (importance %3)").arg(service, callInWords(m_terminal, call), importance));
    }
    if (lines.isEmpty())
        return true;
    const QString question = tr("Disturb %Ln important calls?", nullptr, static_cast<int>(lines.size()));
    return confirm(asker->window(), question, lines.mid(0, mostNamed).join('\n'), verb);
}

void Router::takeArmed(QWidget* asker)
{
    if (!takeObstacle().isEmpty())
        return;
    const Salvo salvo = m_armed;
    std::vector<Call> displaced;
    for (const auto& [destination, source] : salvo)
        std::ranges::copy_if(m_terminal.calls().at(destination), std::back_inserter(displaced),
                             [](const Call& call) { return !call.isScheduled(); });
    const QPointer alive(this);
    if (!mayDisturb(asker, displaced, tr("Take")) || !alive)
        return;

    forgetEndedResults();
    m_armed.clear();
    const std::uint64_t gesture = m_terminal.changes().newGesture();
    for (const auto& [destination, source] : salvo) {
        m_results[destination] = {source, Result::Kind::Waiting, tr("Connecting")};
        const network::CallOptions options =
            inheritingFrom(m_terminal.calls().current(destination), m_options);
        m_terminal.calls().take({destination, source, options, {}, gesture}, this,
                                [this](const network::RouteOutcome& outcome) { record(outcome); });
    }
    emit taken();
    emit changed();
}

void Router::clear(QWidget* asker, InputRef destination, const QByteArray& onlyCall)
{
    std::vector<Call> calls = m_terminal.calls().at(destination);
    std::erase_if(calls, [&](const Call& call) { return !onlyCall.isEmpty() && call.id != onlyCall; });
    const QPointer alive(this);
    if (m_terminal.calls().checkClear(destination) && (!mayDisturb(asker, calls, tr("Clear")) || !alive))
        return;
    forgetEndedResults();
    m_results[destination] = {std::nullopt, Result::Kind::Waiting, tr("Clearing")};
    m_terminal.calls().clear(
        destination, this, [this](const network::RouteOutcome& outcome) { record(outcome); },
        network::Origin::Person, onlyCall);
    emit changed();
}

void Router::forgetEndedResults()
{
    std::erase_if(m_results, [](const auto& entry) { return entry.second.kind != Result::Kind::Waiting; });
}

void Router::record(const network::RouteOutcome& outcome)
{
    Result& result = m_results[outcome.destination];
    result.source = outcome.take ? std::optional(outcome.take->source) : std::nullopt;
    result.kind = outcome.done ? Result::Kind::Done : Result::Kind::Failed;
    if (!outcome.done)
        result.text = outcome.reason;
    else if (!outcome.take)
        result.text = tr("Cleared");
    else
        result.text = outcome.state == standard::CallState::Pending ? tr("Scheduled") : tr("Taken");
    emit changed();
}

std::optional<BlockRef> Router::wireTo(InputRef destination) const
{
    const network::Unit* unit = m_terminal.unit(destination.unit);
    const auto wire = unit ? unit->structure().sourceOf(destination.input) : std::nullopt;
    if (!wire || unit->structure().kindOf(wire->block) == standard::BlockKind::NetworkPort)
        return std::nullopt;
    return BlockRef{destination.unit, wire->block};
}

std::map<BlockRef, CellState> Router::cellsOf(InputRef destination) const
{
    std::map<BlockRef, CellState> cells;
    const auto mark = [&](BlockRef source, CellState state) {
        cells[source] = std::max(cells[source], state);
    };
    if (const auto wire = wireTo(destination))
        mark(*wire, CellState::Wired);
    for (const Call& call : m_terminal.calls().at(destination)) {
        if (!call.source || call.isIdle())
            continue;
        if (call.onAir)
            mark(*call.source, m_terminal.calls().isLocked(call) ? CellState::Locked : CellState::Active);
        else if (call.state != standard::CallState::Active)
            mark(*call.source, call.hasFailed()     ? CellState::Failed
                               : call.isScheduled() ? CellState::Scheduled
                                                    : CellState::Connecting);
    }
    // A take that fails leaves no row behind, so only its result can show it.
    if (const auto result = m_results.find(destination);
        result != m_results.end() && result->second.source && result->second.kind == Result::Kind::Failed)
        mark(*result->second.source, CellState::Failed);
    if (const auto take = m_terminal.calls().underWay(destination))
        mark(take->source, CellState::Connecting);
    if (const auto armed = m_armed.find(destination); armed != m_armed.end())
        mark(armed->second, CellState::Armed);
    return cells;
}

bool Router::isLocked(InputRef destination) const
{
    return std::ranges::any_of(m_terminal.calls().at(destination), [this](const Call& call) {
        return call.state == standard::CallState::Active && m_terminal.calls().isLocked(call);
    });
}

QString Router::feedOf(InputRef destination) const
{
    const auto call = m_terminal.calls().current(destination);
    if (call && call->onAir)
        return sourceInWords(m_terminal, *call);
    if (const auto wire = wireTo(destination))
        return distinctBlockName(m_terminal, *m_terminal.unit(wire->unit), wire->block);
    return {};
}

} // namespace signalbox::widgets
