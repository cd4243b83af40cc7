#include "app/cli/Command.h"
#include "app/cli/Commands.h"
#include "app/cli/Connection.h"
#include "app/common/Interrupts.h"
#include "model/network/alarms/AlarmMonitor.h"
#include "model/network/alarms/SilenceWatch.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"

#include <QJsonArray>

#include <cmath>

namespace signalbox::app {
namespace {

using namespace standard;
using network::Metering;
using network::Unit;

/// These change every second, and say only that time is passing.
bool merelyCountsTime(const ObjectKey& key)
{
    return key.is(obj::unitUpTime) || key.is(obj::aLockedTime) || key.is(obj::udConnectTime) ||
           key.is(obj::usConnectTime);
}

class WatchCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(WatchCommand)

public:
    void declare(Arguments& arguments) override
    {
        arguments.positional("UNIT", m_addresses,
                             tr("host[:port], [IPv6]:port or flexilink://host[/EUI-64]"));
        arguments.option("--rate", "PER-SECOND", m_rate, 0.02, 50,
                         tr("Levels a second for each port (default: 1)"));
        arguments.option("--seconds", "N", m_seconds, 0, 1e8,
                         tr("Stop after this long (default: at Ctrl+C)"));
        arguments.option("--silence", "SECONDS", m_silence, 1, 86400,
                         tr("Raise an alarm for any output that stays below -50 dBFS this long"));
        m_connection.declare(arguments);
    }

    Ending run(const Console& console) override
    {
        m_json = console.json;
        const auto rate = static_cast<int>(std::lround(m_rate.value_or(1) * 60));
        if (Ending opened = m_connection.open(m_addresses, {.followPartners = false, .fastPageRate = rate});
            !opened)
            return opened;
        catchInterrupts();
        QObject receiver;
        std::vector<network::Interest> interests;
        for (Unit* unit : m_connection.terminal().units()) {
            interests.push_back(unit->watchLevels());
            interests.push_back(unit->watchObjects());
            follow(*unit, receiver);
            watchForSilence(*unit);
        }
        network::AlarmList alarms(m_connection.clock());
        QObject::connect(&alarms, &network::AlarmList::happened, &receiver,
                         [this](const network::Alarm& alarm) { printAlarm(alarm); });
        const network::AlarmMonitor monitor(m_connection.terminal(), alarms);

        bool timeIsUp = false;
        Timer limit(m_connection.clock(), [&] { timeIsUp = true; });
        if (m_seconds)
            limit.start(Duration(std::llround(*m_seconds * 1000)));
        Console::waitUntil([&] { return timeIsUp || isInterrupted(); });
        if (std::ranges::none_of(m_connection.terminal().units(), &Unit::isOnline))
            return stop(ExitStatus::NoAnswer);
        return {};
    }

private:
    void follow(Unit& unit, QObject& receiver)
    {
        QObject::connect(&unit, &Unit::levelsArrived, &receiver,
                         [this, &unit](BlockId port) { printLevels(unit, port); });
        QObject::connect(&unit, &Unit::objectsChanged, &receiver,
                         [this, &unit](const std::vector<ObjectKey>& keys) {
                             for (const ObjectKey& key : keys) {
                                 if (!merelyCountsTime(key))
                                     printObject(unit, key);
                             }
                         });
        QObject::connect(&unit, &Unit::restarted, &receiver,
                         [&unit] { Console::warn(tr("%1 has restarted.").arg(unit.name())); });
        const auto showStatus = [&unit, said = QString()]() mutable {
            const QString status = statusOf(unit);
            if (std::exchange(said, status) != status)
                Console::warn(status.isEmpty() ? tr("%1 is back.").arg(unit.name()) : status);
        };
        QObject::connect(&unit, &Unit::statusChanged, &receiver, showStatus);
        // An alarm that is already raised will not show as a change.
        for (const auto& [key, value] : unit.objects().column(obj::alaStatus)) {
            if (value != toValue(AlarmStatus::Ok))
                printObject(unit, key);
        }
    }

