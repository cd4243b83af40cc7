#pragma once

#include "model/io/sound/Cards.h"
#include "model/io/sound/SoundDevice.h"

#include <QCoreApplication>
#include <QSemaphore>

#include <mutex>
#include <thread>

namespace signalbox::io {

/// Keeps one device open: it notices when the device goes, and opens it again when it returns. That has a
/// thread of its own, because a sound server may take seconds to answer.
class DeviceKeeper final : public SoundDevice {
    Q_DECLARE_TR_FUNCTIONS(DeviceKeeper)

public:
    /// Waits a moment for the first attempt, so that a device which is there is open when this returns.
    DeviceKeeper(DeviceSettings settings, Process process);
    ~DeviceKeeper() override;
    Q_DISABLE_COPY_MOVE(DeviceKeeper)

    DeviceStatus status() const override;

private:
    void keep();
    void watch(SoundStream& stream);
    Result<std::unique_ptr<SoundStream>> open();
    Result<void> find(Side side, int channels, std::optional<Card>& card);
    QString lossInWords() const;
    void report(int rate, const QString& problem);
    /// False once it is time to stop.
    bool rest(int milliseconds);

    DeviceSettings m_settings;
    Process m_process;
    /// Once a card has been opened no other will do, whatever becomes the default or fits the name.
    CardRequest m_cards;
    bool m_hasOpened = false;
    std::atomic<std::uint64_t> m_periods{0};
    mutable std::mutex m_mutex;
    DeviceStatus m_status;
    QSemaphore m_tried;
    QSemaphore m_stopping;
    std::thread m_thread;
};

} // namespace signalbox::io
