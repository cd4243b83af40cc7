#include "widgets/panels/blocks/LevelAlarmPanel.h"

#include "widgets/controls/MeterScale.h"
#include "widgets/controls/Note.h"
#include "widgets/meters/MeterView.h"
#include "widgets/panels/SignalPath.h"
#include "widgets/theme/Label.h"

#include <QProgressBar>

namespace signalbox::widgets {

using standard::AlarmStatus;
using standard::AlarmType;

LevelAlarmPanel::LevelAlarmPanel(const Subject& subject)
    : Panel(subject),
      m_state(new Note),
      m_rule(makeValueLabel()),
      m_progress(new QProgressBar),
      m_meter(new MeterRow(subject)),
      m_unmetered(new Note)
{
    namespace obj = standard::obj;
    m_state->findChild<Label*>()->setFont(theme::font(theme::Font::Strong));
    m_rule->setTone(theme::Token::Muted);
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(6);
    m_progress->setAccessibleName(tr("Time towards failure"));
    Section& state = addSection();
    m_state->setCounting();
    state.add(m_state)->setObjectName("state");
    state.add(m_progress);
    state.add(m_rule)->setObjectName("rule");
    Section& level = addSection();
    level.add(m_meter);
    level.add(m_unmetered);

    Section& settings = addSection(tr("Settings"));
    settings.add(subject.field(obj::alaEnabled(block())));
    settings.add(subject.field(obj::alaType(block())));
    settings.add(subject.field(obj::alaThreshold(block())));
    settings.add(subject.field(obj::alaWarningTime(block())));
    settings.add(subject.field(obj::alaFailureTime(block())));
    settings.add(subject.field(obj::alaCounter(block())));
}

void LevelAlarmPanel::refresh()
{
    const auto port = portAtInput(subject().terminal, subject().unit, {block(), 1});
    m_meter->setPort(port, tr("In"));
    m_meter->view().setThreshold(objects().get(standard::obj::alaThreshold(block())));
    m_unmetered->say(Note::Kind::Info,
                     port ? QString() : tr("No port carries this signal, so it has no meter."));
    m_rule->setText(rule());
    showState();
}

QString LevelAlarmPanel::rule() const
{
    namespace obj = standard::obj;
    const auto type = objects().get(obj::alaType(block()));
    const auto threshold = objects().get(obj::alaThreshold(block()));
    const auto warning = objects().get(obj::alaWarningTime(block()));
    const auto failure = objects().get(obj::alaFailureTime(block()));
    if (!type || !threshold || !failure)
        return {};
    const QString condition = type == AlarmType::Lower ? tr("Silence is every channel staying below %1 dBFS.")
                                                       : tr("Overload is any channel staying above %1 dBFS.");
    const QString timing =
        warning && *warning < *failure
            ? tr("It warns after %1 and fails after %2.")
                  .arg(spanInWords(snmp::Value(*warning)), spanInWords(snmp::Value(*failure)))
            : tr("It fails after %1.").arg(spanInWords(snmp::Value(*failure)));
    return condition.arg(levelReadout(*threshold)) + ' ' + timing;
}

void LevelAlarmPanel::showState()
{
    namespace obj = standard::obj;
    const auto status = objects().get(obj::alaStatus(block()));
    const auto type = objects().get(obj::alaType(block()));
    const auto counter = objects().get(obj::alaCounter(block()));
    const int failureTime = std::max(1, objects().get(obj::alaFailureTime(block())).value_or(1));
    m_progress->setRange(0, failureTime);
    m_progress->setValue(std::clamp(counter.value_or(0), 0, failureTime));

    const QString span = spanInWords(counter ? snmp::Value(*counter) : snmp::Value());
    const QString breach = !type                      ? tr("Past the threshold for %1").arg(span)
                           : type == AlarmType::Lower ? tr("Silent for %1").arg(span)
                                                      : tr("Overloaded for %1").arg(span);
    if (!status || !subject().unit.isOnline())
        m_state->say(Note::Kind::Info, tr("State unknown"));
    else if (status == AlarmStatus::Failure)
        m_state->say(Note::Kind::Failure, tr("Failure: %1").arg(breach));
    else if (status == AlarmStatus::Warning)
        m_state->say(Note::Kind::Warning, tr("Warning: %1").arg(breach));
    else if (objects().get(obj::alaEnabled(block())) == false)
        m_state->say(Note::Kind::Info, tr("Not armed: it raises no alarm"));
    else if (counter > 0)
        m_state->say(Note::Kind::Pending, breach);
    else
        m_state->say(Note::Kind::Good,
                     type == AlarmType::Higher ? tr("OK: no overload") : tr("OK: no silence"));
}

} // namespace signalbox::widgets
