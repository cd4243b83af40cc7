#include "app/cli/Command.h"
#include "app/cli/Commands.h"
#include "app/cli/Connection.h"
#include "model/network/check/ConformanceCheck.h"

namespace signalbox::app {
namespace {

class CheckCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(CheckCommand)

public:
    void declare(Arguments& arguments) override
    {
        arguments.positional("UNIT", m_unit, tr("The unit to check: host, host:port or [IPv6]:port"));
        arguments.flag("--no-pages", m_withoutPages,
                       tr("Do not subscribe to status pages, and so send no Set"));
        m_connection.declare(arguments);
    }

    Ending run(const Console& console) override
    {
        network::TerminalOptions options = Connection::namedUnitsOnly();
        options.subscribe = !m_withoutPages;
        if (Ending opened = m_connection.open({m_unit}, options); !opened)
            return opened;
        const network::ConformanceCheck check(m_connection.unit(m_unit),
                                              m_withoutPages ? Duration(0)
                                                             : network::ConformanceCheck::listeningTime);
        Console::waitUntil([&check] { return check.isFinished(); });

        const network::ConformanceReport& report = check.report();
        if (console.json)
            Console::printJson(report.toJson());
        else if (report.failure.isEmpty())
            printForPeople(report);
        if (report.isClean())
            return {};
        return stop(report.unanswered ? ExitStatus::NoAnswer : ExitStatus::Failed, report.failure);
    }

private:
    static void printForPeople(const network::ConformanceReport& report)
    {
        std::vector<QStringList> rows{{tr("Finding"), tr("Subject"), tr("Clause"), tr("Detail")}};
        for (const network::Finding& finding : report.findings.listed())
            rows.push_back({finding.kindInWords(), finding.subject, finding.clause, finding.text});
        if (rows.size() > 1)
            Console::printTable(rows);
        for (const QString& note : report.notes)
            Console::print(note);
        Console::print(report.unit + ": " + report.summary());
    }

    Connection m_connection;
    QString m_unit;
    bool m_withoutPages = false;
};

} // namespace

std::unique_ptr<Command> makeCheckCommand()
{
    return std::make_unique<CheckCommand>();
}

} // namespace signalbox::app
