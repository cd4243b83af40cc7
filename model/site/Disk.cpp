#include "model/site/Disk.h"

#include <QPointer>
#include <QThreadPool>

namespace signalbox::site {
namespace {

QThreadPool& diskThread()
{
    static QPointer<QThreadPool> pool;
    if (!pool) {
        pool = new QThreadPool(QCoreApplication::instance());
        pool->setMaxThreadCount(1);
        qAddPostRoutine(waitForDisk);
    }
    return *pool;
}

} // namespace

void runOnDisk(std::function<void()> job)
{
    diskThread().start(std::move(job));
}

void waitForDisk()
{
    diskThread().waitForDone();
}

} // namespace signalbox::site
