#include "app/cli/Command.h"
#include "app/cli/Commands.h"
#include "app/cli/Connection.h"
#include "model/network/trace/RecentPeaks.h"
#include "model/network/trace/Trace.h"
#include "model/standard/objects/ValueText.h"

#include <QJsonArray>

#include <algorithm>

namespace signalbox::app {
namespace {

using network::Trace;
using network::TraceStep;

class TraceCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(TraceCommand)

public:
    void declare(Arguments& arguments) override
    {
        arguments.positional("UNIT", m_address, tr("host, host:port or [IPv6]:port"));
        arguments.positional("BLOCK", m_block, tr("An output, an alarm or any other block"));
        arguments.option("--also", "UNIT", m_others,
                         tr("A unit that the crawl cannot find, such as one behind a dead link"));
        m_connection.declare(arguments);
        m_connection.declareScope(arguments);
    }

    Ending run(const Console& console) override
    {
        if (Ending opened = m_connection.open(QStringList{m_address} + m_others, {}); !opened)
            return opened;
        const network::Unit& unit = m_connection.unit(m_address);
        const auto block = Connection::findBlock(unit, m_block);
        if (!block)
            return stop(ExitStatus::BadInput, block.error());

        const network::RecentPeaks peaks(m_connection.terminal());
        listen();
        const Trace trace = Trace::from({unit.id(), *block}, m_connection.terminal(), peaks);
        if (console.json)
            printJson(trace);
        else
            print(trace);
        return {};
    }

private:
    void listen()
    {
        // A unit says within a few seconds whether it has metering. A switch has no ports, and never does.
        const auto isAwaited = [](const network::Unit* unit) {
            return unit->isOnline() && unit->metering() == network::Metering::Waiting &&
                   std::ranges::any_of(unit->structure().blocks, [](const auto& block) {
                       return block.second.kind == standard::BlockKind::Port;
                   });
        };
        Console::progress(tr("Listening"));
        int ticks = 0;
        Timer timer(m_connection.clock(), [&] { ++ticks; });
        timer.repeat(network::RecentPeaks::span);
        constexpr int mostTicks = 4;
        Console::waitUntil([&] {
            return ticks >= mostTicks ||
                   (ticks > 0 && std::ranges::none_of(m_connection.terminal().units(), isAwaited));
        });
        Console::progress({});
    }

    const network::Unit& unitOf(const TraceStep& step)
    {
        return *m_connection.terminal().unit(step.place.unit);
    }

    QString blockNameOf(const TraceStep& step)
    {
        return step.place.block.isNull()
                   ? QString()
                   : m_connection.terminal().annotations().blockName(unitOf(step), step.place.block);
    }

    void print(const Trace& trace)
    {
        std::vector<QStringList> rows{{{}, tr("Unit"), tr("Block"), tr("Peak"), {}}};
        for (std::size_t place = trace.steps.size(); place-- > 0;) {
            const TraceStep& step = trace.steps[place];
            const QString level = !step.level           ? QString()
                                  : step.level->isOff() ? tr("silent")
                                                        : standard::displayLevel(*step.level);
            rows.push_back(
                {trace.stop == place ? ">" : "", unitOf(step).name(), blockNameOf(step), level, step.note});
        }
        Console::printTable(rows);
        Console::print({});
        Console::print(trace.sentence);
        for (const QString& remark : trace.remarks)
            Console::print(remark);
    }

    void printJson(const Trace& trace)
    {
        const auto orNull = [](bool known, qint64 number) {
            return known ? QJsonValue(number) : QJsonValue();
        };
        QJsonArray path;
        for (const TraceStep& step : trace.steps)
            path.append(QJsonObject{
                {"unit", unitOf(step).address()},
                {"unitName", unitOf(step).name()},
                {"block", orNull(!step.place.block.isNull(), step.place.block.value)},
                {"name", blockNameOf(step)},
                {"input", orNull(step.input.has_value(), step.input.value_or(0))},
                {"peak", orNull(step.level.has_value(), step.level.value_or(standard::Level()).value)}});
        Console::printJson(
            {{"verdict", Trace::keywordOf(trace.verdict)},
             {"cause", Trace::keywordOf(trace.cause)},
             {"text", trace.sentence},
             {"remarks", QJsonArray::fromStringList(trace.remarks)},
             {"stop", trace.stop ? path.at(static_cast<qsizetype>(*trace.stop)) : QJsonValue()},
             {"path", path}});
    }

    Connection m_connection;
    QString m_address;
    QString m_block;
    QStringList m_others;
};

} // namespace

std::unique_ptr<Command> makeTraceCommand()
{
    return std::make_unique<TraceCommand>();
}

} // namespace signalbox::app
