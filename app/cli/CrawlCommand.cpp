#include "app/cli/Command.h"
#include "app/cli/Commands.h"
#include "app/cli/Connection.h"
#include "app/common/Interrupts.h"
#include "model/network/PlaceNames.h"
#include "model/network/unit/Hardware.h"

namespace signalbox::app {
namespace {

using namespace network;

class CrawlCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(CrawlCommand)

public:
    void declare(Arguments& arguments) override
    {
        arguments.positional("UNIT", m_seeds,
                             tr("Where to start: host[:port], [IPv6]:port or flexilink://host[/EUI-64]"));
        m_connection.declareScope(arguments);
        m_connection.declare(arguments);
    }

    Ending run(const Console& console) override
    {
        catchInterrupts();
        Ending crawled = m_connection.open(m_seeds, Connection::wholeNetwork(), Connection::Need::AnyUnit);
        if (!crawled && crawled.error().status == ExitStatus::BadInput)
            return crawled;
        if (console.json)
            Console::printRaw(m_connection.terminal().toJson());
        else if (crawled)
            printForPeople(m_connection.terminal());
        if (isInterrupted())
            return stop(ExitStatus::Failed, tr("The crawl was cancelled, so the list is not whole."));
        return crawled;
    }

private:
    static void printForPeople(const Terminal& terminal)
    {
        std::vector<QStringList> units{{tr("Unit"), tr("Location"), tr("Address"), tr("Blocks")}};
        for (const Unit* unit : terminal.units())
            units.push_back({unit->name(), unit->location(), unit->address(),
                             QString::number(unit->structure().blocks.size())});
        Console::printTable(units);

        const Topology& topology = terminal.topology();

        std::vector<QStringList> cables{{}, {tr("Cable from"), tr("To")}};
        for (const Cable& cable : topology.cables)
            cables.push_back(
                {placeName(terminal, cable.from),
                 placeName(terminal, BlockRef{cable.to, cable.toPort.value_or(standard::BlockId())}),
                 cable.barred ? tr("barred") : QString()});
        if (!topology.cables.empty())
            Console::printTable(cables);

        std::vector<QStringList> video{{}, {tr("Video port"), tr("Block"), tr("Unit")}};
        for (const Unit* unit : terminal.units()) {
            for (const VideoPort& port : videoPortsOf(*unit))
                video.push_back({port.name, QString::number(port.block.value), unit->name()});
        }
        if (video.size() > 2)
            Console::printTable(video);

        Console::print({});
        for (const Unreached& partner : topology.unreached) {
            const QString hint =
                partner.suggestedRange.isEmpty() ? QString() : " (--scope " + partner.suggestedRange + ')';
            Console::print(tr("Unreached: %1: %2").arg(partner.address, partner.reason + hint));
        }
        for (const Unit* unit : terminal.units()) {
            for (const QString& problem : unit->problems())
                Console::print(unit->name() + ": " + problem);
        }
        Console::print(tr("Units: %1. Cables: %2. Unreached: %3.")
                           .arg(terminal.units().size())
                           .arg(topology.cables.size())
                           .arg(topology.unreached.size()));
    }

    Connection m_connection;
    QStringList m_seeds;
};

} // namespace

std::unique_ptr<Command> makeCrawlCommand()
{
    return std::make_unique<CrawlCommand>();
}

} // namespace signalbox::app
