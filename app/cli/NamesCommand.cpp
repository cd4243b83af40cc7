#include "app/cli/Command.h"
#include "app/cli/Commands.h"
#include "app/cli/Connection.h"
#include "model/site/names/PortNames.h"
#include "model/standard/JsonFile.h"

#include <QJsonArray>

#include <algorithm>

namespace signalbox::app {
namespace {

using site::NameRow;
using site::PortNames;

class NamesCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(NamesCommand)

public:
    void declare(Arguments& arguments) override
    {
        arguments.positional("export|import", m_verb, tr("Save the names, or write them to the units"));
        arguments.positional("FILE", m_path, tr("CSV with the columns unit, block and name"));
        arguments.positional("UNIT", m_addresses, tr("host, host:port or [IPv6]:port"));
        arguments.flag("--all", m_all, tr("Include every unit that these lead to"));
        arguments.flag("--dry-run", m_dryRun, tr("Show what would be done, and write nothing"));
        m_connection.declare(arguments);
        m_connection.declareScope(arguments);
    }

    Ending run(const Console& console) override
    {
        m_json = console.json;
        if (m_verb != "export" && m_verb != "import")
            return stop(ExitStatus::BadInput, tr("\"%1\" is neither export nor import.").arg(m_verb));
        const auto content = m_verb == "import" ? standard::readFile(m_path) : QByteArray();
        if (!content)
            return stop(ExitStatus::BadInput, content.error());
        if (Ending opened = m_connection.open(m_addresses, m_all ? Connection::wholeNetwork()
                                                                 : Connection::namedUnitsOnly());
            !opened)
            return opened;
        return m_verb == "import" ? importNames(*content) : exportNames();
    }

private:
    Ending exportNames()
    {
        const network::Terminal& terminal = m_connection.terminal();
        if (const auto written =
                m_dryRun ? Result<void>() : standard::writeFile(m_path, PortNames::toCsv(terminal));
            !written)
            return stop(ExitStatus::BadInput, written.error());
        const auto count = static_cast<qint64>(PortNames::portsOf(terminal).size());
        if (m_json)
            Console::printJson({{"ports", count}});
        else
            Console::print((m_dryRun ? tr("Names that would go to %1: %2") : tr("Names saved in %1: %2"))
                               .arg(m_path, QString::number(count)));
        return {};
    }

    Ending importNames(const QByteArray& content)
    {
        auto import = PortNames::fromCsv(content, m_connection.terminal());
        if (!import)
            return stop(ExitStatus::BadInput, tr("%1: %2").arg(m_path, import.error()));
        if (!import->caution.isEmpty())
            Console::warn(import->caution);
        std::vector<NameRow>& rows = import->rows;
        const auto total = std::ssize(rows);
        std::erase_if(rows, [](const NameRow& row) { return row.problem.isEmpty() && !row.isChange(); });
        const auto problems = std::ranges::count(rows, false, &NameRow::isChange);

        std::vector<std::optional<network::Outcome>> outcomes(rows.size());
        if (problems == 0 && !m_dryRun)
            send(rows, outcomes);
        report(rows, outcomes, total - std::ssize(rows));
        if (problems > 0)
            return stop(
                ExitStatus::BadInput,
                tr("Nothing was written. Rows to mend in %1: %2.").arg(m_path, QString::number(problems)));
        const auto failed = std::ranges::find_if(
            outcomes, [](const auto& outcome) { return outcome && !outcome->isConfirmed(); });
        if (failed != outcomes.end())
            return stop((*failed)->unanswered ? ExitStatus::NoAnswer : ExitStatus::Failed,
                        tr("Not every name was written. %1").arg((*failed)->reason));
        return {};
    }

    void send(const std::vector<NameRow>& rows, std::vector<std::optional<network::Outcome>>& outcomes)
    {
        network::Terminal& terminal = m_connection.terminal();
        std::size_t ended = 0;
        for (std::size_t place = 0; place < rows.size(); ++place)
            terminal.changes().submit(PortNames::renaming(terminal, rows[place].port, rows[place].after, 0),
                                      nullptr, [&, place](const network::Outcome& outcome) {
                                          outcomes[place] = outcome;
                                          ++ended;
                                      });
        Console::waitUntil([&] { return ended == rows.size(); });
    }

    void report(const std::vector<NameRow>& rows,
                const std::vector<std::optional<network::Outcome>>& outcomes, qint64 unchanged)
    {
        QJsonArray changes;
        QJsonArray problems;
        std::vector<QStringList> table{{tr("Unit"), tr("Block"), tr("Was"), tr("New"), tr("Result")}};
        for (std::size_t place = 0; place < rows.size(); ++place) {
            const NameRow& row = rows[place];
            if (!row.isChange()) {
                problems.append(QJsonObject{{"line", row.line}, {"text", row.problem}});
                Console::warn(tr("Line %1: %2").arg(QString::number(row.line), row.problem));
                continue;
            }
            const network::Unit& unit = *m_connection.terminal().unit(row.port.unit);
            const auto& outcome = outcomes[place];
            const bool written = outcome && outcome->isConfirmed();
            const QString reason = outcome ? outcome->reason : QString();
            changes.append(QJsonObject{{"unit", unit.address()},
                                       {"block", qint64{row.port.block.value}},
                                       {"old", row.before},
                                       {"new", row.after},
                                       {"written", written},
                                       {"reason", reason}});
            table.push_back({unit.name(), QString::number(row.port.block.value), row.before, row.after,
                             !reason.isEmpty() ? reason
                             : written         ? tr("written")
                                               : tr("not sent")});
        }
        if (m_json)
            return Console::printJson(
                {{"changes", changes}, {"problems", problems}, {"unchanged", unchanged}});
        if (!changes.isEmpty())
            Console::printTable(table);
        Console::print(tr("%1 different, %2 unchanged").arg(changes.size()).arg(unchanged));
    }

    Connection m_connection;
    QString m_verb;
    QString m_path;
    QStringList m_addresses;
    bool m_all = false;
    bool m_dryRun = false;
    bool m_json = false;
};

} // namespace

std::unique_ptr<Command> makeNamesCommand()
{
    return std::make_unique<NamesCommand>();
}

} // namespace signalbox::app
