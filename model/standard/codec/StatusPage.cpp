#include "model/standard/codec/StatusPage.h"

#include "model/standard/codec/Octets.h"

#include <QCoreApplication>

#include <algorithm>
#include <limits>
#include <utility>

namespace signalbox::standard {
namespace {

struct PageText {
    Q_DECLARE_TR_FUNCTIONS(PageText)
};

struct PagePlace {
    PageGroup group;
    int number;
    /// Octets in an entry, where the page can be split between entries.
    qsizetype splitUnit = 0;
};

/// In the order of StatusPage's alternatives.
constexpr std::array<PagePlace, std::variant_size_v<StatusPage>> pagePlaces{{
    {PageGroup::Ports, 1},
    {PageGroup::Ports, 2},
    {PageGroup::Blocks, 1, 10},
    {PageGroup::Blocks, 2, 8},
    {PageGroup::Blocks, 3},
    {PageGroup::Blocks, 4},
    {PageGroup::Blocks, 5},
    {PageGroup::Alarms, 1},
}};
constexpr qsizetype pageHeaderSize = 4;
constexpr int highestAudioChannel = 240;

// Tables 12 to 19, each written once: `io` is a PageWriter or a PageReader.

void layOut(auto& io, Level& peak)
{
    io.level(peak);
}

void layOut(auto& io, Aes3Page::Channel& channel)
{
    io.octets(channel.channelData);
    io.octets(channel.userData);
    io.truth(channel.validityError);
}

void layOut(auto& io, MixerPage::Input& input)
{
    io.count(input.number);
    io.count(input.delay);
    io.level(input.level);
}

void layOut(auto& io, CrosspointPage::Path& path)
{
    io.ranged(path.source, 1, highestAudioChannel);
    io.ranged(path.destination, 1, highestAudioChannel);
    io.ranged(path.phase.value, -18000, 18000);
    io.level(path.gain);
}

void layOut(auto& io, PortPage& page)
{
    io.count(page.formatNumber);
    io.entries(page.peaks);
}

void layOut(auto& io, Aes3Page& page)
{
    io.entries(page.channels);
}

void layOut(auto& io, MixerPage& page)
{
    io.entries(page.inputs);
}

void layOut(auto& io, CrosspointPage& page)
{
    io.entries(page.paths);
}

void layOut(auto& io, ClipPlayerPage& page)
{
    io.choice(page.activation, ClipActivation::StopAtEnd);
    io.count(page.selection);
    io.count(page.trackNumber);
    io.level(page.mainFader);
    io.level(page.clipFader);
}

void layOut(auto& io, LimiterPage& page)
{
    io.level(page.threshold);
    io.count(page.attackTime);
    io.level(page.gainMakeup);
    io.count(page.recoveryTime);
    io.choice(page.recoveryMode, RecoveryMode::Fast);
}

void layOut(auto& io, ConverterPage& page)
{
    io.flags(page.enabled, page.dithering, page.converting);
    io.count(page.formatNumber);
}

void layOut(auto& io, LevelAlarmPage& page)
{
    io.truth(page.enabled);
    io.choice(page.status, AlarmStatus::Failure);
    io.count(page.counter);
    io.level(page.threshold);
    io.count(page.warningTime);
    io.count(page.failureTime);
}

struct PageWriter {
    QByteArray out;

    void count(std::uint32_t value) { appendNumber(out, value, 4); }
    void ranged(int value, int lowest, int highest)
    {
        appendNumber(out, static_cast<std::uint16_t>(std::clamp(value, lowest, highest)), 2);
    }
    void level(Level value) { ranged(value.value, Level::off().value, Level::highest().value); }
    void truth(bool value) { appendNumber(out, value ? 1 : 2, 1); }
    void choice(auto value, auto /*last*/) { out.append(static_cast<char>(value)); }
    void flags(bool bit0, bool bit1, bool bit2)
    {
        appendNumber(out, (bit0 ? 1U : 0U) | (bit1 ? 2U : 0U) | (bit2 ? 4U : 0U), 1);
    }
    void octets(const std::array<std::uint8_t, 24>& value) { out.append(QByteArrayView(value.data(), 24)); }
    void entries(auto& list)
    {
        for (auto& entry : list)
            layOut(*this, entry);
    }
};

class PageReader {
public:
    explicit PageReader(QByteArrayView page) : m_size(page.size()), m_in(page.sliced(pageHeaderSize)) {}

