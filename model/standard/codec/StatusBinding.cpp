#include "model/standard/codec/StatusBinding.h"

#include <QCoreApplication>

namespace signalbox::standard::status {
namespace {

struct StatusBindingText {
    Q_DECLARE_TR_FUNCTIONS(StatusBindingText)
};

// The most that BER can spend around the pages, with every length in its long form.
constexpr qsizetype notificationOverhead = 96; // headers, sysUpTime.0 and snmpTrapOID.0
constexpr qsizetype pageBindingOverhead = 29;  // sequence 4, OID 21, string header 4

} // namespace

snmp::Oid privateRoot()
{
    return {1, 3, 6, 1, 4, 1, 8072, 9999, 9999, 62379};
}

snmp::Oid Subscription::root()
{
    return privateRoot() + 1;
}

std::optional<Subscription> Subscription::fromOid(const snmp::Oid& oid)
{
    if (!oid.startsWith(root()))
        return std::nullopt;
    const snmp::Oid index = oid.mid(root().size());
    if (index.size() != 2 || index[0] < 1 || index[0] > allPageGroups.size() || index[1] < 1 ||
        index[1] > 0xFFFF)
        return std::nullopt;
    return Subscription{static_cast<PageGroup>(index[0]), static_cast<std::uint16_t>(index[1])};
}

snmp::Oid Subscription::toOid() const
{
    return root() + static_cast<snmp::Oid::Arc>(group) + udpPort;
}

snmp::Oid pageOid(int pageNumber, BlockId block)
{
    return privateRoot() + snmp::Oid{2, static_cast<snmp::Oid::Arc>(pageNumber), block.value};
}

std::vector<snmp::Bindings> packPages(std::span<const StatusPage> pages, qsizetype communitySize)
{
    const qsizetype capacity = maxMessageSize - notificationOverhead - communitySize;
    std::vector<snmp::Bindings> messages;
    qsizetype room = 0;
    for (const StatusPage& page : pages) {
        const snmp::Oid oid = pageOid(pageNumberOf(page), blockOf(page));
        for (QByteArray& part : encodePageInParts(page, capacity - pageBindingOverhead)) {
            const qsizetype cost = part.size() + pageBindingOverhead;
            if (cost > room) {
                messages.emplace_back();
                room = capacity;
            }
            room -= cost;
            messages.back().push_back({oid, snmp::Value(std::move(part))});
        }
    }
    return messages;
}

bool carriesPage(const snmp::Binding& binding)
{
    static const snmp::Oid pages = privateRoot() + 2;
    return binding.oid.startsWith(pages);
}

Result<StatusPage> unpackPage(PageGroup group, const snmp::Binding& binding)
{
    const auto octets = binding.value.octets();
    if (!octets)
        return failure(StatusBindingText::tr("The page is not an octet string."));
    auto page = decodePage(group, *octets);
    if (page && binding.oid != pageOid(pageNumberOf(*page), blockOf(*page)))
        return failure(StatusBindingText::tr("The page's header disagrees with the object that carries it."));
    return page;
}

} // namespace signalbox::standard::status
