#pragma once

#include "model/standard/codec/StatusBinding.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/support/Relay.h"
#include "tests/support/TableAgent.h"
#include "tests/support/TestNetwork.h"

#include <random>

namespace signalbox::test {

/// An agent with a small mixer, for a test to spoil. It grants every subscription, and sends pages when told.
class OddAgent : public TableAgent {
public:
    explicit OddAgent(const Clock& clock);

    /// Input 1 of the mixer, which is block 3. Port 1 feeds it, and it feeds port 700.
    static standard::Key<standard::Level> fader() { return standard::obj::aMixerInputLevel({3}, 1); }
    static snmp::Oid oid(const standard::ObjectKey& key);

    void hold(const standard::Assignment& object) { values[oid(object.key)] = object.value; }
    snmp::Value held(const standard::ObjectKey& key) const { return values.at(oid(key)); }
    void drop(const standard::ObjectDef& column);
    /// Hundredths of a second since `started`.
    std::uint32_t ticks() const;
    void send(const standard::StatusPage& page, std::optional<std::uint32_t> sentAt = {});
    void send(standard::PageGroup group, snmp::Bindings pages, std::optional<std::uint32_t> sentAt = {});

    snmp::Value get(const snmp::Oid& name, const snmp::Requester& requester) override;
    std::optional<snmp::Binding> next(const snmp::Oid& name, const snmp::Requester& requester) override;
    std::optional<snmp::SetRefusal> check(const snmp::Bindings& bindings,
                                          const snmp::Requester& requester) override;
    void apply(const snmp::Bindings& bindings, const snmp::Requester& requester) override;

    Instant started;
    bool hasSysUpTime = true;
    /// A column that always has one more row.
    std::optional<snmp::Oid> endless;
    /// Runs just after a person's write is applied.
    std::function<void()> afterWrite;

private:
    const Clock& m_clock;
    std::optional<snmp::Requester> m_subscriber;
};

/// A terminal in the operator's role, and an odd agent. Pages reach the terminal only if it goes direct.
struct OddUnit {
    enum class Way { Relayed, Direct };

    /// Crawls, and lets the first polls and subscriptions pass.
    network::Unit& open(Way way = Way::Relayed, const network::TerminalOptions& options = {});
    void submit(const standard::Assignment& value);
    network::Outcome write(const standard::Assignment& value);
    std::optional<standard::Level> shown() const;

    ManualClock clock;
    OddAgent agent{clock};
    Relay relay{clock, agent.endpoint()};
    std::unique_ptr<network::Terminal> terminal;
    std::vector<network::Outcome> outcomes;
};

/// Loses a fifth of all messages, copies a fifth, and holds a fifth back for up to one and a half time-outs.
Relay::Rule badNetwork(std::mt19937& random);

/// A unit's objects by name, without those that move on with time.
QMap<QString, QString> steadyValues(const network::Unit& unit);
/// Empty where they are equal.
QString firstDifference(const QMap<QString, QString>& one, const QMap<QString, QString>& other);

} // namespace signalbox::test
