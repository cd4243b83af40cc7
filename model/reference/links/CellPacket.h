#pragma once

#include "model/reference/links/Link.h"
#include "model/standard/codec/Cell.h"

#include <algorithm>
#include <array>

namespace signalbox::reference {

/// Names one flow's cells on one link. The sending unit chooses it.
using Label = std::uint32_t;

/// A run of one flow's cells: the frame's kind, the label in four octets, the first cell's number in six, and
/// then the cells. Nothing here allocates.
struct CellPacket {
    static constexpr std::size_t headerSize = 11;
    static constexpr std::size_t cellSize = sizeof(standard::Cell);
    static constexpr std::size_t mostCells = (io::largestDatagram - headerSize) / cellSize;
    using Storage = std::array<std::uint8_t, headerSize + mostCells * cellSize>;

    Label label = 0;
    /// Counted from the start of the source's timeline, so a receiver knows where each belongs.
    std::int64_t firstCell = 0;
    Octets cells;

    std::size_t count() const { return cells.size() / cellSize; }

    static std::optional<CellPacket> decode(Octets frame)
    {
        if (frame.size() <= headerSize || frame.size() > sizeof(Storage) ||
            (frame.size() - headerSize) % cellSize != 0 || FrameKind{frame[0]} != FrameKind::Cells)
            return std::nullopt;
        CellPacket packet{.cells = frame.subspan(headerSize)};
        for (const std::uint8_t octet : frame.subspan(1, 4))
            packet.label = packet.label << 8U | octet;
        for (const std::uint8_t octet : frame.subspan(5, 6))
            packet.firstCell = packet.firstCell << 8U | octet;
        return packet;
    }

    Octets encode(Storage& storage) const
    {
        storage[0] = static_cast<std::uint8_t>(FrameKind::Cells);
        for (std::size_t octet = 0; octet < 4; ++octet)
            storage[4 - octet] = static_cast<std::uint8_t>(label >> (8 * octet));
        for (std::size_t octet = 0; octet < 6; ++octet)
            storage[10 - octet] = static_cast<std::uint8_t>(firstCell >> (8 * octet));
        std::ranges::copy(cells, storage.begin() + headerSize);
        return std::span(storage).first(headerSize + cells.size());
    }
};

} // namespace signalbox::reference
