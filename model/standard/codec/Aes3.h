#pragma once

#include "snmp/Result.h"

#include <QByteArray>
#include <QByteArrayView>
#include <QString>

#include <array>
#include <cstdint>
#include <vector>

/// AES3 channel status (IEC 60958-4), as aes3ChannelData holds it.
/// Bit 0 of an octet is its least significant.
namespace signalbox::standard::aes3 {

using Block = std::array<std::uint8_t, 24>;

enum class ChannelMode { NotIndicated, TwoChannel, Mono, PrimarySecondary, Stereo };

/// What a transmitter says about itself, in the professional format.
struct ChannelStatus {
    int sampleRate = 48000; ///< Hz. A rate that has no code is sent as "not indicated".
    int bitDepth = 24;      ///< 16 to 24; anything else is sent as "not indicated".
    ChannelMode mode = ChannelMode::Stereo;
    bool linearPcm = true;
    bool locked = true;
    int channel = 1;        ///< 1 to 128
    QByteArray origin;      ///< Up to four ASCII characters.
    QByteArray destination; ///< The same.

    /// With its CRC in the last octet.
    Block encode() const;
};

/// The CRC of the first 23 octets.
std::uint8_t crcOf(const Block& block);
QByteArray toOctets(const Block& block);
Result<Block> blockFrom(QByteArrayView octets);

/// One line of a decoded block: "Sample rate", "48 kHz".
struct Field {
    QString name;
    QString value;
    /// Something that an engineer should look at: a bad CRC, an unlocked source, data instead of audio.
    bool warning = false;
};

/// The professional format in full, and the opening fields of the consumer one.
std::vector<Field> describe(const Block& block);

} // namespace signalbox::standard::aes3
