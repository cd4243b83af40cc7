#pragma once

#include "model/io/trunk/Connection.h"

#include <algorithm>
#include <array>
#include <atomic>
#include <vector>

namespace signalbox::io {

/// Carries datagrams from any number of real-time threads to one sending thread. Each place has a turn
/// number, which says whether it waits for a writer or for the reader.
class DatagramQueue {
public:
    struct Datagram {
        Connection::Session session = 0;
        audio::Time queued{0};
        std::size_t size = 0;
        std::array<std::uint8_t, largestDatagram> octets{};
    };

    DatagramQueue()
    {
        for (std::size_t index = 0; index < m_places.size(); ++index)
            m_places[index].turn = index;
    }

    /// False if it is full.
    bool push(Connection::Session session, Octets octets)
    {
        std::size_t turn = m_nextWrite;
        do {
            if (placeOf(turn).turn < turn || octets.size() > largestDatagram)
                return false;
        } while (!m_nextWrite.compare_exchange_weak(turn, turn + 1));
        Place& place = placeOf(turn);
        place.datagram.session = session;
        place.datagram.queued = audio::steadyTime();
        place.datagram.size = octets.size();
        std::ranges::copy(octets, place.datagram.octets.begin());
        place.turn = turn + 1;
        return true;
    }

    void drain(const auto& send)
    {
        for (; placeOf(m_nextRead).turn == m_nextRead + 1; ++m_nextRead) {
            send(placeOf(m_nextRead).datagram);
            placeOf(m_nextRead).turn = m_nextRead + m_places.size();
        }
    }

private:
    struct Place {
        std::atomic<std::size_t> turn{0};
        Datagram datagram;
    };

    Place& placeOf(std::size_t turn) { return m_places[turn % m_places.size()]; }

    /// The longest period of 128 channels fits.
    std::vector<Place> m_places = std::vector<Place>(1024);
    std::atomic<std::size_t> m_nextWrite{0};
    std::size_t m_nextRead = 0;
};

} // namespace signalbox::io
