#pragma once

#include "model/standard/Types.h"
#include "snmp/Oid.h"
#include "snmp/Result.h"

#include <QByteArray>
#include <QByteArrayView>
#include <QString>

#include <array>
#include <cstdint>
#include <optional>
#include <variant>
#include <vector>

/// The status pages of Part 2, 6.4. A `formatNumber` is a key of the unit's format map (6.3).
namespace signalbox::standard {

/// 6.5
enum class PageGroup { Ports = 1, Blocks, Alarms };
inline constexpr std::array allPageGroups{PageGroup::Ports, PageGroup::Blocks, PageGroup::Alarms};
/// Pages a minute, in every group. The AES3 page goes out at half the base rate.
inline constexpr int defaultPageRate = 60;

snmp::Oid oidOf(PageGroup group);
std::optional<PageGroup> pageGroupFromOid(const snmp::Oid& oid);
/// The standard's label: "audioPorts", "standardAudioBlocks" or "audioAlarms".
QString keywordOf(PageGroup group);

/// Table 12
struct PortPage {
    BlockId block;
    std::uint32_t formatNumber = 0;
    std::vector<Level> peaks;
    friend bool operator==(const PortPage&, const PortPage&) = default;
};

/// Table 13
struct Aes3Page {
    struct Channel {
        std::array<std::uint8_t, 24> channelData{};
        std::array<std::uint8_t, 24> userData{};
        bool validityError = false;
        friend bool operator==(const Channel&, const Channel&) = default;
    };
    BlockId block;
    std::vector<Channel> channels;
    friend bool operator==(const Aes3Page&, const Aes3Page&) = default;
};

/// Table 14
struct MixerPage {
    struct Input {
        std::uint32_t number = 0;
        std::uint32_t delay = 0;
        Level level;
        friend bool operator==(const Input&, const Input&) = default;
    };
    BlockId block;
    std::vector<Input> inputs;
    friend bool operator==(const MixerPage&, const MixerPage&) = default;
};

/// Table 15
struct CrosspointPage {
    struct Path {
        int source = 1;
        int destination = 1;
        Phase phase;
        Level gain;
        friend bool operator==(const Path&, const Path&) = default;
    };
    BlockId block;
    std::vector<Path> paths;
    friend bool operator==(const CrosspointPage&, const CrosspointPage&) = default;
};

/// Table 16
struct ClipPlayerPage {
    BlockId block;
    ClipActivation activation = ClipActivation::Stop;
    std::uint32_t selection = 1;
    std::uint32_t trackNumber = 0;
    Level mainFader;
    Level clipFader;
    friend bool operator==(const ClipPlayerPage&, const ClipPlayerPage&) = default;
};

/// Table 17
struct LimiterPage {
    BlockId block;
    Level threshold;
    std::uint32_t attackTime = 0;
    Level gainMakeup;
    std::uint32_t recoveryTime = 0;
    RecoveryMode recoveryMode = RecoveryMode::Auto;
    friend bool operator==(const LimiterPage&, const LimiterPage&) = default;
};

/// Table 18. `converting` is the opposite of aConverterError.
struct ConverterPage {
    BlockId block;
    bool enabled = false;
    bool dithering = false;
    bool converting = false;
    std::uint32_t formatNumber = 0;
    friend bool operator==(const ConverterPage&, const ConverterPage&) = default;
};

/// Table 19
struct LevelAlarmPage {
    BlockId block;
    bool enabled = false;
    AlarmStatus status = AlarmStatus::Ok;
    std::uint32_t counter = 0;
    Level threshold;
    std::uint32_t warningTime = 0;
    std::uint32_t failureTime = 0;
    friend bool operator==(const LevelAlarmPage&, const LevelAlarmPage&) = default;
};

using StatusPage = std::variant<PortPage, Aes3Page, MixerPage, CrosspointPage, ClipPlayerPage, LimiterPage,
                                ConverterPage, LevelAlarmPage>;

PageGroup groupOf(const StatusPage& page);
/// Page numbers repeat between groups.
int pageNumberOf(const StatusPage& page);
BlockId blockOf(const StatusPage& page);

QByteArray encodePage(const StatusPage& page);
/// The page in parts of at most `maxSize` octets, each with its own header. Only mixer and crosspoint pages
/// can be split, since only their entries name themselves; any other page comes back whole.
std::vector<QByteArray> encodePageInParts(const StatusPage& page, qsizetype maxSize);
/// Refuses a page that is cut inside its header or an entry, is too long, or holds a value outside its type.
Result<StatusPage> decodePage(PageGroup group, QByteArrayView octets);

} // namespace signalbox::standard
