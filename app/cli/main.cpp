#include "app/cli/Command.h"
#include "app/cli/Commands.h"
#include "app/common/Platform.h"
#include "model/standard/Language.h"

#include <QCoreApplication>
#include <QGuiApplication>

#include <clocale>

namespace {

using namespace signalbox::app;

struct ListedCommand {
    const char* name;
    QString summary;
    std::unique_ptr<Command> (*make)();
};

std::vector<ListedCommand> listedCommands()
{
    return {
        {"crawl", Command::tr("Discover a network from one or more units"), makeCrawlCommand},
        {"get", Command::tr("Read objects"), makeGetCommand},
        {"set", Command::tr("Write objects in one request, and read them back"), makeSetCommand},
        {"watch", Command::tr("Follow levels, changes and alarms"), makeWatchCommand},
        {"check", Command::tr("Report where a unit departs from the standards"), makeCheckCommand},
        {"serve", Command::tr("Run reference units"), makeServeCommand},
        {"preset", Command::tr("Save a preset, compare the plant with it, or recall it"), makePresetCommand},
        {"take", Command::tr("Connect a source to a destination"), makeTakeCommand},
        {"clear", Command::tr("End the call to a destination"), makeClearCommand},
        {"calls", Command::tr("List calls and their routes"), makeCallsCommand},
        {"trace", Command::tr("Follow a signal upstream, and say where it stops"), makeTraceCommand},
        {"names", Command::tr("Export or import port names as CSV"), makeNamesCommand},
        {"drain", Command::tr("Bar a network port and move its calls"), makeDrainCommand},
        {"loopback", Command::tr("Line up a path, and give a verdict"), makeLoopbackCommand},
        {"analyse", Command::tr("Measure a recorded tone"), makeAnalyseCommand},
        {"decode", Command::tr("Explain a format, or octets from a capture"), makeDecodeCommand},
        {"mibs", Command::tr("Write the SMIv2 modules"), makeMibsCommand},
    };
}

/// Sentences are for people, and are translated.
/// Numbers, and everything that comes with JSON, are for scripts.
void chooseLanguage(const QStringList& words)
{
    namespace language = signalbox::standard::language;
    const bool forScript = words.contains("--json");
    language::use(forScript ? "en" : language::fromEnvironment());
    QLocale::setDefault(QLocale::c());
    // The system words the reason why a file cannot be opened.
    if (forScript)
        std::setlocale(LC_ALL, "C");
}

/// Fonts need Qt Gui, though no display. Other commands start faster without it,
/// and where its plug-ins are absent.
void startDrawing(std::unique_ptr<QCoreApplication>& application, char** argv)
{
#if !defined(Q_OS_WIN) && !defined(Q_OS_MACOS)
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    Console::quietenQt();
    static int programNameOnly = 1;
    application.reset();
    application = std::make_unique<QGuiApplication>(programNameOnly, argv);
}

Ending runCommandLine(const QStringList& words, const std::function<void()>& prepareToDraw)
{
    Arguments program(
        Command::tr("Manage IEC 62379 networked audio."),
        Command::tr(
            "Exit status: 0 done; 1 refused, failed or different; 2 bad usage, value or file; 3 no answer."),
        "signalboxctl " SIGNALBOX_VERSION);
    Console console;
    std::vector<std::unique_ptr<Command>> commands;
    Command* chosen = nullptr;
    for (const ListedCommand& listed : listedCommands()) {
        Command* command = commands.emplace_back(listed.make()).get();
        Arguments arguments =
            program.command(listed.name, listed.summary, [&chosen, command] { chosen = command; });
        command->declare(arguments);
        arguments.flag("--json", console.json,
                       Command::tr("Print JSON, and nothing else, on standard output"));
    }
    // Not in the help: the man page and completion are made from this.
    if (words == QStringList{"--describe"}) {
        Console::printJson(program.description());
        return {};
    }
    const auto hasCommand = program.parse(words);
    if (!hasCommand)
        return stop(ExitStatus::BadInput, hasCommand.error());
    if (*hasCommand && chosen->draws())
        prepareToDraw();
    Ending ending = *hasCommand ? chosen->run(console) : Ending();
    // A script that saves the output to a full disk must not take what is there for the whole.
    if (ending && Console::hasLostOutput())
        return stop(ExitStatus::BadInput, Command::tr("Not all of the output could be written."));
    return ending;
}

} // namespace

int main(int argc, char** argv)
{
    useUtf8Streams();
    auto application = std::make_unique<QCoreApplication>(argc, argv);
    const QStringList words = QCoreApplication::arguments().mid(1);
    chooseLanguage(words);
    const Ending ending = runCommandLine(words, [&] {
        startDrawing(application, argv);
        chooseLanguage(words);
    });
    if (!ending && !ending.error().sentence.isEmpty())
        Console::warn(ending.error().sentence);
    return static_cast<int>(ending ? ExitStatus::Done : ending.error().status);
}
