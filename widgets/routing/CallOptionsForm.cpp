#include "widgets/routing/CallOptionsForm.h"

#include "model/standard/Locale.h"
#include "widgets/theme/Label.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDateTimeEdit>
#include <QFormLayout>
#include <QLineEdit>
#include <QSpinBox>

namespace signalbox::widgets {
namespace {

QSpinBox* makeRankBox(const char* name, const QString& meaning)
{
    auto* box = new QSpinBox;
    box->setObjectName(name);
    box->setRange(0, 255);
    box->setSpecialValueText(CallOptionsForm::tr("As before"));
    box->setToolTip(plainToolTip(meaning));
    return box;
}

} // namespace

CallOptionsForm::CallOptionsForm(const Clock& clock)
    : m_clock(clock),
      m_service(new QLineEdit),
      m_importance(
          makeRankBox("importance", tr("1 to 255. From %1 up, people are asked before they disturb the call.")
                                        .arg(network::Call::importantFrom))),
      m_priority(makeRankBox("priority",
                             tr("1 to 255. After a failure, calls of higher priority reconnect sooner."))),
      m_remembered(new QComboBox),
      m_start(makeTime(tr("Start at"), "start", std::chrono::minutes(5))),
      m_end(makeTime(tr("End at"), "end", std::chrono::minutes(65)))
{
    m_service->setObjectName("service");
    m_service->setPlaceholderText(tr("As before"));
    m_remembered->setObjectName("remembered");
    m_remembered->addItems({tr("As before"), tr("Yes"), tr("No")});
    m_remembered->setToolTip(
        plainToolTip(tr("The destination makes the call again after a link failure or a restart.")));
    auto* form = new QFormLayout(this);
    form->setContentsMargins({});
    form->setVerticalSpacing(theme::grid / 2);
    for (const auto& [caption, control] : {std::pair<QString, QWidget*>(tr("Service"), m_service),
                                           {tr("Importance"), m_importance},
                                           {tr("Priority"), m_priority},
                                           {tr("Remembered"), m_remembered}}) {
        control->setAccessibleName(caption);
        form->addRow(new Label(caption, theme::Font::Body, theme::Token::Muted), control);
    }
    form->addRow(m_start.wanted, m_start.when);
    form->addRow(m_end.wanted, m_end.when);

    connect(m_service, &QLineEdit::textChanged, this, &CallOptionsForm::changed);
    connect(m_importance, &QSpinBox::valueChanged, this, &CallOptionsForm::changed);
    connect(m_priority, &QSpinBox::valueChanged, this, &CallOptionsForm::changed);
    connect(m_remembered, &QComboBox::currentIndexChanged, this, [this] {
        m_isRememberedChosen = true;
        emit changed();
    });
}

CallOptionsForm::Time CallOptionsForm::makeTime(const QString& caption, const char* name,
                                                std::chrono::minutes ahead)
{
    const Time time{new QCheckBox(caption), new QDateTimeEdit};
    time.wanted->setObjectName(name);
    time.wanted->setMinimumHeight(time.when->sizeHint().height());
    time.when->setObjectName(name);
    time.when->setAccessibleName(caption);
    time.when->setDisplayFormat(standard::dateTimePattern(standard::TimeDetail::Seconds));
    time.when->setButtonSymbols(QAbstractSpinBox::NoButtons);
    time.when->setEnabled(false);
    const auto suggest = [this, time, ahead] {
        const qint64 minute = m_clock.wallTime().toSecsSinceEpoch() / 60 + ahead.count();
        time.when->setDateTime(QDateTime::fromSecsSinceEpoch(minute * 60));
    };
    suggest();
    connect(time.wanted, &QCheckBox::toggled, this, [this, time, suggest](bool on) {
        if (on)
            suggest();
        time.when->setEnabled(on);
        emit changed();
    });
    connect(time.when, &QDateTimeEdit::dateTimeChanged, this, &CallOptionsForm::changed);
    return time;
}

network::CallOptions CallOptionsForm::options() const
{
    network::CallOptions chosen;
    if (!m_service->text().trimmed().isEmpty())
        chosen.service = m_service->text().trimmed();
    if (m_importance->value() > 0)
        chosen.importance = m_importance->value();
    if (m_priority->value() > 0)
        chosen.priority = m_priority->value();
    if (m_remembered->currentIndex() > 0)
        chosen.remembered = m_remembered->currentIndex() == 1;
    if (m_start.wanted->isChecked())
        chosen.start = m_start.when->dateTime().toUTC();
    if (m_end.wanted->isChecked())
        chosen.end = m_end.when->dateTime().toUTC();
    return chosen;
}

void CallOptionsForm::suggestRemembering()
{
    if (!m_isRememberedChosen)
        m_remembered->setCurrentIndex(1);
}

void CallOptionsForm::forgetTimes()
{
    m_start.wanted->setChecked(false);
    m_end.wanted->setChecked(false);
}

} // namespace signalbox::widgets
