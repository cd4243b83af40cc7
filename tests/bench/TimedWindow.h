#pragma once

#include "model/network/Terminal.h"
#include "tests/bench/Report.h"
#include "widgets/shell/Context.h"
#include "widgets/window/MainWindow.h"
#include "widgets/window/Workspace.h"

#include <functional>

namespace signalbox::bench {

/// The real window at 1920 x 1080 on the real clock, connected as an operator. It times each frame that it
/// paints and hands to the display.
class TimedWindow : public QObject {
public:
    explicit TimedWindow(const QStringList& seeds);

    widgets::MainWindow& window() { return m_window; }
    widgets::Context& context() const { return *m_window.context(); }
    network::Terminal& terminal() const { return context().terminal(); }
    template <typename T>
    T& find() const
    {
        T* found = m_window.findChild<T*>();
        require(found != nullptr, QString("The window has no %1.").arg(T::staticMetaObject.className()));
        return *found;
    }

    /// These run the event loop.
    static void runFor(Duration span);
    static void runUntil(const std::function<bool()>& condition, const QString& what);
    void awaitCrawl(qsizetype units) const;

    /// The milliseconds that an action takes, together with the frame that shows it.
    double timeToShow(const std::function<void()>& action);
    double timeToOpen(const QString& view);
    /// Saves the window where SIGNALBOX_BENCH_PICTURES names a folder.
    void keepPicture(const QString& name);

    /// In milliseconds.
    Samples frames;

private:
    bool eventFilter(QObject* watched, QEvent* event) override;

    SystemClock m_clock;
    widgets::MainWindow m_window;
};

} // namespace signalbox::bench
