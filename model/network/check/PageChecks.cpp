#include "model/network/check/PageChecks.h"

#include "model/network/unit/PageValues.h"
#include "model/network/unit/Structure.h"
#include "model/standard/codec/AudioFormat.h"
#include "model/standard/codec/StatusBinding.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"

namespace signalbox::network {
namespace {

using namespace standard;

/// The kind of block that sends each page, in the order of StatusPage and so of Part 2's 6.4.
constexpr std::array pageSenders{BlockKind::Port,       BlockKind::Port,       BlockKind::Mixer,
                                 BlockKind::Crosspoint, BlockKind::ClipPlayer, BlockKind::Limiter,
                                 BlockKind::Converter,  BlockKind::LevelAlarm};

QString pageClause(std::size_t position)
{
    return PageChecks::tr("Part 2, 6.4.%1").arg(position + 1);
}

QString blockSubject(BlockId block)
{
    return PageChecks::tr("Block %1").arg(block.value);
}

} // namespace

void PageChecks::take(const snmp::Notification& notification)
{
    const auto group = pageGroupFromOid(notification.trap);
    for (const snmp::Binding& binding : notification.bindings) {
        if (!group || !status::carriesPage(binding))
            continue;
        ++m_pages;
        const BlockId block{binding.oid.back()};
        if (const auto page = status::unpackPage(*group, binding)) {
            takePage(*page);
        } else if (m_faultsSeen.insert(blockSubject(block) + page.error()).second) {
            m_reported.insert(block);
            m_malformed.emplace_back(*group, binding);
        }
    }
}

void PageChecks::listMalformed(Findings& findings) const
{
    for (const auto& [group, binding] : m_malformed)
        findings.add({Finding::Kind::MalformedPage, blockSubject({binding.oid.back()}), tr("Part 2, 6.4"),
                      status::unpackPage(group, binding).error()});
}

void PageChecks::takePage(const StatusPage& page)
{
    if (!std::holds_alternative<Aes3Page>(page))
        m_reported.insert(blockOf(page));
    if (const auto* port = std::get_if<PortPage>(&page))
        m_ports[port->block] = *port;
    for (const auto& [key, value] : valuesIn(page, m_before).values) {
        const snmp::Value* held = m_before.find(key);
        if (!held)
            continue;
        if (value.number() ? held->number() == value.number() : *held == value)
            m_agreed.insert(key);
        else
            m_mismatches[key] = {value, page.index()};
    }
}

void PageChecks::judge(const ObjectStore& after, Findings& findings) const
{
    for (const auto& [key, mismatch] : m_mismatches) {
        const snmp::Value* held = after.find(key);
        if (held && *held == *m_before.find(key) && !m_agreed.contains(key))
            findings.add(Finding::Kind::PageDisagrees, key,
                         tr("The page says %1, and the object holds %2.")
                             .arg(displayValue(key.def, mismatch.value), displayValue(key.def, *held)),
                         pageClause(mismatch.page));
    }
    for (const auto& [block, page] : m_ports)
        judgePort(page, after, findings);

    const Structure before = Structure::of(m_before);
    const Structure now = Structure::of(after);
    for (const auto& [id, block] : now.blocks) {
        const auto sender = std::ranges::find(pageSenders, block.kind);
        if (m_pages > 0 && sender != pageSenders.end() && before.find(id) && !m_reported.contains(id))
            findings.add({Finding::Kind::MissingPage, blockSubject(id),
                          pageClause(static_cast<std::size_t>(sender - pageSenders.begin())),
                          tr("No page came for this block.")});
    }
    for (const BlockId id : m_reported) {
        if (!before.find(id) && !now.find(id))
            findings.add({Finding::Kind::PageDisagrees, blockSubject(id), tr("Part 2, 6.4"),
                          tr("A page came for this block, which is not there.")});
    }
}

void PageChecks::judgePort(const PortPage& page, const ObjectStore& after, Findings& findings) const
{
    const auto mapped = obj::afmFormat(static_cast<int>(page.formatNumber));
    if (!after.contains(mapped) && !m_before.contains(mapped)) {
        findings.add({Finding::Kind::PageDisagrees, blockSubject(page.block), tr("Part 2, 6.3"),
                      tr("The page uses format %1, which the format map lacks.").arg(page.formatNumber)});
        return;
    }
    const auto format = AudioFormat::fromOid(after.get(mapped).value_or(snmp::Oid()));
    const int channels = format ? format->channelCount() : 0;
    if (channels > 0 && channels != std::ssize(page.peaks))
        findings.add({Finding::Kind::PageDisagrees, blockSubject(page.block), pageClause(0),
                      tr("The channels differ: %1 in the page, %2 in its format.")
                          .arg(page.peaks.size())
                          .arg(channels)});
}

} // namespace signalbox::network
