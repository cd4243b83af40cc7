#include "widgets/window/StatusStrip.h"

#include "model/network/Terminal.h"
#include "widgets/access/Announce.h"
#include "widgets/access/Naming.h"
#include "widgets/alarms/AlarmSummary.h"
#include "widgets/shell/Context.h"
#include "widgets/shell/UnitSummary.h"
#include "widgets/theme/Label.h"

#include <QHBoxLayout>
#include <QProgressBar>
#include <QToolButton>

#include <algorithm>

namespace signalbox::widgets {

StatusStrip::StatusStrip(Context& context, QWidget* parent)
    : QWidget(parent),
      m_context(context),
      m_count(new Label({}, theme::Font::Body, theme::Token::Muted)),
      m_progress(new QProgressBar),
      m_cancel(new QToolButton),
      m_notice(new Label),
      m_refresh(*this, context.clock(), Duration(100), [this] { showCrawl(); }),
      m_noticeExpiry(context.clock(), [this] { m_notice->clear(); })
{
    setFixedHeight(4 * theme::grid);
    m_progress->setTextVisible(false);
    m_progress->setFixedSize(16 * theme::grid, theme::grid / 2);
    m_progress->setAccessibleName(tr("Crawl progress"));
    m_cancel->setAutoRaise(true);
    m_notice->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_notice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(2 * theme::grid, 0, 2 * theme::grid, 0);
    row->setSpacing(2 * theme::grid);
    for (QWidget* part :
         std::initializer_list<QWidget*>{m_count, m_progress, m_cancel, new AlarmSummary(context)})
        row->addWidget(part);
    row->addWidget(m_notice, 1);

    network::Terminal& terminal = context.terminal();
    UnitSummary::follow(terminal, this, [this](network::UnitId) { m_refresh.request(); });
    connect(&terminal, &network::Terminal::progressChanged, this, [this] { m_refresh.request(); });
    connect(&terminal, &network::Terminal::topologyChanged, this, [this] { m_refresh.request(); });
    connect(&context, &Context::noticed, this, &StatusStrip::showNotice);
    connect(m_cancel, &QToolButton::clicked, this,
            [&terminal] { terminal.progress().cancelled ? terminal.resumeCrawl() : terminal.cancelCrawl(); });
}

void StatusStrip::showCrawl()
{
    const network::Terminal& terminal = m_context.terminal();
    const network::CrawlProgress progress = terminal.progress();
    QStringList parts{tr("%Ln units", nullptr, static_cast<int>(terminal.units().size()))};
    const auto remembered = std::ranges::count_if(terminal.units(), &network::Unit::isOnlyRemembered);
    if (remembered > 0)
        parts << tr("%Ln offline", nullptr, static_cast<int>(remembered));
    if (const auto lost = std::ranges::count(terminal.units(), false, &network::Unit::isOnline) - remembered)
        parts << tr("%Ln lost", nullptr, static_cast<int>(lost));
    if (const std::size_t unreached = terminal.topology().unreached.size())
        parts << tr("%Ln unreached", nullptr, static_cast<int>(unreached));
    if (progress.cancelled)
        parts << tr("crawl cancelled");
    else if (progress.isBusy())
        parts << tr("trying %Ln more", nullptr, progress.waiting);
    m_count->setText(parts.join(", "));

    m_progress->setRange(0, std::max(1, progress.found + progress.waiting));
    m_progress->setValue(progress.found);
    m_progress->setVisible(progress.isBusy());
    m_cancel->setText(progress.cancelled ? tr("Resume") : tr("Cancel"));
    updateAccessibleName(*m_cancel, progress.cancelled ? tr("Resume the crawl") : tr("Cancel the crawl"));
    m_cancel->setVisible(progress.isBusy() || progress.cancelled);
}

void StatusStrip::showNotice(const QString& text, bool isTrouble)
{
    m_notice->setText(text);
    announce(*this, text);
    m_notice->setTone(isTrouble ? theme::Token::Failure : theme::Token::Muted);
    m_noticeExpiry.start(std::chrono::seconds(isTrouble ? 30 : 6));
}

} // namespace signalbox::widgets
