#include "app/cli/Command.h"
#include "app/cli/Commands.h"
#include "app/cli/Connection.h"
#include "app/common/Interrupts.h"
#include "model/network/PlaceNames.h"
#include "model/network/calls/Drain.h"
#include "model/network/calls/Inheritance.h"
#include "model/network/unit/Hardware.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/NetworkObjects.h"
#include "model/standard/objects/ValueText.h"

#include <QJsonArray>

namespace signalbox::app {
namespace {

using namespace standard;
using namespace network;

QString stateKeyword(CallState state)
{
    return typedValue(&obj::udState, toValue(state));
}

/// Starts a take or a clear, and sees it through even after Ctrl+C, so that no row is left half made.
tl::expected<RouteOutcome, Stop> awaitRoute(const std::function<void(Calls::Handler)>& start)
{
    catchInterrupts();
    std::optional<RouteOutcome> outcome;
    start([&outcome](const RouteOutcome& given) { outcome = given; });
    Console::waitUntil([&] { return outcome.has_value(); });
    if (!outcome->done)
        return stop(outcome->unanswered ? ExitStatus::NoAnswer : ExitStatus::Failed, outcome->reason);
    return *outcome;
}

/// A crawl leaves them out.
void readTrunks(Unit& unit)
{
    if (!mayHavePrivateObjects(unit))
        return;
    const auto done = std::make_shared<bool>(false);
    unit.walk(privateObjectsRoot(), snmp::Priority::Background, [done](const snmp::Reply&) { *done = true; });
    Console::waitUntil([&] { return *done; });
}

class TakeCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(TakeCommand)

public:
    void declare(Arguments& arguments) override
    {
        arguments.positional("UNIT", m_address, tr("The destination unit"));
        arguments.positional("BLOCK", m_input, tr("Its block, by id or port name, as BLOCK or BLOCK.INPUT"));
        arguments.pair("--from", "UNIT BLOCK", m_source, tr("The source"));
        arguments.option("--service", "NAME", m_options.service,
                         tr("The programme that the call belongs to"));
        arguments.option("--importance", "N", m_options.importance, 1, 255,
                         tr("From 128 up, the window asks before disturbing it"));
        arguments.option("--priority", "N", m_options.priority, 1, 255,
                         tr("Higher is made again sooner after a failure"));
        arguments.flag("--remembered", m_remembered, tr("Make the call again after a failure or restart"));
        arguments.option("--start", "TIME", m_start,
                         tr("Book the call for this time, as in 2030-01-31T18:00"));
        arguments.option("--end", "TIME", m_end, tr("End the call at this time"));
        m_connection.declare(arguments);
    }

    Ending run(const Console& console) override
    {
        if (m_remembered)
            m_options.remembered = true;
        for (const auto& [text, time] :
             {std::pair(&m_start, &m_options.start), std::pair(&m_end, &m_options.end)}) {
            const auto value = parseValue(obj::udStartTime, text->value_or(QString()));
            if (!value)
                return stop(ExitStatus::BadInput, value.error());
            if (!value->octets()->isEmpty())
                *time = decodeDateTime(*value->octets());
        }
        if (Ending opened = m_connection.open({m_address, m_source[0]}, Connection::namedUnitsOnly());
            !opened)
            return opened;
        const Unit& sourceUnit = m_connection.unit(m_source[0]);
        const auto input = Connection::findInput(m_connection.unit(m_address), m_input);
        const auto source = Connection::findBlock(sourceUnit, m_source[1]);
        if (!input || !source)
            return stop(ExitStatus::BadInput, input ? source.error() : input.error());

        Terminal& terminal = m_connection.terminal();
        const Take take{
            *input, {sourceUnit.id(), *source}, inheritingFrom(terminal.calls().current(*input), m_options)};
        readTrunks(*terminal.unit(input->unit));
        const QString caution = terminal.calls().mismatch(take.source, *input);
        return awaitRoute([&](Calls::Handler done) { terminal.calls().take(take, nullptr, std::move(done)); })
            .map_error([&](Stop failed) {
                failed.sentence = QString(failed.sentence + '\n' + caution).trimmed();
                return failed;
            })
            .map([&](const RouteOutcome& outcome) {
                const QString text = outcome.state == CallState::Active ? tr("%1 now takes %2.")
                                                                        : tr("%1 is booked to take %2.");
                if (console.json)
                    Console::printJson(
                        {{"call", QString(outcome.callId.toHex())}, {"state", stateKeyword(outcome.state)}});
                else
                    Console::print(text.arg(placeName(terminal, *input), placeName(terminal, take.source)));
                if (!console.json && !caution.isEmpty())
                    Console::print(caution);
                if (!console.json && take.options.remembered != true &&
                    m_connection.unit(m_address).hasTrunks())
                    Console::print(
                        tr("It will not come back after a trunk fails. For that, add --remembered."));
            });
    }

private:
    Connection m_connection;
    QString m_address;
    QString m_input;
    QStringList m_source;
    CallOptions m_options;
    bool m_remembered = false;
    std::optional<QString> m_start;
    std::optional<QString> m_end;
};

class ClearCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(ClearCommand)

public:
    void declare(Arguments& arguments) override
    {
        arguments.positional("UNIT", m_address, tr("The destination unit"));
        arguments.positional("BLOCK", m_input, tr("Its block, by id or port name, as BLOCK or BLOCK.INPUT"));
        m_connection.declare(arguments);
    }

