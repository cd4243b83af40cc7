#include "widgets/shell/LazyRefresh.h"

#include <QEvent>
#include <QWidget>

#include <algorithm>
#include <utility>

namespace signalbox::widgets {

LazyRefresh::LazyRefresh(QWidget& widget, Clock& clock, Duration delay, std::function<void()> refresh)
    : m_widget(widget), m_clock(clock), m_delay(delay), m_refresh(std::move(refresh)), m_timer(clock, [this] {
          flush();
      })
{
    widget.installEventFilter(this);
}

void LazyRefresh::request()
{
    m_due = true;
    if (m_widget.isVisible() && !m_timer.isActive())
        m_timer.start(std::max(m_delay, m_restsUntil - m_clock.now()));
}

void LazyRefresh::flush()
{
    m_timer.stop();
    if (!std::exchange(m_due, false))
        return;
    constexpr int restFactor = 10;
    constexpr Duration longestRest{400};
    const Instant began = m_clock.now();
    m_refresh();
    m_restsUntil = m_clock.now() + std::min(longestRest, restFactor * (m_clock.now() - began));
}

bool LazyRefresh::eventFilter(QObject*, QEvent* event)
{
    if (event->type() == QEvent::Show)
        flush();
    return false;
}

} // namespace signalbox::widgets