    void count(std::uint32_t& value)
    {
        value = m_in.u32();
        check(value, 4, 0, std::numeric_limits<std::int32_t>::max());
    }
    void ranged(int& value, int lowest, int highest)
    {
        value = m_in.s16();
        check(value, 2, lowest, highest);
    }
    void level(Level& value) { ranged(value.value, Level::off().value, Level::highest().value); }
    void truth(bool& value) { value = code(2) == 1; }
    template <typename Enum>
    void choice(Enum& value, Enum last)
    {
        value = static_cast<Enum>(code(static_cast<int>(last)));
    }
    void flags(bool& bit0, bool& bit1, bool& bit2)
    {
        const unsigned bits = m_in.u8();
        bit0 = (bits & 1U) != 0;
        bit1 = (bits & 2U) != 0;
        bit2 = (bits & 4U) != 0;
    }
    void octets(std::array<std::uint8_t, 24>& value) { std::ranges::copy(m_in.take(24), value.begin()); }
    void entries(auto& list)
    {
        while (!m_in.atEnd())
            layOut(*this, list.emplace_back());
    }

    /// Empty where the page was whole and sound.
    QString problem() const
    {
        if (m_in.overran())
            return PageText::tr("The page is cut short: its %1 octets end inside an entry.").arg(m_size);
        if (!m_in.atEnd())
            return PageText::tr("The page has %1 octets, where this kind has %2.")
                .arg(m_size)
                .arg(m_size - m_in.rest().size());
        return m_badValue;
    }

private:
    int code(int highest)
    {
        const int value = m_in.u8();
        check(value, 1, 1, highest);
        return value;
    }
    void check(std::int64_t value, int width, int lowest, int highest)
    {
        if ((value < lowest || value > highest) && m_badValue.isEmpty())
            m_badValue = PageText::tr("The value at octet %1 of the page is %2, outside %3 to %4.")
                             .arg(m_size - m_in.rest().size() - width + 1)
                             .arg(value)
                             .arg(lowest)
                             .arg(highest);
    }

    qsizetype m_size;
    OctetReader m_in;
    QString m_badValue;
};

template <std::size_t... Index>
StatusPage blankPage(std::size_t wanted, std::index_sequence<Index...>)
{
    return std::array{StatusPage(std::in_place_index<Index>)...}.at(wanted);
}

} // namespace

snmp::Oid oidOf(PageGroup group)
{
    return {1, 0, 62379, 2, 3, static_cast<snmp::Oid::Arc>(group)};
}

std::optional<PageGroup> pageGroupFromOid(const snmp::Oid& oid)
{
    for (const PageGroup group : allPageGroups) {
        if (oid == oidOf(group))
            return group;
    }
    return std::nullopt;
}

QString keywordOf(PageGroup group)
{
    constexpr std::array keywords{"audioPorts", "standardAudioBlocks", "audioAlarms"};
    return QString::fromLatin1(keywords.at(static_cast<std::size_t>(group) - 1));
}

PageGroup groupOf(const StatusPage& page)
{
    return pagePlaces.at(page.index()).group;
}

int pageNumberOf(const StatusPage& page)
{
    return pagePlaces.at(page.index()).number;
}

BlockId blockOf(const StatusPage& page)
{
    return std::visit([](const auto& typed) { return typed.block; }, page);
}

QByteArray encodePage(const StatusPage& page)
{
    PageWriter writer;
    appendNumber(writer.out, static_cast<std::uint64_t>(pageNumberOf(page)), 2);
    appendNumber(writer.out, blockOf(page).value, 2);
    std::visit([&](auto copy) { layOut(writer, copy); }, page);
    return writer.out;
}

std::vector<QByteArray> encodePageInParts(const StatusPage& page, qsizetype maxSize)
{
    const QByteArray whole = encodePage(page);
    const qsizetype unit = pagePlaces.at(page.index()).splitUnit;
    if (unit == 0 || whole.size() <= std::max(maxSize, pageHeaderSize))
        return {whole};

    const qsizetype step = std::max<qsizetype>((maxSize - pageHeaderSize) / unit, 1) * unit;
    std::vector<QByteArray> parts;
    for (qsizetype start = pageHeaderSize; start < whole.size(); start += step)
        parts.push_back(whole.first(pageHeaderSize) + whole.mid(start, step));
    return parts;
}

Result<StatusPage> decodePage(PageGroup group, QByteArrayView octets)
{
    OctetReader header(octets);
    const int number = header.u16();
    const BlockId block{header.u16()};
    if (header.overran())
        return failure(PageText::tr("The page is cut short inside its four-octet header."));
    const auto place = std::ranges::find_if(pagePlaces, [&](const PagePlace& candidate) {
        return candidate.group == group && candidate.number == number;
    });
    if (place == pagePlaces.end())
        return failure(PageText::tr("The group %1 has no page %2.").arg(keywordOf(group)).arg(number));
    if (block.isNull())
        return failure(PageText::tr("The page names block 0, which cannot exist."));

    StatusPage page = blankPage(static_cast<std::size_t>(place - pagePlaces.begin()),
                                std::make_index_sequence<pagePlaces.size()>());
    PageReader reader(octets);
    std::visit(
        [&](auto& typed) {
            typed.block = block;
            layOut(reader, typed);
        },
        page);
    if (const QString problem = reader.problem(); !problem.isEmpty())
        return failure(problem);
    return page;
}

} // namespace signalbox::standard