    Ending run(const Console& console) override
    {
        if (Ending opened = m_connection.open({m_address}, Connection::namedUnitsOnly()); !opened)
            return opened;
        const auto input = Connection::findInput(m_connection.unit(m_address), m_input);
        if (!input)
            return stop(ExitStatus::BadInput, input.error());
        Terminal& terminal = m_connection.terminal();
        return awaitRoute(
                   [&](Calls::Handler done) { terminal.calls().clear(*input, nullptr, std::move(done)); })
            .map([&](const RouteOutcome& outcome) {
                if (console.json)
                    Console::printJson({{"call", QString(outcome.callId.toHex())},
                                        {"state", stateKeyword(CallState::Disconnected)}});
                else
                    Console::print(tr("%1 is cleared.").arg(placeName(terminal, *input)));
            });
    }

private:
    Connection m_connection;
    QString m_address;
    QString m_input;
};

QJsonObject callToJson(const Terminal& terminal, const Call& call)
{
    const auto address = [&](UnitId unit) { return terminal.unit(unit)->address(); };
    const auto id = [](std::optional<BlockId> block) {
        return block ? QJsonValue(qint64{block->value}) : QJsonValue();
    };
    QJsonArray route;
    for (const Hop& hop : call.route)
        route.append(
            QJsonObject{{"unit", address(hop.unit)}, {"in", id(hop.arrivesAt)}, {"out", id(hop.leavesBy)}});
    QJsonObject json{{"call", QString(call.id.toHex())},
                     {"state", stateKeyword(call.state)},
                     {"unit", address(call.destination.unit)},
                     {"block", id(call.destination.input.block)},
                     {"input", call.destination.input.number},
                     {"fromUnit", call.source ? QJsonValue(address(call.source->unit)) : QJsonValue()},
                     {"fromBlock", call.source ? id(call.source->block) : QJsonValue()},
                     {"source", call.sourceName},
                     {"cause", call.cause},
                     {"route", route}};
    const CallOptions& options = call.options;
    const auto addIfHeld = [&](const char* name, const auto& option, auto convert) {
        if (option)
            json.insert(name, convert(*option));
    };
    const auto timeText = [](const QDateTime& time) { return time.toString(Qt::ISODate); };
    addIfHeld("service", options.service, std::identity());
    addIfHeld("importance", options.importance, std::identity());
    addIfHeld("priority", options.priority, std::identity());
    addIfHeld("remembered", options.remembered, std::identity());
    addIfHeld("start", options.start, timeText);
    addIfHeld("end", options.end, timeText);
    addIfHeld("privilege", options.privilege,
              [](Privilege level) { return typedValue(&obj::udPrivilege, toValue(level)); });
    return json;
}

class CallsCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(CallsCommand)

