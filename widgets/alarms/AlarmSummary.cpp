#include "widgets/alarms/AlarmSummary.h"

#include "widgets/alarms/Marks.h"
#include "widgets/alarms/Supervision.h"
#include "widgets/shell/Context.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QHBoxLayout>
#include <QToolButton>

#include <algorithm>

namespace signalbox::widgets {

using network::Alarm;
using network::AlarmWords;

AlarmSummary::AlarmSummary(Context& context, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_count(new QToolButton),
      m_worst(new QToolButton),
      m_refresh(*this, context.clock(), Duration(100), [this] { refresh(); }),
      m_tick(context.clock(), [this] { m_refresh.request(); })
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    for (QToolButton* button : {m_count, m_worst}) {
        button->setAutoRaise(true);
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        button->hide();
        row->addWidget(button);
    }
    m_count->setToolTip(tr("Show the alarms"));
    m_worst->setToolTip(tr("Go there"));
    m_worst->setMaximumWidth(70 * theme::grid);
    connect(m_count, &QToolButton::clicked, this, [this] { emit m_context.viewRequested("alarms"); });
    connect(m_worst, &QToolButton::clicked, this, [this] { Marks::goTo(m_context, m_worstPlace); });
    connect(&context.supervision().alarms(), &network::AlarmList::happened, this,
            [this] { m_refresh.request(); });
}

void AlarmSummary::refresh()
{
    const network::AlarmList& list = m_context.supervision().alarms();
    std::vector<const Alarm*> alarms = list.byUrgency();
    const auto count = static_cast<int>(alarms.size());
    QStringList parts;
    if (count > 0)
        parts << tr("%Ln alarms", nullptr, count);
    if (const auto unseen = std::ranges::count(alarms, false, &Alarm::acknowledged))
        parts << tr("%Ln new", nullptr, static_cast<int>(unseen));
    if (const std::size_t shelved = list.all().size() - alarms.size())
        parts << tr("%Ln shelved", nullptr, static_cast<int>(shelved));

    std::erase_if(alarms, [](const Alarm* alarm) { return !alarm->isStanding(); });
    const bool anyFailure = std::ranges::count(alarms, network::Severity::Failure, &Alarm::severity) > 0;
    const theme::Token tone = anyFailure       ? theme::Token::Failure
                              : alarms.empty() ? theme::Token::Muted
                                               : theme::Token::Warning;
    m_count->setText(parts.join(", "));
    m_count->setIcon(theme::icon("views/alarms", tone));
    m_count->setVisible(!parts.isEmpty());
    m_worst->setVisible(!alarms.empty());
    emit counted(count, tone);
    if (alarms.empty())
        return;

    const Alarm& worst = *alarms.front();
    const Badge badge = Marks::badgeOf(worst);
    m_worstPlace = worst.key.place();
    m_worst->setIcon(theme::icon(badge.icon, badge.tone));
    m_worst->setText(
        plainCaption(tr("%1, %2").arg(AlarmWords::headlineOf(m_context.terminal(), worst.key),
                                      AlarmWords::spanOf(m_context.clock().now() - worst.since))));
    m_tick.start(Duration(900));
}

} // namespace signalbox::widgets
