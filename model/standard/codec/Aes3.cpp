#include "model/standard/codec/Aes3.h"

#include "model/standard/Locale.h"
#include "model/standard/codec/Octets.h"

#include <QCoreApplication>

#include <algorithm>
#include <span>

namespace signalbox::standard::aes3 {
namespace {

struct Aes3Text {
    Q_DECLARE_TR_FUNCTIONS(Aes3Text)
};

/// A field's bits, in their place in the octet, and the number that they stand for.
struct StatusCode {
    unsigned bits;
    int meaning;
};

constexpr std::array<StatusCode, 3> basicRates{{{0x80, 48000}, {0x40, 44100}, {0xC0, 32000}}}; // octet 0
constexpr std::array<StatusCode, 6> extendedRates{
    // octet 4
    {{0x08, 24000}, {0x10, 96000}, {0x18, 192000}, {0x48, 22050}, {0x50, 88200}, {0x58, 176400}}};
constexpr std::array<StatusCode, 9> consumerRates{{{0x0, 44100},
                                                   {0x2, 48000},
                                                   {0x3, 32000},
                                                   {0x4, 22050},
                                                   {0x6, 24000},
                                                   {0x8, 88200},
                                                   {0xA, 96000},
                                                   {0xC, 176400},
                                                   {0xE, 192000}}};
/// Octet 2: bits 0 to 2 give the longest word, 20 or 24, and bits 3 to 5 how far short of it the word falls.
constexpr std::array<StatusCode, 10> wordLengths{{{0x2C, 24},
                                                  {0x24, 23},
                                                  {0x14, 22},
                                                  {0x34, 21},
                                                  {0x28, 20},
                                                  {0x0C, 20},
                                                  {0x20, 19},
                                                  {0x10, 18},
                                                  {0x30, 17},
                                                  {0x08, 16}}};
/// Octet 1, in the order of ChannelMode.
constexpr std::array<unsigned, 5> channelModes{0x0, 0x8, 0x4, 0xC, 0x2};
constexpr std::size_t originOctet = 6;
constexpr std::size_t destinationOctet = 10;

unsigned bitsFor(std::span<const StatusCode> codes, int meaning)
{
    const auto code = std::ranges::find(codes, meaning, &StatusCode::meaning);
    return code == codes.end() ? 0 : code->bits;
}

int meaningOf(std::span<const StatusCode> codes, unsigned bits)
{
    const auto code = std::ranges::find(codes, bits, &StatusCode::bits);
    return code == codes.end() ? 0 : code->meaning;
}

QString rateWords(int rate)
{
    return rate == 0 ? Aes3Text::tr("Not indicated") : Aes3Text::tr("%1 kHz").arg(localNumber(rate / 1000.0));
}

QString emphasisWords(unsigned bits)
{
    switch (bits) {
    case 0x00:
        return Aes3Text::tr("Not indicated");
    case 0x04:
        return Aes3Text::tr("None");
    case 0x0C:
        return Aes3Text::tr("50/15 µs");
    case 0x1C:
        return Aes3Text::tr("ITU-T J.17");
    default:
        return Aes3Text::tr("Reserved");
    }
}

QString channelModeWords(unsigned bits)
{
    switch (bits) {
    case 0x0:
        return Aes3Text::tr("Not indicated");
    case 0x8:
        return Aes3Text::tr("Two channels");
    case 0x4:
        return Aes3Text::tr("Mono");
    case 0xC:
        return Aes3Text::tr("Primary and secondary");
    case 0x2:
        return Aes3Text::tr("Stereo");
    case 0xE:
    case 0x1:
    case 0x9:
        return Aes3Text::tr("One channel at twice the rate");
    case 0xF:
        return Aes3Text::tr("Multichannel");
    default:
        return Aes3Text::tr("User-defined or reserved");
    }
}

Field contentField(const Block& block)
{
    const bool data = (block[0] & 0x02U) != 0;
    return {Aes3Text::tr("Content"), data ? Aes3Text::tr("Not linear PCM") : Aes3Text::tr("Linear PCM"),
            data};
}

Field crcField(const Block& block)
{
    const QString name = Aes3Text::tr("CRC");
    if (block.back() == crcOf(block))
        return {name, Aes3Text::tr("Correct")};
    // The "minimum" implementation of AES3 sends only the first bit.
    if (block == Block{0x01})
        return {name, Aes3Text::tr("Not sent")};
    return {name, Aes3Text::tr("Wrong: the other fields may be damaged"), true};
}

void addLabel(std::vector<Field>& fields, const QString& name, std::span<const std::uint8_t> octets)
{
    const auto size = std::ranges::find(octets, 0) - octets.begin();
    if (size > 0)
        fields.push_back({name, printableText(QByteArrayView(octets.data(), size))});
}

std::vector<Field> describeProfessional(const Block& block)
{
    const int extended = meaningOf(extendedRates, block[4] & 0x78U);
    QString rate = rateWords(extended != 0 ? extended : meaningOf(basicRates, block[0] & 0xC0U));
    if ((block[4] & 0x80U) != 0)
        rate = Aes3Text::tr("%1, pulled down by 1/1.001").arg(rate);
    // Bit 1 alone marks a co-ordination channel beside a word of at most 20 bits.
    const int depth = meaningOf(wordLengths, block[2] & ((block[2] & 0x07U) == 0x02 ? 0x38U : 0x3FU));
    const bool unlocked = (block[0] & 0x20U) != 0;
    const unsigned channel = (block[3] & ((block[3] & 0x80U) != 0 ? 0x0FU : 0x7FU)) + 1;

    std::vector<Field> fields{
        {Aes3Text::tr("Use"), Aes3Text::tr("Professional")},
        contentField(block),
        {Aes3Text::tr("Sample rate"), rate},
        {Aes3Text::tr("Word length"),
         depth == 0 ? Aes3Text::tr("Not indicated") : Aes3Text::tr("%1 bits").arg(depth)},
        {Aes3Text::tr("Channel mode"), channelModeWords(block[1] & 0x0FU)},
        {Aes3Text::tr("Channel"), QString::number(channel)},
        {Aes3Text::tr("Emphasis"), emphasisWords(block[0] & 0x1CU)},
        {Aes3Text::tr("Source clock"), unlocked ? Aes3Text::tr("Unlocked") : Aes3Text::tr("Locked"),
         unlocked},
    };
    if (const unsigned alignment = block[2] & 0xC0U; alignment == 0x80 || alignment == 0x40)
        fields.push_back({Aes3Text::tr("Alignment level"), alignment == 0x80
                                                               ? Aes3Text::tr("-20 dBFS (SMPTE RP155)")
                                                               : Aes3Text::tr("-18 dBFS (EBU R68)")});
    if (const unsigned grade = block[4] & 0x03U; grade == 1 || grade == 2)
        fields.push_back({Aes3Text::tr("Reference signal"), Aes3Text::tr("Grade %1").arg(3 - grade)});
    addLabel(fields, Aes3Text::tr("Origin"), std::span(block).subspan(originOctet, 4));
    addLabel(fields, Aes3Text::tr("Destination"), std::span(block).subspan(destinationOctet, 4));
    fields.push_back(crcField(block));
    return fields;
}

std::vector<Field> describeConsumer(const Block& block)
{
    return {
        {Aes3Text::tr("Use"), Aes3Text::tr("Consumer")},
        contentField(block),
        {Aes3Text::tr("Sample rate"), rateWords(meaningOf(consumerRates, block[3] & 0x0FU))},
        {Aes3Text::tr("Emphasis"),
         (block[0] & 0x3AU) == 0x08 ? Aes3Text::tr("50/15 µs") : Aes3Text::tr("None")},
        {Aes3Text::tr("Copyright"),
         (block[0] & 0x04U) != 0 ? Aes3Text::tr("Not asserted") : Aes3Text::tr("Asserted")},
    };
}

} // namespace

Block ChannelStatus::encode() const
{
    constexpr unsigned professionalWithoutEmphasis = 0x05;
    Block block{
        static_cast<std::uint8_t>(professionalWithoutEmphasis | (linearPcm ? 0U : 0x02U) |
                                  (locked ? 0U : 0x20U) | bitsFor(basicRates, sampleRate)),
        static_cast<std::uint8_t>(channelModes.at(static_cast<std::size_t>(mode))),
        static_cast<std::uint8_t>(bitsFor(wordLengths, bitDepth)),
        static_cast<std::uint8_t>(std::clamp(channel, 1, 128) - 1),
        static_cast<std::uint8_t>(bitsFor(extendedRates, sampleRate)),
    };
    const auto writeLabel = [&](const QByteArray& label, std::size_t position) {
        for (const char letter : label.left(4))
            block.at(position++) = static_cast<std::uint8_t>(letter >= ' ' && letter <= '~' ? letter : '?');
    };
    writeLabel(origin, originOctet);
    writeLabel(destination, destinationOctet);
    block.back() = crcOf(block);
    return block;
}

std::uint8_t crcOf(const Block& block)
{
    // x^8 + x^4 + x^3 + x^2 + 1 from all ones, mirrored because bit 0 of each octet is sent first.
    unsigned crc = 0xFF;
    for (const std::uint8_t octet : std::span(block).first(block.size() - 1)) {
        crc ^= octet;
        for (int bit = 0; bit < 8; ++bit)
            crc = (crc >> 1U) ^ ((crc & 1U) != 0 ? 0xB8U : 0U);
    }
    return static_cast<std::uint8_t>(crc);
}

QByteArray toOctets(const Block& block)
{
    return QByteArrayView(block.data(), std::ssize(block)).toByteArray();
}

Result<Block> blockFrom(QByteArrayView octets)
{
    Block block{};
    if (octets.size() != std::ssize(block))
        return failure(Aes3Text::tr("Channel status takes 24 octets, not %1.").arg(octets.size()));
    std::ranges::copy(octets, block.begin());
    return block;
}

std::vector<Field> describe(const Block& block)
{
    if (block == Block{})
        return {{Aes3Text::tr("Channel status"), Aes3Text::tr("None received")}};
    return (block[0] & 0x01U) != 0 ? describeProfessional(block) : describeConsumer(block);
}

} // namespace signalbox::standard::aes3
