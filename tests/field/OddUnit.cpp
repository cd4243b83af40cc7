#include "tests/field/OddUnit.h"

#include "model/standard/codec/AudioFormat.h"
#include "model/standard/objects/ValueText.h"

namespace signalbox::test {

using namespace standard;
using namespace std::chrono_literals;
using snmp::Oid;

OddAgent::OddAgent(const Clock& clock) : started(clock.now() - 30min), m_clock(clock)
{
    const Oid stereo = AudioFormat::pcm(2, 24, 48000).toOid();
    hold(obj::unitName().to("Odd"));
    hold(obj::unitLocation().to("Field"));
    hold(obj::afmFormat(1).to(stereo));
    for (const BlockId port : {BlockId{1}, BlockId{700}}) {
        hold(obj::blockType(port).to(blockTypeOf(BlockKind::Port, Layout::Published)));
        hold(obj::aPortDirection(port).to(port.value == 1 ? Direction::Input : Direction::Output));
        hold(obj::aPortFormat(port).to(stereo));
    }
    hold(obj::blockType({3}).to(blockTypeOf(BlockKind::Mixer, Layout::Published)));
    hold(fader().to({0}));
    for (const auto& [input, source] : {std::pair<BlockId, BlockId>{{3}, {1}}, {{700}, {3}}}) {
        hold(obj::connTxBlockId(input, 1).to(source));
        hold(obj::connTxBlockOutput(input, 1).to(1));
    }
}

Oid OddAgent::oid(const ObjectKey& key)
{
    return oidOf(key, Layout::Published).value();
}

void OddAgent::drop(const ObjectDef& column)
{
    std::erase_if(values,
                  [&](const auto& object) { return columnOf(object.first, Layout::Published) == &column; });
}

std::uint32_t OddAgent::ticks() const
{
    return static_cast<std::uint32_t>((m_clock.now() - started) / 10ms);
}

void OddAgent::send(const StatusPage& page, std::optional<std::uint32_t> sentAt)
{
    send(groupOf(page), {{status::pageOid(pageNumberOf(page), blockOf(page)), snmp::Value(encodePage(page))}},
         sentAt);
}

void OddAgent::send(PageGroup group, snmp::Bindings pages, std::optional<std::uint32_t> sentAt)
{
    responder().notify(*this, m_subscriber.value(), sentAt.value_or(ticks()), oidOf(group), std::move(pages));
}

snmp::Value OddAgent::get(const Oid& name, const snmp::Requester& requester)
{
    if (hasSysUpTime && name == snmp::sysUpTimeOid())
        return snmp::Value(ticks(), snmp::Value::Type::TimeTicks);
    if (name == oid(obj::unitUpTime()) && values.contains(name))
        return snmp::Value(ticks() / 100);
    return TableAgent::get(name, requester);
}

std::optional<snmp::Binding> OddAgent::next(const Oid& name, const snmp::Requester& requester)
{
    if (endless && name.startsWith(*endless) && name.size() > endless->size())
        return snmp::Binding{*endless + (name[endless->size()] + 1), snmp::Value(1)};
    return TableAgent::next(name, requester);
}

std::optional<snmp::SetRefusal> OddAgent::check(const snmp::Bindings& bindings,
                                                const snmp::Requester& requester)
{
    if (status::Subscription::fromOid(bindings.at(0).oid))
        return std::nullopt;
    return TableAgent::check(bindings, requester);
}

void OddAgent::apply(const snmp::Bindings& bindings, const snmp::Requester& requester)
{
    if (const auto subscription = status::Subscription::fromOid(bindings.at(0).oid)) {
        m_subscriber = {{requester.from.address, subscription->udpPort}, requester.community};
        return;
    }
    TableAgent::apply(bindings, requester);
    if (afterWrite)
        afterWrite();
}

network::Unit& OddUnit::open(Way way, const network::TerminalOptions& options)
{
    terminal = std::make_unique<network::Terminal>(clock, options);
    terminal->access().setCredential(Privilege::Operator, {"private"});
    terminal->access().setRole(Privilege::Operator);
    QObject::connect(&terminal->changes(), &network::Changes::ended,
                     [this](const network::Outcome& outcome) { outcomes.push_back(outcome); });
    terminal->addSeed((way == Way::Direct ? agent.endpoint() : relay.endpoint()).toString());
    if (!clock.advanceUntil([this] { return !terminal->units().empty(); }))
        qFatal("The unit was not found.");
    clock.advance(10ms);
    return *terminal->units().front();
}

void OddUnit::submit(const Assignment& value)
{
    terminal->changes().submit({network::UnitId{1}, {value}});
}

network::Outcome OddUnit::write(const Assignment& value)
{
    outcomes.clear();
    submit(value);
    clock.advanceUntil([this] { return !outcomes.empty(); });
    return outcomes.at(0);
}

std::optional<Level> OddUnit::shown() const
{
    return terminal->units().front()->objects().get(OddAgent::fader());
}

Relay::Rule badNetwork(std::mt19937& random)
{
    return [&random](snmp::Message&) {
        const auto oneInFive = [&random] { return random() % 5 == 0; };
        std::vector<Duration> copies;
        if (oneInFive())
            return copies;
        copies.emplace_back(oneInFive() ? random() % 1500 : random() % 5);
        if (oneInFive())
            copies.emplace_back(random() % 1500);
        return copies;
    };
}

QMap<QString, QString> steadyValues(const network::Unit& unit)
{
    QMap<QString, QString> values;
    for (const auto& [key, value] : unit.objects()) {
        const bool counts = key.def && key.def->measure == Measure::Seconds &&
                            (key.def->is(Volatile) || key.is(obj::alaCounter));
        if (!counts && !key.is(obj::alaStatus) && !key.is(obj::acpTrackNumber))
            values.insert(key.toString(), typedValue(key.def, value));
    }
    return values;
}

QString firstDifference(const QMap<QString, QString>& one, const QMap<QString, QString>& other)
{
    for (const QString& name : one.keys() + other.keys()) {
        if (one.value(name, "absent") != other.value(name, "absent"))
            return name + ": " + one.value(name, "absent") + " against " + other.value(name, "absent");
    }
    return {};
}

} // namespace signalbox::test
