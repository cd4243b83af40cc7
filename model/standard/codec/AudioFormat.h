#pragma once

#include "snmp/Oid.h"
#include "snmp/Result.h"

#include <QString>

#include <cstdint>
#include <optional>

/// Audio signal, transport and metadata formats (Part 2, clause 4). Enumerators have their arcs.
namespace signalbox::standard {

enum class Codec {
    Unspecified,
    NoAudio,
    Analogue,
    Pcm,
    Mp2,
    Mp3,
    Aac,
    G711,
    G722,
    AptX,
    EnhancedAptX,
    J41,
    J57,
    Invalid,
};

/// The arc that follows the codec's, for the four codecs that have one. Each belongs to one codec.
enum class CodecVariant {
    Unspecified,
    AacLowComplexity,
    AacMain,
    AacScalable,
    AacLongTermPrediction,
    AacLowDelay,
    G711ALaw,
    G711MuLaw,
    J41ALawA,
    J41ALawB,
    J41NearInstantaneous,
    J57H11,
    J57H12,
};

enum class Arrangement { Unspecified, DiscreteMono, Stereo, JointStereo, Surround, SurroundWithDownmix };

/// Zero is "unspecified" in every parameter. Parameters that the codec does not take stay out of its OID.
struct AudioFormat {
    Codec codec = Codec::Unspecified;
    CodecVariant variant = CodecVariant::Unspecified;
    Arrangement arrangement = Arrangement::Unspecified;
    int channels = 0;
    int bitDepth = 0;
    int sampleRate = 0; ///< Hz
    int bitRate = 0;    ///< bit/s

    static constexpr AudioFormat noAudio() { return {.codec = Codec::NoAudio}; }
    static constexpr AudioFormat invalid() { return {.codec = Codec::Invalid}; }
    /// These two call a pair of channels stereo, and any other number discrete.
    static AudioFormat analogue(int channels);
    static AudioFormat pcm(int channels, int bitDepth, int sampleRate);

    /// Fails for a format defined outside Part 2, and for arcs that clause 4 does not allow.
    static Result<AudioFormat> fromOid(const snmp::Oid& oid);
    snmp::Oid toOid() const;

    /// False for noAudio and invalidAudio.
    bool carriesAudio() const { return codec != Codec::NoAudio && codec != Codec::Invalid; }
    /// `channels`, or 1 for the telephony codecs, which have no such parameter; 0 where it is not known.
    int channelCount() const;
    /// Whether `other` agrees with everything that this format specifies.
    bool admits(const AudioFormat& other) const;

    /// "Linear PCM, stereo, 24-bit, 48 kHz"
    QString name() const;
    /// For a card or a column: "PCM 48k/24 stereo"
    QString shortName() const;

    friend constexpr bool operator==(const AudioFormat&, const AudioFormat&) = default;
};

/// Names for any OID that a unit reports as a format, including those defined elsewhere.
QString formatName(const snmp::Oid& oid);
QString shortFormatName(const snmp::Oid& oid);

/// The standard's own labels, for scripts: "pcm", "aLaw", "jointStereo".
QString keywordOf(Codec codec);
QString keywordOf(CodecVariant variant);
QString keywordOf(Arrangement arrangement);

enum class Transport { Unspecified, Analogue, Aes3, Aes10, Aes50 };

snmp::Oid oidOf(Transport transport);
std::optional<Transport> transportFromOid(const snmp::Oid& oid);
QString nameOf(Transport transport);
QString keywordOf(Transport transport);
/// A name for any OID that a unit reports as a transport.
QString transportName(const snmp::Oid& oid);

/// The only metadata format that 4.3 defines.
snmp::Oid unspecifiedMetadataOid();

} // namespace signalbox::standard
