#pragma once

#include "model/reference/Plant.h"

#include <QObject>
#include <QThread>

namespace signalbox::app {

/// Runs reference units on a thread of their own, so that they and the window never hold each other up.
class PlantHost : public QObject {
public:
    /// Returns when every unit is listening.
    static tl::expected<std::unique_ptr<PlantHost>, reference::PlantError>
    start(const standard::NetworkFile& file, const reference::PlantOptions& options);
    ~PlantHost() override;

    /// As they were at the start, in the file's order.
    const std::vector<reference::UnitInfo>& firstUnits() const { return m_firstUnits; }

    /// Runs `work(plant)` on the plant's thread, then `done(result)` on this one, unless the host has gone.
    template <typename Work, typename Done>
    void call(Work work, Done done)
    {
        QMetaObject::invokeMethod(m_onPlantThread, [this, work = std::move(work), done = std::move(done)] {
            QMetaObject::invokeMethod(this, [done, result = work(*m_plant)] { done(result); });
        });
    }

private:
    PlantHost() = default;

    std::unique_ptr<QThread> m_thread;
    std::vector<reference::UnitInfo> m_firstUnits;
    // Both live on the thread's stack.
    QObject* m_onPlantThread = nullptr;
    reference::Plant* m_plant = nullptr;
};

} // namespace signalbox::app
