#include "app/common/PlantHost.h"

#include <QEventLoop>

#include <future>

namespace signalbox::app {

using namespace reference;

tl::expected<std::unique_ptr<PlantHost>, PlantError> PlantHost::start(const standard::NetworkFile& file,
                                                                      const PlantOptions& options)
{
    std::unique_ptr<PlantHost> host(new PlantHost);
    const auto started = std::make_shared<std::promise<std::optional<PlantError>>>();
    auto error = started->get_future();
    host->m_thread.reset(QThread::create([self = host.get(), started, &file, &options] {
        QEventLoop loop;
        SystemClock clock;
        const auto plant = Plant::create(file, clock, options);
        if (!plant) {
            started->set_value(plant.error());
            return;
        }
        self->m_onPlantThread = &loop;
        self->m_plant = plant->get();
        self->m_firstUnits = self->m_plant->units();
        started->set_value(std::nullopt);
        loop.exec();
    }));
    host->m_thread->setObjectName("plant");
    host->m_thread->start();
    if (const auto problem = error.get())
        return tl::unexpected(*problem);
    return host;
}

PlantHost::~PlantHost()
{
    // Posted, so that work which is already queued is done first.
    if (m_onPlantThread)
        QMetaObject::invokeMethod(m_onPlantThread, "quit");
    m_thread->wait();
}

} // namespace signalbox::app
