#pragma once

#include <QCoreApplication>
#include <QPointer>
#include <QThreadPool>

#include <utility>

namespace signalbox::loopback {

/// Does `work` on another thread, and hands its result to `done` on the main one, unless `receiver` has gone.
template <typename Work, typename Done>
void inBackground(QObject* receiver, Work work, Done done)
{
    QThreadPool::globalInstance()->start(
        [guard = QPointer(receiver), work = std::move(work), done = std::move(done)] {
            const auto deliver = [guard, done, result = work()] {
                if (guard)
                    done(result);
            };
            // The application waits for the pool before it goes, but gives up its instance first.
            if (QCoreApplication* application = QCoreApplication::instance())
                QMetaObject::invokeMethod(application, deliver, Qt::QueuedConnection);
        });
}

} // namespace signalbox::loopback
