#include "app/common/Interrupts.h"
#include "app/common/PlantRig.h"
#include "app/common/Platform.h"
#include "app/window/FileOpener.h"
#include "app/window/Launch.h"
#include "app/window/Screenshot.h"
#include "model/network/Terminal.h"
#include "model/site/credentials/CredentialOptions.h"
#include "model/site/credentials/SecretStore.h"
#include "model/standard/Language.h"
#include "widgets/shell/Context.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Theme.h"
#include "widgets/window/MainWindow.h"
#include "widgets/window/StartScreen.h"
#include "widgets/window/Workspace.h"

#include <QApplication>
#include <QScreen>
#include <QSettings>

namespace {

using namespace signalbox;
using app::Launch;

constexpr int badUsage = 2;

int endWith(int status, const QString& sentence)
{
    if (!sentence.isEmpty())
        app::reportFailureToStart(sentence);
    return status;
}

/// Qt aborts where it finds no display, so look first. A screenshot needs none.
Result<void> findDisplay([[maybe_unused]] const Launch& launch)
{
#if defined(Q_OS_UNIX) && !defined(Q_OS_DARWIN)
    for (const char* variable : {"DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM"})
        if (!qEnvironmentVariableIsEmpty(variable))
            return {};
    if (launch.screenshot.isEmpty())
        return failure(Launch::tr("There is no display. Use signalboxctl, or --screenshot."));
    qputenv("QT_QPA_PLATFORM", "offscreen");
#endif
    return {};
}

/// Selects the unit that was asked for as soon as it is found; for the unit view, the first if none was.
void selectOnArrival(widgets::Context& context, const Launch& launch)
{
    if (launch.unit.isEmpty() && launch.view != "unit")
        return;
    const auto consider = [&context, launch](network::UnitId id) {
        const network::Unit* unit = context.terminal().unit(id);
        const bool wanted = launch.unit.isEmpty() ||
                            unit->name().compare(launch.unit, Qt::CaseInsensitive) == 0 ||
                            context.terminal().unitAt(launch.unit) == unit;
        if (wanted && !context.selectedUnit())
            context.select(id, {launch.block.value_or(0)});
    };
    // A site has its remembered units already.
    for (const network::Unit* unit : context.terminal().units())
        consider(unit->id());
    QObject::connect(&context.terminal(), &network::Terminal::unitAdded, &context, consider);
}

Result<void> openSource(widgets::MainWindow& window, const Launch& launch)
{
    Result<void> opened;
    if (launch.demo)
        opened = window.openDemo();
    else if (!launch.file.isEmpty())
        opened = window.openFileNow(launch.file);
    else if (!launch.addresses.isEmpty())
        opened = site::CredentialOptions().withEnvironment().resolve().and_then(
            [&](const snmp::Credential& listener) {
                return window.connectTo(launch.addresses, {{{site::Holder(), listener}}});
            });
    if (!opened)
        return opened;
    if (!window.workspace())
        return launch.view.isEmpty() && launch.unit.isEmpty()
                   ? opened
                   : failure(Launch::tr("There is no network to show. Add --demo, a file or an address."));

    selectOnArrival(*window.context(), launch);
    if (launch.view.isEmpty() || window.workspace()->showView(launch.view))
        return {};
    QStringList names;
    for (const widgets::Workspace::View& view : window.workspace()->views())
        names << view.name;
    return failure(
        Launch::tr("There is no view called \"%1\". Choose from %2.").arg(launch.view, names.join(", ")));
}

int runWindow(const Launch& launch)
{
    const bool posing = !launch.screenshot.isEmpty();
    const bool light = launch.light.value_or(!posing && QSettings().value("lightTheme").toBool());
    widgets::theme::apply(light ? widgets::theme::Scheme::Light : widgets::theme::Scheme::Dark);
    QApplication::setWindowIcon(widgets::theme::icon("application/signalbox"));
    SystemClock clock;
    const auto keychain = site::systemKeychain();
    widgets::MainWindow window(
        clock,
        [&clock](const auto& file, network::RigReach reach) {
            return app::PlantRig::start(file, clock, reach);
        },
        keychain.get());
    const QSize usual(1600, 900);
    window.resize(launch.size.value_or(posing ? usual : usual.boundedTo(window.screen()->availableSize())));
    const bool remembersPlace = !posing && !launch.size;
    // Only the window manager knows how much of a small screen the frame takes.
    if (remembersPlace && !window.restoreGeometry(QSettings().value("geometry").toByteArray()) &&
        window.size() != usual)
        window.setWindowState(Qt::WindowMaximized);
    if (const auto opened = openSource(window, launch); !opened) {
        if (!launch.staysOpen)
            return endWith(badUsage, opened.error());
        window.startScreen().setStatus(opened.error(), true);
    }
    if (QApplication::platformName() == "cocoa")
        new app::FileOpener(window);
    if (!posing && launch.view.isEmpty() && launch.unit.isEmpty() && window.siteControl())
        window.workspace()->showView(QSettings().value("view").toString());
    window.show();

    std::optional<app::Screenshot> screenshot;
    if (posing) {
        screenshot.emplace(window, clock, launch.screenshot, [&](int status, const QString& sentence) {
            if (status == 0 && !launch.unit.isEmpty() && !window.context()->selectedUnit())
                QApplication::exit(
                    endWith(badUsage, Launch::tr("No unit is called \"%1\".").arg(launch.unit)));
            else
                QApplication::exit(endWith(status, sentence));
        });
    }
    // Ctrl+C closes the window in the usual way, so that a loopback test puts its calls back.
    app::catchInterrupts({SIGINT});
    Timer interruptWatch(clock, [&] {
        if (!app::isInterrupted())
            return;
        interruptWatch.stop();
        if (window.close())
            QApplication::exit(posing ? 1 : 0);
    });
    interruptWatch.repeat(std::chrono::milliseconds(200));
    const int status = QApplication::exec();
    if (remembersPlace)
        QSettings().setValue("geometry", window.saveGeometry());
    if (!posing && window.siteControl())
        QSettings().setValue("view", window.workspace()->currentView().name);
    return status;
}

} // namespace

int main(int argc, char** argv)
{
    QCoreApplication::setOrganizationName("Signalbox");
    QCoreApplication::setApplicationName("signalbox");
    QCoreApplication::setApplicationVersion(SIGNALBOX_VERSION);
    QGuiApplication::setDesktopFileName(SIGNALBOX_APPLICATION_ID);
    QString language;
    const auto launch = [&] {
        const QCoreApplication withoutDisplay(argc, argv);
        language = Launch::languageFor(QCoreApplication::arguments());
        standard::language::use(language);
        return Launch::parse(QCoreApplication::arguments()).and_then([](const Launch& parsed) {
            return findDisplay(parsed).map([&] { return parsed; });
        });
    }();
    if (!launch)
        return endWith(badUsage, launch.error());
    const QApplication application(argc, argv);
    standard::language::use(language);
    QLocale::setDefault(standard::language::localeFor(language, QLocale::system()));
    return runWindow(*launch);
}
