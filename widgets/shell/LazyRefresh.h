#pragma once

#include "snmp/Clock.h"

#include <QObject>

#include <functional>

class QWidget;

namespace signalbox::widgets {

/// Gathers a burst of changes into one refresh of a widget, and holds it back while the widget is hidden.
class LazyRefresh final : public QObject {
public:
    LazyRefresh(QWidget& widget, Clock& clock, Duration delay, std::function<void()> refresh);

    void request();
    /// Refreshes at once, if that is due.
    void flush();

private:
    bool eventFilter(QObject* watched, QEvent* event) override;

    QWidget& m_widget;
    Duration m_delay;
    std::function<void()> m_refresh;
    Timer m_timer;
    bool m_due = true;
};

} // namespace signalbox::widgets