    void watchForSilence(const Unit& unit)
    {
        for (const auto& [id, block] : unit.structure().blocks) {
            if (m_silence && block.direction == Direction::Output)
                network::SilenceWatch::set(
                    m_connection.terminal().annotations(), unit, id,
                    network::SilenceWatch{.raiseAfter = std::chrono::seconds(*m_silence)});
        }
    }

    /// In JSON an alarm is an object like any other, with the values of alaStatus.
    void printAlarm(const network::Alarm& alarm)
    {
        using network::AlarmWords;
        using State = network::Alarm::State;
        const network::Terminal& terminal = m_connection.terminal();
        const Unit& unit = *terminal.unit(alarm.key.unit);
        if (m_json) {
            QString object =
                QString("alarm.%1.%2").arg(AlarmWords::keywordOf(alarm.key.kind)).arg(alarm.key.block.value);
            if (alarm.key.input > 0)
                object += '.' + QString::number(alarm.key.input);
            const AlarmStatus status = alarm.state == State::Cleared                  ? AlarmStatus::Ok
                                       : alarm.severity == network::Severity::Failure ? AlarmStatus::Failure
                                                                                      : AlarmStatus::Warning;
            return Console::printJson(
                {{"unit", unit.address()},
                 {"object", object},
                 {"value",
                  alarm.state == State::Unknown ? QJsonValue() : QJsonValue(static_cast<int>(status))}});
        }
        const bool active = alarm.state == State::Active;
        QStringList parts{active                          ? AlarmWords::nameOf(alarm.severity).toUpper()
                          : alarm.state == State::Cleared ? tr("CLEARED")
                                                          : tr("NOT KNOWN"),
                          AlarmWords::nameOf(alarm.key.kind), AlarmWords::blockOf(terminal, alarm.key),
                          active ? alarm.detail : QString()};
        parts.removeAll(QString());
        printLine(unit, parts.join("  "));
    }

    static QString statusOf(const Unit& unit)
    {
        if (!unit.isOnline())
            return tr("%1 has stopped answering.").arg(unit.name());
        if (unit.metering() == Metering::None)
            return tr("%1 has no metering: it does not send status pages.").arg(unit.name());
        return unit.metering() == Metering::Stale ? tr("No levels are coming from %1.").arg(unit.name())
                                                  : QString();
    }

    void printLevels(const Unit& unit, BlockId port)
    {
        QJsonArray peaks;
        QString shown;
        for (const Level peak : unit.levels(port)->peaks) {
            peaks.append(peak.value);
            shown +=
                (peak.isOff() ? tr("silent") : QString::number(peak.decibels(), 'f', 2)).rightJustified(9);
        }
        if (m_json)
            Console::printJson({{"unit", unit.address()}, {"block", qint64{port.value}}, {"peaks", peaks}});
        else
            printLine(unit,
                      m_connection.terminal().annotations().blockName(unit, port).leftJustified(24) + shown);
    }

    void printObject(const Unit& unit, const ObjectKey& key)
    {
        const snmp::Value* value = unit.objects().find(key);
        if (m_json)
            Console::printJson({{"unit", unit.address()},
                                {"object", key.toString()},
                                {"value", value ? toJson(key.def, *value) : QJsonValue()}});
        else
            printLine(unit, value ? key.toString() + " = " + typedValue(key.def, *value)
                                  : tr("%1 has gone").arg(key.toString()));
    }

    void printLine(const Unit& unit, const QString& text)
    {
        Console::print(m_connection.clock().wallTime().toLocalTime().toString("hh:mm:ss") + "  " +
                       unit.name() + "  " + text);
    }

    Connection m_connection;
    QStringList m_addresses;
    std::optional<double> m_rate;
    std::optional<double> m_seconds;
    std::optional<int> m_silence;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeWatchCommand()
{
    return std::make_unique<WatchCommand>();
}

} // namespace signalbox::app
