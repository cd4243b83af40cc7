#pragma once

#include "snmp/Clock.h"

#include <QObject>

#include <functional>

class QWidget;

namespace signalbox::widgets {

/// Gathers a burst of changes into one refresh of a widget, and holds it back while the widget is hidden.
/// A refresh that took long is followed by a longer rest, so that a large network leaves time for the rest.
class LazyRefresh final : public QObject {
public:
    LazyRefresh(QWidget& widget, Clock& clock, Duration delay, std::function<void()> refresh);

    void request();
    /// Refreshes at once, if that is due.
    void flush();

private:
    bool eventFilter(QObject* watched, QEvent* event) override;

    QWidget& m_widget;
    Clock& m_clock;
    Duration m_delay;
    Instant m_restsUntil;
    std::function<void()> m_refresh;
    Timer m_timer;
    bool m_due = true;
};

} // namespace signalbox::widgets
