#include "tests/bench/TimedWindow.h"

#include <QEventLoop>
#include <QTimer>
#include <QWindow>

namespace signalbox::bench {

TimedWindow::TimedWindow(const QStringList& seeds) : m_window(m_clock, {})
{
    using standard::Privilege;
    m_window.resize(1920, 1080);
    m_window.show();
    m_window.installEventFilter(this);
    runUntil([this] { return m_window.windowHandle()->isExposed(); }, "the window");
    const site::Keyring keyring{{{site::Holder(), {}}, {{{}, Privilege::Operator}, {"operator"}}}};
    require(m_window.connectTo(seeds, keyring).has_value(), "The window did not connect.");
    terminal().access().setRole(Privilege::Operator);
}

void TimedWindow::runFor(Duration span)
{
    QEventLoop loop;
    QTimer::singleShot(span, &loop, &QEventLoop::quit);
    loop.exec();
}

void TimedWindow::runUntil(const std::function<bool()>& condition, const QString& what)
{
    const Stopwatch watch;
    QEventLoop loop;
    QTimer look;
    connect(&look, &QTimer::timeout, &loop, [&] {
        if (condition() || watch.seconds() > 120)
            loop.quit();
    });
    look.start(5);
    loop.exec();
    require(condition(), "Waited in vain for " + what + '.');
}

void TimedWindow::awaitCrawl(qsizetype units) const
{
    runUntil([&] { return std::ssize(terminal().units()) == units && !terminal().progress().isBusy(); },
             "the crawl");
}

double TimedWindow::timeToShow(const std::function<void()>& action)
{
    const std::size_t before = frames.size();
    const Stopwatch watch;
    action();
    // A graphics view posts its own update, which then posts the window's.
    while (frames.size() == before && watch.seconds() < 5)
        QCoreApplication::sendPostedEvents();
    require(frames.size() > before, "Nothing was painted.");
    return watch.milliseconds();
}

double TimedWindow::timeToOpen(const QString& view)
{
    return timeToShow([&] { m_window.workspace()->showView(view); });
}

void TimedWindow::keepPicture(const QString& name)
{
    if (const QString folder = qEnvironmentVariable("SIGNALBOX_BENCH_PICTURES"); !folder.isEmpty())
        m_window.grab().save(folder + '/' + name + ".png");
}

bool TimedWindow::eventFilter(QObject* watched, QEvent* event)
{
    if (event->type() != QEvent::UpdateRequest)
        return false;
    const Stopwatch watch;
    watched->event(event);
    frames.push_back(watch.milliseconds());
    return true;
}

} // namespace signalbox::bench
