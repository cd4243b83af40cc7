#include "widgets/panels/unit/DrainBox.h"

#include "model/network/calls/Drain.h"
#include "widgets/controls/Note.h"
#include "widgets/routing/RouteWords.h"
#include "widgets/theme/Label.h"

#include <QPointer>
#include <QPushButton>

#include <numeric>

namespace signalbox::widgets {

using network::Drain;

DrainBox::DrainBox(const Subject& subject)
    : m_subject(subject),
      m_start(new QPushButton(subject.block.isNull() ? tr("Drain unit…") : tr("Drain port…"))),
      m_restore(new QPushButton(tr("Return to service"))),
      m_verdict(new Note),
      m_refusal(new Note),
      m_moveLayout(new QVBoxLayout)
{
    m_start->setObjectName("drain");
    m_restore->setObjectName("restore");
    m_verdict->setObjectName("verdict");
    Label* purpose = makeValueLabel();
    purpose->setTone(theme::Token::Muted);
    purpose->setText(
        tr("Draining bars new calls and moves each present one to another route, without a break."));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(m_start);
    buttons->addWidget(m_restore);
    buttons->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(purpose);
    layout->addLayout(buttons);
    layout->addWidget(m_refusal);
    layout->addWidget(m_verdict);
    layout->addLayout(m_moveLayout);

    connect(m_start, &QPushButton::clicked, this, &DrainBox::start);
    connect(m_restore, &QPushButton::clicked, this, &DrainBox::returnToService);
    connect(&subject.unit, &network::Unit::objectsChanged, this, &DrainBox::refresh);
    connect(&subject.unit, &network::Unit::statusChanged, this, &DrainBox::refresh);
    connect(&subject.terminal.access(), &network::Access::changed, this, &DrainBox::refresh);
    follow(subject.unit.findChild<Drain*>(drainName()));
}

QString DrainBox::drainName() const
{
    return QStringLiteral("drain.%1").arg(m_subject.block.value);
}

std::vector<standard::BlockId> DrainBox::ports() const
{
    return m_subject.block.isNull() ? std::vector<standard::BlockId>() : std::vector{m_subject.block};
}

standard::Assignments DrainBox::unbarring() const
{
    standard::Assignments values;
    for (const auto& [key, value] : m_subject.objects().column(standard::obj::nPortBarred))
        if (value == standard::toValue(true) && (m_subject.block.isNull() || key.block() == m_subject.block))
            values.push_back({key, standard::toValue(false)});
    return values;
}

void DrainBox::start()
{
    const std::size_t calls = Drain(m_subject.terminal, m_subject.unit.id(), ports()).affectedCalls().size();
    const QString question =
        m_subject.block.isNull()
            ? tr("Drain every network port of %1?").arg(m_subject.unit.name())
            : tr("Drain %1 on %2?").arg(m_subject.nameOf(m_subject.block), m_subject.unit.name());
    const QString detail =
        tr("Calls to move: %1. A call that has no other route stays where it is. No new call can "
           "come this way until you return it to service.")
            .arg(calls);
    const QPointer alive(this);
    if (!confirm(window(), question, detail, tr("Drain")) || !alive)
        return;
    delete m_drain;
    m_refusal->clear();
    auto* drain = new Drain(m_subject.terminal, m_subject.unit.id(), ports(), &m_subject.unit);
    drain->setObjectName(drainName());
    follow(drain);
    drain->start();
}

void DrainBox::returnToService()
{
    delete m_drain;
    m_subject.terminal.changes().submit(
        {m_subject.unit.id(), unbarring()}, this,
        [this](const network::Outcome& outcome) { m_refusal->say(Note::Kind::Failure, outcome.reason); });
    refresh();
}

void DrainBox::follow(Drain* drain)
{
    m_drain = drain;
    if (drain) {
        connect(drain, &Drain::progressed, this, &DrainBox::refresh);
        connect(drain, &Drain::finished, this, &DrainBox::refresh);
    }
    refresh();
}

void DrainBox::refresh()
{
    const bool running = m_drain && !m_drain->isFinished();
    const Result<void> allowed = Drain(m_subject.terminal, m_subject.unit.id(), ports()).check();
    for (QPushButton* button : {m_start, m_restore}) {
        button->setEnabled(allowed && !running);
        button->setToolTip(allowed ? QString() : plainToolTip(allowed.error()));
    }
    m_restore->setVisible(!unbarring().empty());
    showVerdict();

    std::vector<std::size_t> positions(m_drain ? m_drain->moves().size() : 0);
    std::iota(positions.begin(), positions.end(), std::size_t{0});
    m_moves.reconcile(*m_moveLayout, positions, [](std::size_t) { return new Note; });
    for (const auto& [position, note] : m_moves) {
        const Drain::Move& move = m_drain->moves()[position];
        const QString call = callInWords(m_subject.terminal, move.call);
        if (move.state == Drain::Move::State::Stuck)
            note->say(Note::Kind::Warning, tr("Cannot move %1. %2").arg(call, move.reason));
        else if (move.state == Drain::Move::State::Moved)
            note->say(Note::Kind::Info, tr("Moved %1").arg(call));
        else
            note->say(Note::Kind::Pending, tr("Moving %1").arg(call));
    }
}

void DrainBox::showVerdict()
{
    // "Safe to unplug" must not outlast the bars that made it so.
    const standard::ObjectStore::Range bars =
        m_subject.objects().column(standard::obj::nPortBarred,
                                   m_subject.block.isNull() ? snmp::Oid() : snmp::Oid{m_subject.block.value});
    const bool stillBarred = std::cmp_equal(std::distance(bars.begin(), bars.end()), unbarring().size());
    if (!m_drain)
        m_verdict->clear();
    else if (!m_drain->isFinished())
        m_verdict->say(Note::Kind::Pending, tr("Draining. Do not unplug yet."));
    else if (m_drain->isSafe() && !stillBarred)
        m_verdict->say(Note::Kind::Warning,
                       tr("No longer barred: calls may have come back since the drain."));
    else
        m_verdict->say(m_drain->isSafe() ? Note::Kind::Good : Note::Kind::Failure, m_drain->verdict());
}

} // namespace signalbox::widgets
