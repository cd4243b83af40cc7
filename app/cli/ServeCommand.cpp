#include "app/cli/Command.h"
#include "app/cli/Commands.h"
#include "app/cli/UsersFile.h"
#include "app/common/Demo.h"
#include "app/common/Interrupts.h"
#include "model/io/Outside.h"
#include "model/reference/Plant.h"
#include "model/reference/file/Synthetic.h"
#include "model/site/ThisComputer.h"

#include <QDir>
#include <QJsonArray>

namespace signalbox::app {
namespace {

using namespace reference;

constexpr int usualFirstPort = 16100;

class ServeCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(ServeCommand)

public:
    void declare(Arguments& arguments) override
    {
        arguments.positional("FILE", m_path, tr("A network file, such as \"crawl --json\" writes"),
                             Arguments::Need::Optional);
        arguments.flag("--demo", m_demo, tr("Serve the demo's radio station"));
        arguments.flag("--this-computer", m_thisComputer,
                       tr("Serve the default sound card, with a mixer and a silence alarm"));
        arguments.option("--synthetic", "N", m_synthetic, 1, 20000,
                         tr("Serve a generated plant of this many units"));
        arguments.flag("--no-audio", m_noAudio, tr("Run without the audio engine: every port reads silence"));
        arguments.option("--port", "P", m_port, 0, 65535,
                         tr("The first unit's UDP port (default: 16100; 0 takes free ones)"));
        arguments.option("--delay", "MS", m_delay, 1, 5000, tr("Answer this late, as distant units would"));
        arguments.option("--flexilink", "P", m_flexilinkPort, 0, 65535,
                         tr("Make the first unit a Flexilink gateway on this port (hardware uses 35037)"));
        arguments.option("--listen", "ADDRESS", m_listen,
                         tr("Listen here (default: 127.0.0.1); beyond loopback, give communities too"));
        arguments.option(
            "--communities", "L,O,S,M", m_communities,
            tr("For listener, operator, supervisor and maintenance (or $SIGNALBOX_COMMUNITIES)"));
        arguments.option("--users", "FILE", m_usersPath,
                         tr("Take these SNMPv3 users; without communities, no other version"));
        arguments.option("--state", "FOLDER", m_stateFolder,
                         tr("Keep identities, settings and remembered calls here"));
        arguments.option("--client", "NAME", m_jackClient,
                         tr("The name of the JACK client (default: signalbox)"));
    }

    Ending run(const Console& console) override
    {
        if (std::ranges::count(std::array{!m_path.isEmpty(), m_demo, m_thisComputer, m_synthetic.has_value()},
                               true) != 1)
            return stop(ExitStatus::BadInput,
                        tr("Give one of a network file, --this-computer, --demo and --synthetic."));
        const auto options = plantOptions();
        if (!options)
            return stop(ExitStatus::BadInput, options.error());
        const auto file = m_synthetic      ? syntheticNetwork(*m_synthetic)
                          : m_demo         ? demoNetwork()
                          : m_thisComputer ? thisComputer()
                                           : standard::NetworkFile::load(m_path);
        if (!file)
            return stop(m_thisComputer ? ExitStatus::Failed : ExitStatus::BadInput, file.error());

        SystemClock clock;
        const auto plant = Plant::create(*file, clock, *options);
        if (!plant) {
            const auto& [kind, message] = plant.error();
            return stop(kind == PlantError::Kind::CannotListen ? ExitStatus::Failed : ExitStatus::BadInput,
                        kind == PlantError::Kind::BadFile && !m_path.isEmpty() ? m_path + ": " + message
                                                                               : message);
        }
        catchInterrupts();
        announce(console, (*plant)->units(), (*plant)->flexilinkGateway());
        Console::waitUntil(isInterrupted);
        if (m_delay)
            Console::warn(tr("Most requests outstanding at one unit: %1").arg((*plant)->mostOutstanding()));
        return {};
    }

private:
    /// The cards of the first run are kept, so that sound does not move when another becomes the default.
    Result<standard::NetworkFile> thisComputer() const
    {
        if (!m_stateFolder)
            return site::thisComputerNetwork();
        const QString path = QDir(*m_stateFolder).filePath("this-computer.json");
        if (QFile::exists(path))
            return standard::NetworkFile::load(path);
        return site::thisComputerNetwork().and_then([&](const standard::NetworkFile& file) {
            QDir().mkpath(*m_stateFolder);
            return file.save(path).map([&] { return file; });
        });
    }

    Result<PlantOptions> plantOptions() const
    {
        PlantOptions options{.firstPort = static_cast<quint16>(m_port.value_or(usualFirstPort)),
                             .audio = m_noAudio ? AudioMode::None : AudioMode::RealTime,
                             .delay = Duration(m_delay.value_or(0)),
                             .outside = &io::thisComputer(),
                             .trunkKey = qgetenv("SIGNALBOX_TRUNK_KEY"),
                             .stateFolder = m_stateFolder.value_or(QString()),
                             .log = Console::warn};
        if (m_stateFolder && m_stateFolder->isEmpty())
            return failure(tr("--state needs a folder."));
        options.jackClient = m_jackClient.value_or(options.jackClient);
        if (m_usersPath) {
            auto users = loadUsers(*m_usersPath);
            if (!users)
                return failure(users.error());
            options.users = std::move(*users);
            options.communities = {};
        }
        if (m_flexilinkPort)
            options.flexilinkPort = static_cast<quint16>(*m_flexilinkPort);
        if (m_listen && !options.address.setAddress(QString(*m_listen).remove('[').remove(']')))
            return failure(tr("\"%1\" is not an IP address.").arg(*m_listen));
        const QString given = m_communities.value_or(qEnvironmentVariable("SIGNALBOX_COMMUNITIES"));
        const QStringList communities = given.split(',');
        if (communities.size() > std::ssize(options.communities))
            return failure(tr("Give at most four communities, parted by commas."));
        for (std::size_t level = 0; level < options.communities.size() && !given.isEmpty(); ++level)
            options.communities.at(level) = communities.value(static_cast<qsizetype>(level)).toUtf8();
        return options;
    }

    static void announce(const Console& console, const std::vector<UnitInfo>& units,
                         const std::optional<snmp::Endpoint>& gateway)
    {
        QJsonArray json;
        std::vector<QStringList> rows;
        for (const UnitInfo& unit : units) {
            json.append(QJsonObject{{"name", unit.name}, {"address", unit.endpoint.toString()}});
            rows.push_back({unit.endpoint.toString(), unit.name});
        }
        if (console.json) {
            QJsonObject ready{{"units", json}};
            if (gateway)
                ready["flexilink"] = gateway->toString();
            Console::printJson(ready);
            return;
        }
        if (gateway)
            rows.push_back({"flexilink://" + gateway->toString(), tr("Flexilink gateway")});
        Console::printTable(rows);
        Console::print(tr("Serving. Ctrl+C stops."));
    }

    QString m_path;
    bool m_demo = false;
    bool m_thisComputer = false;
    std::optional<int> m_synthetic;
    bool m_noAudio = false;
    std::optional<int> m_port;
    std::optional<int> m_delay;
    std::optional<int> m_flexilinkPort;
    std::optional<QString> m_listen;
    std::optional<QString> m_communities;
    std::optional<QString> m_usersPath;
    std::optional<QString> m_stateFolder;
    std::optional<QString> m_jackClient;
};

} // namespace

std::unique_ptr<Command> makeServeCommand()
{
    return std::make_unique<ServeCommand>();
}

} // namespace signalbox::app
