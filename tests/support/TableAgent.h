#pragma once

#include "snmp/Responder.h"

#include <functional>
#include <map>

namespace signalbox::test {

/// An agent on a free loopback port that serves a table of values and nothing more, for tests that need a
/// unit to hold exactly what they say. "public" reads; "private" also writes, any object that is there, in
/// its own type.
class TableAgent : public snmp::Agent {
public:
    explicit TableAgent(const QHostAddress& address = QHostAddress::LocalHost);

    /// Its port is 0 if it could not listen.
    snmp::Endpoint endpoint() const { return m_endpoint; }
    snmp::Responder& responder() { return m_responder; }

    bool accepts(const QByteArray& community) const override;
    snmp::Value get(const snmp::Oid& name, const snmp::Requester& requester) override;
    std::optional<snmp::Binding> next(const snmp::Oid& name, const snmp::Requester& requester) override;
    std::optional<snmp::SetRefusal> check(const snmp::Bindings& bindings,
                                          const snmp::Requester& requester) override;
    void apply(const snmp::Bindings& bindings, const snmp::Requester& requester) override;

    std::map<snmp::Oid, snmp::Value> values;
    bool silent = false;
    /// What it stores for a value that is written.
    std::function<snmp::Value(const snmp::Value&)> adopt = std::identity();
    /// Where a walk goes on from, in place of the OID asked for.
    std::map<snmp::Oid, snmp::Oid> detours;
    snmp::Bindings written;
    std::vector<snmp::Oid> gotten;

private:
    snmp::Responder m_responder;
    snmp::Endpoint m_endpoint;
};

} // namespace signalbox::test
