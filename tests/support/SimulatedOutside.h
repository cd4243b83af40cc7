#pragma once

#include "model/io/Outside.h"
#include "snmp/Clock.h"

#include <QRandomGenerator>

#include <deque>
#include <list>
#include <map>

namespace signalbox::test {

/// Sound devices and a network between computers, on a test's clock and its thread.
class SimulatedOutside final : public io::Outside {
public:
    using Samples = std::vector<std::vector<float>>;

    /// A JACK client or a card, by its name.
    struct Device {
        int rate = 48000;
        std::size_t period = 256;
        double partsPerMillion = 0;
        bool present = true;
        std::int64_t lostFrames = 0;
        /// What its inputs hear; silence if this is unset.
        std::function<float(std::size_t channel, std::int64_t frame)> input;
        /// What its outputs have played.
        Samples played;
        std::int64_t frames = 0;
        io::DeviceSettings settings;
    };

    /// What lies between the two ends of a trunk, by its UDP port.
    struct Path {
        bool cut = false;
        /// An end that hangs up goes without a word, as a process does that is killed.
        bool hearsNoHangUp = false;
        /// Of datagrams, after any repair.
        double loss = 0;
        std::int64_t cellOctets = 0;
        /// Every other datagram, in either direction.
        std::vector<QByteArray> frames;
    };

    explicit SimulatedOutside(Clock& clock) : m_clock(clock) {}

    std::unique_ptr<io::SoundDevice> openDevice(const io::DeviceSettings& settings,
                                                io::Process process) override;
    Result<std::unique_ptr<io::Connection>> openConnection(const io::ConnectionSettings& settings,
                                                           io::Connection::Events& events) override;
    /// Hands a datagram to the end that listens, as if its partner had sent it.
    void forge(quint16 port, const QByteArray& datagram);

    std::map<QString, Device> devices;
    std::map<quint16, Path> paths;

private:
    class RunningDevice;
    class End;

    Clock& m_clock;
    std::list<End*> m_ends;
    QRandomGenerator m_random{1};
};

} // namespace signalbox::test
