#include "widgets/shell/LazyRefresh.h"

#include <QEvent>
#include <QWidget>

#include <utility>

namespace signalbox::widgets {

LazyRefresh::LazyRefresh(QWidget& widget, Clock& clock, Duration delay, std::function<void()> refresh)
    : m_widget(widget), m_delay(delay), m_refresh(std::move(refresh)), m_timer(clock, [this] { flush(); })
{
    widget.installEventFilter(this);
}

void LazyRefresh::request()
{
    m_due = true;
    if (m_widget.isVisible() && !m_timer.isActive())
        m_timer.start(m_delay);
}

void LazyRefresh::flush()
{
    m_timer.stop();
    if (std::exchange(m_due, false))
        m_refresh();
}

bool LazyRefresh::eventFilter(QObject*, QEvent* event)
{
    if (event->type() == QEvent::Show)
        flush();
    return false;
}

} // namespace signalbox::widgets
