#include "app/window/Launch.h"

#include "model/standard/Language.h"
#include "model/standard/Types.h"
#include "widgets/window/LanguageMenu.h"

#include <QCommandLineParser>
#include <QFileInfo>
#include <QRegularExpression>

namespace signalbox::app {
namespace {

bool namesAFile(const QString& argument)
{
    return QFileInfo(argument).isFile() || argument.endsWith(".json", Qt::CaseInsensitive) ||
           argument.endsWith(".signalbox", Qt::CaseInsensitive) ||
           (!argument.contains("://") && argument.contains(QRegularExpression(R"([/\\])")));
}

} // namespace

QString Launch::languageFor(const QStringList& arguments)
{
    QCommandLineParser parser;
    parser.addOptions({{"language", {}, "CODE"}, {"screenshot", {}, "FILE"}});
    parser.parse(arguments); // It passes over the other options.
    if (parser.isSet("language"))
        return standard::language::codes().contains(parser.value("language")) ? parser.value("language")
                                                                              : QString();
    // Like the theme, the setting is kept out of screenshots, so that a script gets the same for everyone.
    const QString given = standard::language::fromEnvironment();
    return given.isEmpty() && !parser.isSet("screenshot") ? widgets::LanguageMenu::choice() : given;
}

Result<Launch> Launch::parse(const QStringList& arguments)
{
    const QStringList languages = standard::language::codes() << "system";
    QCommandLineParser parser;
    parser.setApplicationDescription(
        tr("See, meter and route an IEC 62379 audio network.\n"
           "An address is read with the community in SIGNALBOX_COMMUNITY, or else \"public\"."));
    parser.addPositionalArgument("source",
                                 tr("A site to open, a network file to run, or the addresses of units."),
                                 "[FILE | ADDRESS...]");
    parser.addOptions({
        {"demo", tr("Open the demo.")},
        {"view", tr("Start in this view, such as map, unit, routing or meters."), "NAME"},
        {"unit", tr("Select the unit with this name or address."), "UNIT"},
        {"block", tr("Select this block of the unit."), "ID"},
        {"theme", tr("Use this theme this time: %1.").arg("dark, light"), "NAME"},
        {"language", tr("Use this language this time: %1.").arg(languages.join(", ")), "CODE"},
        {"size", tr("The size of the window, as in 1366x768."), "SIZE"},
        {"screenshot", tr("Wait for the crawl and the first levels, save the window and exit."), "FILE.png"},
        {"stay-open", tr("If the file cannot be opened, say why in the window instead of exiting.")},
        {{"h", "help"}, tr("Print this help.")},
        {"version", tr("Print the version.")},
    });
    if (!parser.parse(arguments))
        return failure(parser.errorText());
    if (parser.isSet("help"))
        parser.showHelp();
    if (parser.isSet("version"))
        parser.showVersion();

    Launch launch{.demo = parser.isSet("demo"),
                  .staysOpen = parser.isSet("stay-open"),
                  .view = parser.value("view"),
                  .unit = parser.value("unit"),
                  .screenshot = parser.value("screenshot")};
    for (const QString& argument : parser.positionalArguments()) {
        if (launch.demo || !launch.file.isEmpty() || (namesAFile(argument) && !launch.addresses.isEmpty()))
            return failure(tr("Give the demo, one file, or addresses, but not a mixture."));
        if (namesAFile(argument))
            launch.file = argument;
        else
            launch.addresses << argument;
    }
    if (parser.isSet("block")) {
        launch.block = parser.value("block").toUInt();
        if (launch.block == 0U || launch.block > standard::BlockId::highest)
            return failure(tr("A block is a number from 1 to %1.").arg(standard::BlockId::highest));
    }
    if (parser.isSet("theme")) {
        if (parser.value("theme") != "dark" && parser.value("theme") != "light")
            return failure(tr("The theme is one of: %1.").arg("dark, light"));
        launch.light = parser.value("theme") == "light";
    }
    if (parser.isSet("language") && !languages.contains(parser.value("language")))
        return failure(tr("The language is one of: %1.").arg(languages.join(", ")));
    if (parser.isSet("size")) {
        const auto sides = QRegularExpression(R"(^(\d{3,4})x(\d{3,4})$)").match(parser.value("size"));
        if (!sides.hasMatch())
            return failure(tr("Give the size in pixels, as in 1366x768."));
        launch.size = QSize(sides.captured(1).toInt(), sides.captured(2).toInt());
    }
    if (parser.isSet("screenshot") && !launch.screenshot.endsWith(".png", Qt::CaseInsensitive))
        return failure(tr("The name of a screenshot must end in .png."));
    return launch;
}

} // namespace signalbox::app
