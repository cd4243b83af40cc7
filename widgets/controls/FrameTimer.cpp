#include "widgets/controls/FrameTimer.h"

#include <QMetaMethod>

namespace signalbox::widgets {

FrameTimer::FrameTimer(Clock& clock, QObject* parent)
    : QObject(parent), m_clock(clock), m_timer(clock, [this] { tick(); })
{
}

void FrameTimer::connectNotify(const QMetaMethod& signal)
{
    if (signal == QMetaMethod::fromSignal(&FrameTimer::frame) && !m_timer.isActive())
        m_timer.repeat(period);
}

void FrameTimer::tick()
{
    if (receivers(SIGNAL(frame())) > 0)
        emit frame();
    else
        m_timer.stop();
}

} // namespace signalbox::widgets
