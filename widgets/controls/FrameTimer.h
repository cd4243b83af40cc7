#pragma once

#include "snmp/Clock.h"

#include <QObject>

namespace signalbox::widgets {

/// The one timer that moves every meter. It runs only while something is connected to frame().
class FrameTimer final : public QObject {
    Q_OBJECT

public:
    static constexpr Duration period{40};

    explicit FrameTimer(Clock& clock, QObject* parent = nullptr);

    Instant now() const { return m_clock.now(); }
    bool isRunning() const { return m_timer.isActive(); }

signals:
    void frame();

private:
    void connectNotify(const QMetaMethod& signal) override;
    void tick();

    Clock& m_clock;
    Timer m_timer;
};

} // namespace signalbox::widgets
