#include "tests/support/ManualClock.h"

#include <QAbstractEventDispatcher>
#include <QCoreApplication>

#include <algorithm>

namespace signalbox::test {

void settle()
{
    // Dispatchers differ in whether they count posted events as work, so two idle passes end the wait.
    constexpr int mostPasses = 100'000;
    int idlePasses = 0;
    for (int pass = 0; pass < mostPasses && idlePasses < 2; ++pass) {
        const bool busy = QAbstractEventDispatcher::instance()->processEvents(QEventLoop::AllEvents);
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        idlePasses = busy ? 0 : idlePasses + 1;
    }
}

QDateTime ManualClock::wallTime() const
{
    return QDateTime(QDate(2030, 1, 1), QTime(8, 0), Qt::UTC).addMSecs(m_now.time_since_epoch().count());
}

void ManualClock::advance(Duration span)
{
    const Instant end = m_now + span;
    settle();
    for (auto deadline = nextDeadline(); deadline && *deadline <= end; deadline = nextDeadline()) {
        m_now = std::max(m_now, *deadline);
        bool fired = true;
        while (fired)
            fired = fireNext();
        settle();
    }
    m_now = end;
}

void ManualClock::leap(Duration span)
{
    settle();
    m_now += span;
    advance(Duration(0));
}

bool ManualClock::advanceUntil(const std::function<bool()>& condition, Duration limit)
{
    const Instant end = m_now + limit;
    settle();
    while (!condition()) {
        if (m_now >= end)
            return false;
        advance(Duration(10));
    }
    return true;
}

} // namespace signalbox::test