public:
    void declare(Arguments& arguments) override
    {
        arguments.positional("UNIT", m_addresses,
                             tr("List the calls that start at, pass through or end at these units"));
        arguments.flag("--all", m_all, tr("List the calls of the whole network"));
        m_connection.declareScope(arguments);
        m_connection.declare(arguments);
    }

    Ending run(const Console& console) override
    {
        if (Ending opened = m_connection.open(m_addresses, Connection::wholeNetwork()); !opened)
            return opened;
        Terminal& terminal = m_connection.terminal();
        QJsonArray json;
        std::vector<QStringList> rows{
            {tr("Destination"), tr("Source"), tr("State"), tr("Service"), tr("Through")}};
        for (const Call& call : terminal.calls().list()) {
            if (!m_all && !concernsNamedUnit(call))
                continue;
            json.append(callToJson(terminal, call));
            QStringList through;
            for (const Hop& hop : call.route) {
                if (hop.arrivesAt && hop.leavesBy)
                    through << terminal.unit(hop.unit)->name();
            }
            rows.push_back({placeName(terminal, call.destination),
                            call.source ? placeName(terminal, *call.source) : call.sourceName,
                            stateKeyword(call.state) + (call.cause.isEmpty() ? QString() : ": " + call.cause),
                            call.options.service.value_or(QString()), through.join(" > ")});
        }
        if (console.json)
            Console::printJson({{"calls", json}});
        else
            Console::printTable(json.isEmpty() ? std::vector<QStringList>{{tr("No calls.")}} : rows);
        return {};
    }

private:
    bool concernsNamedUnit(const Call& call)
    {
        return std::ranges::any_of(m_addresses, [&](const QString& address) {
            const UnitId unit = m_connection.unit(address).id();
            return call.destination.unit == unit || (call.source && call.source->unit == unit) ||
                   std::ranges::find(call.route, unit, &Hop::unit) != call.route.end();
        });
    }

    Connection m_connection;
    QStringList m_addresses;
    bool m_all = false;
};

class DrainCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(DrainCommand)

public:
    void declare(Arguments& arguments) override
    {
        arguments.positional("UNIT", m_address, tr("The unit to be worked on"));
        arguments.positional("PORT", m_port, tr("A network port, by id or name, or \"all\""));
        m_connection.declareScope(arguments);
        m_connection.declare(arguments);
    }

    Ending run(const Console& console) override
    {
        if (Ending opened = m_connection.open({m_address}, Connection::wholeNetwork()); !opened)
            return opened;
        Terminal& terminal = m_connection.terminal();
        const Unit& unit = m_connection.unit(m_address);
        const auto port = Connection::findBlock(unit, m_port);
        if (!port && m_port != "all")
            return stop(ExitStatus::BadInput, port.error());
        Drain drain(terminal, unit.id(), port ? std::vector{*port} : std::vector<BlockId>());
        if (const auto allowed = drain.check(); !allowed)
            return stop(ExitStatus::BadInput, allowed.error());
        catchInterrupts();
        drain.start();
        Console::waitUntil([&] { return drain.isFinished(); });

        QJsonArray moves;
        for (const Drain::Move& move : drain.moves()) {
            const bool moved = move.state == Drain::Move::State::Moved;
            const QString destination = placeName(terminal, move.call.destination);
            QJsonObject json = callToJson(terminal, move.call);
            json["moved"] = moved;
            json["reason"] = move.reason;
            moves.append(json);
            if (!console.json)
                Console::print(moved ? tr("Moved: %1").arg(destination)
                                     : tr("Cannot move: %1: %2").arg(destination, move.reason));
        }
        if (console.json)
            Console::printJson({{"safe", drain.isSafe()}, {"calls", moves}});
        if (!drain.isSafe())
            return stop(ExitStatus::Failed, drain.verdict() + '\n' +
                                                tr("A drained port takes no new or returning call until you "
                                                   "set its nPortBarred to false."));
        if (!console.json)
            Console::print(drain.verdict());
        return {};
    }

private:
    Connection m_connection;
    QString m_address;
    QString m_port;
};

} // namespace

std::unique_ptr<Command> makeTakeCommand()
{
    return std::make_unique<TakeCommand>();
}

std::unique_ptr<Command> makeClearCommand()
{
    return std::make_unique<ClearCommand>();
}

std::unique_ptr<Command> makeCallsCommand()
{
    return std::make_unique<CallsCommand>();
}

std::unique_ptr<Command> makeDrainCommand()
{
    return std::make_unique<DrainCommand>();
}

} // namespace signalbox::app
