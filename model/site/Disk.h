#pragma once

#include <QCoreApplication>
#include <QPointer>

#include <functional>

namespace signalbox::site {

/// Runs a job on the one thread that waits for disks. Jobs run in the order given, and all have ended before
/// the program does.
void runOnDisk(std::function<void()> job);
/// Returns when no job is left. Their handlers are then waiting in the event loop.
void waitForDisk();

/// Runs `work()` there, then `done(result)` on the application's thread, unless `receiver` has gone.
template <typename Work, typename Done>
void onDisk(QObject* receiver, Work work, Done done)
{
    runOnDisk([application = QCoreApplication::instance(), guard = QPointer(receiver), work = std::move(work),
               done = std::move(done)] {
        QMetaObject::invokeMethod(
            application,
            [guard, done, result = work()] {
                if (guard)
                    done(result);
            },
            Qt::QueuedConnection);
    });
}

} // namespace signalbox::site
