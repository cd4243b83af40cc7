#include "model/standard/codec/AudioFormat.h"

#include "model/standard/Locale.h"

#include <QCoreApplication>
#include <QStringList>

#include <algorithm>
#include <array>
#include <limits>
#include <vector>

namespace signalbox::standard {
namespace {

using snmp::Oid;

struct FormatText {
    Q_DECLARE_TR_FUNCTIONS(FormatText)
};

enum class FormatArc { Variant, Arrangement, Channels, BitDepth, SampleRate, BitRate };

struct FormatWords {
    const char* keyword;
    const char* name;
    const char* shortName;
};

constexpr std::array<FormatWords, 14> codecWords{{
    {"unspecified", QT_TRANSLATE_NOOP("FormatText", "Any format"), QT_TRANSLATE_NOOP("FormatText", "Any")},
    {"none", QT_TRANSLATE_NOOP("FormatText", "No audio"), "No audio"},
    {"analogue", QT_TRANSLATE_NOOP("FormatText", "Analogue"), "Analogue"},
    {"pcm", QT_TRANSLATE_NOOP("FormatText", "Linear PCM"), "PCM"},
    {"mp2", QT_TRANSLATE_NOOP("FormatText", "MPEG-1 layer 2"), "MP2"},
    {"mp3", QT_TRANSLATE_NOOP("FormatText", "MPEG-1 layer 3"), "MP3"},
    {"aac", "AAC", "AAC"},
    {"g711", "G.711", "G.711"},
    {"g722", "G.722", "G.722"},
    {"aptX", "apt-X", "apt-X"},
    {"enhAptX", QT_TRANSLATE_NOOP("FormatText", "Enhanced apt-X"), "E-apt-X"},
    {"j41", "J.41", "J.41"},
    {"j57", "J.57", "J.57"},
    {"invalid", QT_TRANSLATE_NOOP("FormatText", "Invalid audio"), QT_TRANSLATE_NOOP("FormatText", "Invalid")},
}};

struct VariantEntry {
    Codec codec;
    Oid::Arc arc;
    FormatWords words;
};

constexpr std::array<VariantEntry, 13> variantEntries{{
    {Codec::Unspecified, 0, {"unspecified", "", ""}},
    {Codec::Aac, 1, {"aacLC", QT_TRANSLATE_NOOP("FormatText", "low complexity"), "LC"}},
    {Codec::Aac, 2, {"aacMain", QT_TRANSLATE_NOOP("FormatText", "main profile"), "Main"}},
    {Codec::Aac, 3, {"aacSRS", QT_TRANSLATE_NOOP("FormatText", "sample-rate-scalable"), "SRS"}},
    {Codec::Aac, 4, {"aacLTP", QT_TRANSLATE_NOOP("FormatText", "long-term prediction"), "LTP"}},
    {Codec::Aac, 5, {"aacLD", QT_TRANSLATE_NOOP("FormatText", "low delay"), "LD"}},
    {Codec::G711, 1, {"aLaw", QT_TRANSLATE_NOOP("FormatText", "A-law"), "A-law"}},
    {Codec::G711, 2, {"muLaw", QT_TRANSLATE_NOOP("FormatText", "µ-law"), "µ-law"}},
    {Codec::J41, 1, {"aLawA", QT_TRANSLATE_NOOP("FormatText", "A-law variant A"), "A"}},
    {Codec::J41, 2, {"aLawB", QT_TRANSLATE_NOOP("FormatText", "A-law variant B"), "B"}},
    {Codec::J41, 3, {"nic", QT_TRANSLATE_NOOP("FormatText", "near-instantaneous companding"), "NIC"}},
    {Codec::J57, 1, {"h11", "H11", "H11"}},
    {Codec::J57, 2, {"h12", "H12", "H12"}},
}};

const FormatWords& wordsOf(Codec codec)
{
    return codecWords.at(static_cast<std::size_t>(codec));
}

const VariantEntry& entryOf(CodecVariant variant)
{
    return variantEntries.at(static_cast<std::size_t>(variant));
}

Oid formatBranch(Oid::Arc branch)
{
    return {1, 0, 62379, 2, 2, branch};
}

/// The arcs that follow the codec's, in the order of 4.1.2.
std::vector<FormatArc> arcsOf(Codec codec)
{
    using enum FormatArc;
    switch (codec) {
    case Codec::Analogue:
        return {Arrangement, Channels};
    case Codec::Pcm:
        return {Arrangement, Channels, BitDepth, SampleRate};
    case Codec::Mp2:
    case Codec::Mp3:
        return {Arrangement, Channels, SampleRate, BitRate};
    case Codec::Aac:
        return {Variant, Arrangement, Channels, SampleRate, BitRate};
    case Codec::G711:
    case Codec::J41:
    case Codec::J57:
        return {Variant};
    case Codec::G722:
        return {BitRate};
    case Codec::AptX:
    case Codec::EnhancedAptX:
        return {Arrangement, Channels, BitDepth, SampleRate, BitRate};
    default:
        return {};
    }
}

int AudioFormat::* numberFor(FormatArc arc)
{
    switch (arc) {
    case FormatArc::Channels:
        return &AudioFormat::channels;
    case FormatArc::BitDepth:
        return &AudioFormat::bitDepth;
    case FormatArc::SampleRate:
        return &AudioFormat::sampleRate;
    default:
        return &AudioFormat::bitRate;
    }
}

Result<void> readFormatArc(AudioFormat& format, FormatArc meaning, Oid::Arc arc)
{
    if (arc == 0)
        return {};
    if (meaning == FormatArc::Variant) {
        const auto entry = std::ranges::find_if(variantEntries, [&](const VariantEntry& candidate) {
            return candidate.codec == format.codec && candidate.arc == arc;
        });
        if (entry == variantEntries.end())
            return failure(FormatText::tr("%1 has no variant %2.").arg(format.name()).arg(arc));
        format.variant = static_cast<CodecVariant>(entry - variantEntries.begin());
    } else if (meaning == FormatArc::Arrangement) {
        if (arc > static_cast<Oid::Arc>(Arrangement::SurroundWithDownmix))
            return failure(FormatText::tr("Channel arrangement %1 is not defined.").arg(arc));
        format.arrangement = static_cast<Arrangement>(arc);
    } else {
        if (arc > static_cast<Oid::Arc>(std::numeric_limits<int>::max()))
            return failure(FormatText::tr("The format parameter %1 is too large.").arg(arc));
        format.*numberFor(meaning) = static_cast<int>(arc);
    }
    return {};
}

QString thousands(int number)
{
    return localNumber(number / 1000.0);
}

QString channelWords(const AudioFormat& format, bool brief)
{
    QString layout;
    int usualCount = 2;
    switch (format.arrangement) {
    case Arrangement::Unspecified:
        usualCount = 0;
        break;
    case Arrangement::DiscreteMono:
        if (format.channels > 1)
            return (brief ? FormatText::tr("%1 ch") : FormatText::tr("%1 mono channels"))
                .arg(format.channels);
        return FormatText::tr("mono");
    case Arrangement::Stereo:
        layout = FormatText::tr("stereo");
        break;
    case Arrangement::JointStereo:
        layout = brief ? FormatText::tr("M/S") : FormatText::tr("joint stereo");
        break;
    case Arrangement::Surround:
        layout = format.channels == 6 ? FormatText::tr("5.1 surround") : FormatText::tr("surround");
        usualCount = 6;
        break;
    case Arrangement::SurroundWithDownmix:
        layout = brief ? FormatText::tr("surround") : FormatText::tr("surround with downmix");
        usualCount = 0;
        break;
    }
    if (format.channels == 0 || format.channels == usualCount)
        return layout;
    if (brief)
        return FormatText::tr("%1 ch").arg(format.channels);
    const QString count = FormatText::tr("%n channels", nullptr, format.channels);
    return layout.isEmpty() ? count : layout + QStringLiteral(", ") + count;
}

Arrangement usualArrangement(int channels)
{
    if (channels == 0)
        return Arrangement::Unspecified;
    return channels == 2 ? Arrangement::Stereo : Arrangement::DiscreteMono;
}

} // namespace

AudioFormat AudioFormat::analogue(int channels)
{
    return {.codec = Codec::Analogue, .arrangement = usualArrangement(channels), .channels = channels};
}

AudioFormat AudioFormat::pcm(int channels, int bitDepth, int sampleRate)
{
    return {.codec = Codec::Pcm,
            .arrangement = usualArrangement(channels),
            .channels = channels,
            .bitDepth = bitDepth,
            .sampleRate = sampleRate};
}

Result<AudioFormat> AudioFormat::fromOid(const Oid& oid)
{
    const Oid root = formatBranch(1);
    if (!oid.startsWith(root) || oid.size() == root.size() || oid[root.size()] >= codecWords.size())
        return failure(FormatText::tr("%1 is not an audio format of IEC 62379-2.").arg(oid.toString()));

    AudioFormat format{.codec = static_cast<Codec>(oid[root.size()])};
    const Oid parameters = oid.mid(root.size() + 1);
    const auto meanings = arcsOf(format.codec);
    if (parameters.size() > meanings.size())
        return failure(FormatText::tr("%1 has too many parameters: \"%2\" takes at most %3.")
                           .arg(oid.toString(), format.name())
                           .arg(meanings.size()));
    for (std::size_t position = 0; position < parameters.size(); ++position) {
        if (const auto read = readFormatArc(format, meanings[position], parameters[position]); !read)
            return failure(read.error());
    }
    // Clause 4 gives G.722's rate in bit/s, and Annex A in kbit/s.
    if (format.codec == Codec::G722 && format.bitRate < 1000)
        format.bitRate *= 1000;
    return format;
}

Oid AudioFormat::toOid() const
{
    std::vector<Oid::Arc> parameters;
    for (const FormatArc meaning : arcsOf(codec)) {
        if (meaning == FormatArc::Variant)
            parameters.push_back(entryOf(variant).codec == codec ? entryOf(variant).arc : 0);
        else if (meaning == FormatArc::Arrangement)
            parameters.push_back(static_cast<Oid::Arc>(arrangement));
        else
            parameters.push_back(static_cast<Oid::Arc>(this->*numberFor(meaning)));
    }
    while (!parameters.empty() && parameters.back() == 0) // 4.1.1.1
        parameters.pop_back();
    return formatBranch(1) + static_cast<Oid::Arc>(codec) + Oid(parameters);
}

int AudioFormat::channelCount() const
{
    return codec == Codec::G711 || codec == Codec::G722 ? 1 : channels;
}

bool AudioFormat::admits(const AudioFormat& other) const
{
    const auto agrees = [&](auto member) {
        return this->*member == AudioFormat{}.*member || this->*member == other.*member;
    };
    return agrees(&AudioFormat::codec) && agrees(&AudioFormat::variant) &&
           agrees(&AudioFormat::arrangement) && agrees(&AudioFormat::channels) &&
           agrees(&AudioFormat::bitDepth) && agrees(&AudioFormat::sampleRate) &&
           agrees(&AudioFormat::bitRate);
}

QString AudioFormat::name() const
{
    QStringList parts{FormatText::tr(wordsOf(codec).name), channelWords(*this, false)};
    if (variant != CodecVariant::Unspecified)
        parts.front() += u' ' + FormatText::tr(entryOf(variant).words.name);
    if (bitDepth != 0)
        parts << FormatText::tr("%1-bit").arg(bitDepth);
    if (sampleRate != 0)
        parts << FormatText::tr("%1 kHz").arg(thousands(sampleRate));
    if (bitRate != 0)
        parts << FormatText::tr("%1 kbit/s").arg(thousands(bitRate));
    parts.removeAll(QString());
    return parts.join(u", ");
}

QString AudioFormat::shortName() const
{
    QStringList parts{FormatText::tr(wordsOf(codec).shortName),
                      QString::fromUtf8(entryOf(variant).words.shortName)};
    if (bitRate != 0)
        parts << FormatText::tr("%1 kbit/s").arg(thousands(bitRate));
    else if (sampleRate != 0 && bitDepth != 0)
        parts << FormatText::tr("%1k/%2").arg(thousands(sampleRate)).arg(bitDepth);
    else if (sampleRate != 0)
        parts << FormatText::tr("%1k").arg(thousands(sampleRate));
    else if (bitDepth != 0)
        parts << FormatText::tr("%1-bit").arg(bitDepth);
    parts << channelWords(*this, true);
    parts.removeAll(QString());
    return parts.join(u' ');
}

QString formatName(const Oid& oid)
{
    const auto format = AudioFormat::fromOid(oid);
    return format ? format->name() : FormatText::tr("Other format (%1)").arg(oid.toString());
}

QString shortFormatName(const Oid& oid)
{
    const auto format = AudioFormat::fromOid(oid);
    return format ? format->shortName() : FormatText::tr("Other format");
}

QString keywordOf(Codec codec)
{
    return QString::fromLatin1(wordsOf(codec).keyword);
}

QString keywordOf(CodecVariant variant)
{
    return QString::fromLatin1(entryOf(variant).words.keyword);
}

QString keywordOf(Arrangement arrangement)
{
    constexpr std::array keywords{"unspecified", "discreteMono", "stereo",
                                  "jointStereo", "surround",     "surroundWithDownmix"};
    return QString::fromLatin1(keywords.at(static_cast<std::size_t>(arrangement)));
}

Oid oidOf(Transport transport)
{
    return formatBranch(2) + static_cast<Oid::Arc>(transport);
}

std::optional<Transport> transportFromOid(const Oid& oid)
{
    if (oid.empty() || oid.back() > static_cast<Oid::Arc>(Transport::Aes50))
        return std::nullopt;
    const auto transport = static_cast<Transport>(oid.back());
    return oid == oidOf(transport) ? std::optional(transport) : std::nullopt;
}

QString nameOf(Transport transport)
{
    constexpr std::array names{QT_TRANSLATE_NOOP("FormatText", "Unspecified"), "Analogue", "AES3",
                               "AES10 (MADI)", "AES50"};
    return FormatText::tr(names.at(static_cast<std::size_t>(transport)));
}

QString keywordOf(Transport transport)
{
    constexpr std::array keywords{"unspecified", "analogue", "aes3", "aes10", "aes50"};
    return QString::fromLatin1(keywords.at(static_cast<std::size_t>(transport)));
}

QString transportName(const Oid& oid)
{
    if (const auto transport = transportFromOid(oid))
        return nameOf(*transport);
    if (oid.startsWith({1, 0, 62379, 5}))
        return FormatText::tr("Network");
    return FormatText::tr("Other transport (%1)").arg(oid.toString());
}

Oid unspecifiedMetadataOid()
{
    return formatBranch(3) + 0;
}

} // namespace signalbox::standard
