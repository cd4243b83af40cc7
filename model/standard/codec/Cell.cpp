#include "model/standard/codec/Cell.h"

#include <algorithm>
#include <bit>
#include <cassert>
#include <cstddef>
#include <type_traits>

namespace signalbox::standard {
namespace {

/// For each value of up to ten bits: the complement of the remainder of value * x^3 over x^3 + x + 1.
constexpr auto protectionBits = [] {
    std::array<std::uint8_t, 1024> table{};
    for (unsigned value = 0; value < table.size(); ++value) {
        unsigned remainder = value << 3U;
        for (unsigned bit = 12; bit >= 3; --bit) {
            if ((remainder >> bit & 1U) != 0)
                remainder ^= 0b1011U << (bit - 3);
        }
        table[value] = static_cast<std::uint8_t>(~remainder & 7U);
    }
    return table;
}();

/// The first eight bits of the sequencing word for each sequence number, with the first sent in bit 0.
constexpr auto sequencingOctets = [] {
    std::array<std::uint8_t, 16> table{};
    for (unsigned number = 0; number < table.size(); ++number) {
        const unsigned check = protectionBits[number];
        const unsigned seven = number | (check >> 2U) << 4U | (check >> 1U & 1U) << 5U | (check & 1U) << 6U;
        table[number] = static_cast<std::uint8_t>(seven | (std::popcount(seven) % 2 != 0 ? 0x80U : 0U));
    }
    return table;
}();

/// 4.1.4.2. `sample` is left-justified in 64 bits.
unsigned dataProtection(const CellFormat& format, std::uint64_t sample, bool invalid)
{
    const std::uint64_t topNine = sample >> 55U;
    return protectionBits[format.ancillary ? topNine << 1U | (invalid ? 1U : 0U) : topNine];
}

std::uint64_t sampleMask(const CellFormat& format)
{
    return ~std::uint64_t{0} << (64 - format.sampleBits());
}

// The size of a subframe is a template parameter so that the loops over its octets unroll.

template <unsigned Octets>
void packSubframes(const CellFormat format, const Subframe* subframe, std::uint64_t sequencingWord,
                   Cell& cell)
{
    const std::uint64_t mask = sampleMask(format);
    for (std::size_t at = 0; at < cell.size(); at += Octets, ++subframe, sequencingWord >>= 1U) {
        const std::uint64_t sample =
            std::uint64_t{static_cast<std::uint32_t>(subframe->sample)} << 32U & mask;
        std::uint64_t tail = 0;
        if (format.ancillary)
            tail = (subframe->blockStart ? 8U : 0U) | (subframe->channelStatus ? 4U : 0U) |
                   (subframe->userData ? 2U : 0U) | (subframe->invalid ? 1U : 0U);
        if (format.overhead)
            tail =
                tail << 4U | (sequencingWord & 1U) << 3U | dataProtection(format, sample, subframe->invalid);
        const std::uint64_t bits = sample >> (64 - 8 * Octets) | tail;
        for (unsigned octet = 0; octet < Octets; ++octet)
            cell[at + octet] = static_cast<std::uint8_t>(bits >> 8 * (Octets - 1 - octet));
    }
}

template <unsigned Octets>
CellCheck unpackSubframes(const CellFormat format, const Cell& cell, Subframe* subframe)
{
    const std::uint64_t mask = sampleMask(format);
    CellCheck check;
    std::uint64_t sequencingWord = 0;
    for (std::size_t slot = 0; slot < cell.size() / Octets; ++slot, ++subframe) {
        std::uint64_t bits = 0;
        for (unsigned octet = 0; octet < Octets; ++octet)
            bits = bits << 8U | cell[slot * Octets + octet];
        const std::uint64_t sample = bits << (64 - 8 * Octets) & mask;
        const std::uint64_t flags = format.ancillary ? bits >> (format.overhead ? 4U : 0U) : 0;
        *subframe = {.sample = static_cast<std::int32_t>(sample >> 32U),
                     .blockStart = (flags & 8U) != 0,
                     .channelStatus = (flags & 4U) != 0,
                     .userData = (flags & 2U) != 0,
                     .invalid = (flags & 1U) != 0};
        if (format.overhead) {
            sequencingWord |= (bits >> 3U & 1U) << slot;
            subframe->damaged = (bits & 7U) != dataProtection(format, sample, subframe->invalid);
            check.damagedSubframes += subframe->damaged ? 1 : 0;
        }
    }
    check.sequencing = {static_cast<unsigned>(sequencingWord & 15U),
                        static_cast<unsigned>(sequencingWord >> 8U & 15U)};
    check.sequenceDamaged =
        format.overhead && (sequencingWord & 0xFFU) != sequencingOctets[check.sequencing.number];
    return check;
}

auto withSubframeSize(const CellFormat& format, auto action)
{
    switch (format.subframeBits) {
    case 8:
        return action(std::integral_constant<unsigned, 1>());
    case 16:
        return action(std::integral_constant<unsigned, 2>());
    case 24:
        return action(std::integral_constant<unsigned, 3>());
    case 32:
        return action(std::integral_constant<unsigned, 4>());
    default:
        return action(std::integral_constant<unsigned, 6>());
    }
}

} // namespace

CellFormat CellFormat::fittedTo(int wanted) const
{
    CellFormat fitted = *this;
    const int perCell = subframesPerCell();
    if (wanted > perCell) {
        fitted.packing = Packing::MultiChannel;
        fitted.channels = (wanted + perCell - 1) / perCell * perCell;
        return fitted;
    }
    if (packing == Packing::MultiChannel)
        fitted.packing = Packing::Temporal;
    fitted.channels = std::max(wanted, 1);
    while (perCell % fitted.channels != 0)
        ++fitted.channels;
    return fitted;
}

bool CellFormat::isValid() const
{
    constexpr std::array sizes{8, 16, 24, 32, 48}; // 4.1.2.2
    if (std::ranges::find(sizes, subframeBits) == sizes.end() || sampleBits() < 1 || channels < 1)
        return false;
    return packing == Packing::MultiChannel ? channels % subframesPerCell() == 0
                                            : subframesPerCell() % channels == 0;
}

int CellFormat::cellsPerGroup() const
{
    return std::max(channels / subframesPerCell(), 1);
}

int CellFormat::framesPerGroup() const
{
    return std::max(subframesPerCell() / channels, 1);
}

SamplePlace CellFormat::placeOf(std::int64_t cell, int slot) const
{
    if (packing == Packing::ByChannel)
        return {slot / framesPerGroup(), cell * framesPerGroup() + slot % framesPerGroup()};
    // The other two packings are both plain interleaving.
    const std::int64_t position = cell * subframesPerCell() + slot;
    return {static_cast<int>(position % channels), position / channels};
}

void packCell(const CellFormat& format, std::span<const Subframe> subframes, Sequencing sequencing,
              Cell& cell) noexcept
{
    assert(std::ssize(subframes) >= format.subframesPerCell());
    const std::uint64_t word = sequencingOctets[sequencing.number % 16] | (sequencing.second % 16) << 8U;
    withSubframeSize(format, [&](auto size) { packSubframes<size>(format, subframes.data(), word, cell); });
}

CellCheck unpackCell(const CellFormat& format, const Cell& cell, std::span<Subframe> subframes) noexcept
{
    assert(std::ssize(subframes) >= format.subframesPerCell());
    return withSubframeSize(format,
                            [&](auto size) { return unpackSubframes<size>(format, cell, subframes.data()); });
}

} // namespace signalbox::standard
