#pragma once

#include <array>
#include <cstdint>
#include <span>

/// Audio in 48-octet cells (IEC 62365, clause 4). This runs on the audio thread: nothing here allocates.
namespace signalbox::standard {

using Cell = std::array<std::uint8_t, 48>;

/// 4.2.2 to 4.2.4
enum class Packing { Temporal, MultiChannel, ByChannel };

/// Where a subframe belongs in the stream. Both count from 0.
struct SamplePlace {
    int channel = 0;
    std::int64_t frame = 0;
    friend constexpr bool operator==(SamplePlace, SamplePlace) = default;
};

/// The default is the format of 4.3.2, which carries AES3 transparently.
struct CellFormat {
    int subframeBits = 32; ///< 8, 16, 24, 32 or 48
    bool ancillary = true; ///< The B, C, U and V bits.
    bool overhead = true;  ///< The sequencing bit and the data protection bits.
    Packing packing = Packing::Temporal;
    int channels = 2; ///< Including unused ones.

    /// 4.3.3
    static constexpr CellFormat madi() { return {.packing = Packing::MultiChannel, .channels = 60}; }
    /// This subframe with the fewest channels, no fewer than `wanted`, that a packing allows (4.2.1.3).
    /// Grouping by channel is kept if this format has it and the channels fit one cell.
    CellFormat fittedTo(int wanted) const;

    /// The other members, and the functions below, need a valid format.
    bool isValid() const;
    constexpr int sampleBits() const { return subframeBits - (ancillary ? 4 : 0) - (overhead ? 4 : 0); }
    constexpr int subframesPerCell() const { return 48 * 8 / subframeBits; }
    /// A group is the fewest cells that hold whole frames; one of these two is always 1.
    int cellsPerGroup() const;
    int framesPerGroup() const;
    /// The block of 4.5.
    int cellsPerBlock() const { return 8 * cellsPerGroup(); }
    /// The place of subframe `slot` of the stream's `cell`th cell.
    SamplePlace placeOf(std::int64_t cell, int slot) const;

    friend constexpr bool operator==(const CellFormat&, const CellFormat&) = default;
};

struct Subframe {
    /// Left-justified, so full scale is 2^31 at any depth.
    /// Bits that do not fit are cut off, in either direction.
    std::int32_t sample = 0;
    bool blockStart = false;    ///< B
    bool channelStatus = false; ///< C
    bool userData = false;      ///< U
    bool invalid = false;       ///< V
    /// Set on unpacking where the data protection bits disagree. They cover V and the top nine bits only.
    bool damaged = false;
    friend constexpr bool operator==(const Subframe&, const Subframe&) = default;
};

/// The sequencing word of 4.1.4.1. Both numbers are sent modulo 16.
struct Sequencing {
    unsigned number = 0;
    /// Needs twelve subframes a cell, so 48-bit subframes do not carry it.
    unsigned second = 0;
    friend constexpr bool operator==(Sequencing, Sequencing) = default;
};

/// What unpacking found. A format without overhead reads as sequence 0, with nothing damaged.
struct CellCheck {
    Sequencing sequencing;
    bool sequenceDamaged = false;
    int damagedSubframes = 0;
};

/// In both, `subframes` has subframesPerCell() elements, in the order of the cell: see placeOf().
void packCell(const CellFormat& format, std::span<const Subframe> subframes, Sequencing sequencing,
              Cell& cell) noexcept;
CellCheck unpackCell(const CellFormat& format, const Cell& cell, std::span<Subframe> subframes) noexcept;

/// How many cells are missing before the one numbered `received`. A run of 16 cannot be seen.
constexpr int cellsLost(unsigned expected, unsigned received)
{
    return static_cast<int>((received - expected) % 16);
}

} // namespace signalbox::standard
