#include "model/io/Outside.h"

#include "model/io/sound/DeviceKeeper.h"
#include "model/io/trunk/SrtConnection.h"

namespace signalbox::io {

namespace {

class ThisComputer final : public Outside {
public:
    std::unique_ptr<SoundDevice> openDevice(const DeviceSettings& settings, Process process) override
    {
        return std::make_unique<DeviceKeeper>(settings, std::move(process));
    }

    Result<std::unique_ptr<Connection>> openConnection(const ConnectionSettings& settings,
                                                       Connection::Events& events) override
    {
        return openSrtConnection(settings, events);
    }
};

} // namespace

Outside& thisComputer()
{
    static ThisComputer outside;
    return outside;
}

} // namespace signalbox::io
