#pragma once

#include "model/network/check/Findings.h"
#include "model/standard/codec/StatusPage.h"
#include "model/standard/objects/ObjectStore.h"
#include "snmp/Session.h"

#include <QCoreApplication>

#include <set>
#include <vector>

namespace signalbox::network {

/// Gathers the status pages that a unit sends between two walks, and judges them against its objects.
class PageChecks {
    Q_DECLARE_TR_FUNCTIONS(PageChecks)

public:
    explicit PageChecks(standard::ObjectStore before) : m_before(std::move(before)) {}

    void take(const snmp::Notification& notification);
    std::size_t pages() const { return m_pages; }
    void listMalformed(Findings& findings) const;
    /// A page disagrees only if the object was the same in both walks, and no page had that value.
    void judge(const standard::ObjectStore& after, Findings& findings) const;

private:
    struct Mismatch {
        snmp::Value value;
        std::size_t page; ///< Its position in StatusPage.
    };

    void takePage(const standard::StatusPage& page);
    void judgePort(const standard::PortPage& page, const standard::ObjectStore& after,
                   Findings& findings) const;

    standard::ObjectStore m_before;
    std::size_t m_pages = 0;
    std::set<standard::BlockId> m_reported;
    std::set<QString> m_faultsSeen;
    std::vector<std::pair<standard::PageGroup, snmp::Binding>> m_malformed;
    std::map<standard::BlockId, standard::PortPage> m_ports;
    std::set<standard::ObjectKey> m_agreed;
    std::map<standard::ObjectKey, Mismatch> m_mismatches;
};

} // namespace signalbox::network
