#include "model/site/presets/Preset.h"
#include "model/standard/JsonFile.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/gui/OpenWindow.h"
#include "tests/support/MemorySecrets.h"
#include "tests/support/TestNetwork.h"
#include "widgets/controls/SteadyTable.h"
#include "widgets/history/History.h"
#include "widgets/presets/PresetShelf.h"
#include "widgets/presets/PresetsView.h"
#include "widgets/site/SiteControl.h"
#include "widgets/window/Recent.h"
#include "widgets/window/RoleSelector.h"
#include "widgets/window/Workspace.h"

#include <QAbstractItemModelTester>
#include <QDialog>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTest>
#include <QTreeWidget>

using namespace signalbox;
using namespace standard;
using namespace std::chrono_literals;

namespace {

constexpr BlockId annexMixer{3};

/// The window, and beside it units that it takes for real ones.
struct AtSite : test::OpenWindow {
    explicit AtSite(site::SecretStore* secrets = nullptr)
        : OpenWindow(test::networkFile("tests/data/annex-e.json"), secrets)
    {
        real = reference::Plant::create(
                   test::networkFile("tests/data/annex-e.json"), clock,
                   {.communities = {"hush-1", "hush-2"}, .audio = reference::AudioMode::None})
                   .value();
    }

    void connectAndSave()
    {
        QVERIFY(
            window->connectTo({real->units().front().endpoint.toString()}, {{{site::Holder(), {"hush-1"}}}}));
        wait();
        window->siteControl()->saveTo(path, true);
        wait();
    }
    void reopen()
    {
        QVERIFY(window->closeNetwork());
        window->openFile(path);
        wait();
    }
    QDialog* dialog() const
    {
        const auto dialogs = window->findChildren<QDialog*>();
        const auto open = std::ranges::find_if(dialogs, &QWidget::isVisible);
        return open == dialogs.end() ? nullptr : *open;
    }
    void enter(const char* fieldName, const QString& text)
    {
        auto* field = dialog()->findChild<QLineEdit*>(fieldName);
        field->selectAll();
        QTest::keyClicks(field, text);
        QTest::keyClick(field, Qt::Key_Return);
        wait();
    }
    QAbstractItemView& table(const QString& name) const
    {
        const auto tables = window->findChildren<widgets::SteadyTable*>();
        return **std::ranges::find(tables, name, &QWidget::accessibleName);
    }
    QString cell(const QString& name, int row, int column) const
    {
        return table(name).model()->index(row, column).data().toString();
    }
    void press(const char* button) const { window->findChild<QPushButton*>(button)->click(); }

    QString path = folder.filePath("<b>station.json");
    std::unique_ptr<reference::Plant> real;
};

} // namespace

class SiteWindowTest : public QObject {
    Q_OBJECT

private slots:
    void aSiteOpensOfflineWithItsLayout()
    {
        test::MemorySecrets secrets;
        AtSite at(&secrets);
        at.connectAndSave();
        at.terminal().annotations().setPosition(at.unit("Annex E.1"), "map", QPointF(800, 640));
        at.wait();
        QVERIFY(at.window->windowTitle().contains("not saved"));
        at.answerNextQuestion("Cancel");
        QVERIFY(!at.window->closeNetwork());
        for (const reference::UnitInfo& unit : at.real->units())
            QVERIFY(at.real->setRunning(unit.id, false));
        at.answerNextQuestion("Save");
        at.reopen();
        QVERIFY(at.window->isShowingNetwork() && at.says("3 units, 3 offline") &&
                at.says("Offline. No unit has answered") && !at.dialog());
        QCOMPARE(at.terminal().annotations().position(at.unit("Annex E.1"), "map"), QPointF(800, 640));
        QCOMPARE(widgets::Recent::list().front().text, at.window->siteControl()->site().path());

        for (const reference::UnitInfo& unit : at.real->units())
            QVERIFY(at.real->setRunning(unit.id, true));
        at.clock.advance(10s);
        QVERIFY(!at.says("ffline") && !at.window->windowTitle().contains("not saved"));
    }

    void editsAreDiscardedWhenTheSiteIsOpenedAgainThroughALink()
    {
#ifdef Q_OS_UNIX
        test::MemorySecrets secrets;
        AtSite at(&secrets);
        at.connectAndSave();
        at.terminal().annotations().setLabel(at.unit("Annex E.1"), annexMixer, "Unwanted");
        at.clock.advance(3s);
        const QString link = at.folder.filePath("link.json");
        QVERIFY(QFile::link(at.path, link));
        at.answerNextQuestion("Discard");
        at.window->openFile(link);
        at.wait();
        QCOMPARE(at.terminal().annotations().label(at.unit("Annex E.1"), annexMixer), QString());
#else
        QSKIP("Only POSIX has symbolic links for every user.");
#endif
    }

    void undoAsksBeforeItChangesPhantomVoltage()
    {
        test::OpenWindow at(test::networkFile("resources/demo/station.json"));
        at.crawl();
        const auto hasPhantom = [](const network::Unit* unit) {
            return unit->objects().get(obj::aPhantomEnabled({1})) == true;
        };
        const network::Unit& unit = **std::ranges::find_if(at.terminal().units(), hasPhantom);
        QString asked;
        at.context().history().setAsker([&](const QString&, const QString& detail, const QString&) {
            asked = detail;
            return false;
        });
        at.terminal().changes().submit({unit.id(), {obj::aPhantomLevel({1}).to(12000)}});
        at.wait();
        at.context().history().undo();
        at.wait();
        QVERIFY2(asked.startsWith("Change the phantom power"), qPrintable(asked));
        QCOMPARE(unit.objects().get(obj::aPhantomLevel({1})), 12000);
    }

    void presetsAreListedInTheOrderOfTheirNumbers()
    {
        AtSite at;
        at.crawl();
        site::Preset preset = site::Preset::capture(at.terminal(), {at.unit("Annex E.1").id()}).value();
        for (const char* name : {"Show 10", "Show 2"}) {
            preset.name = name;
            at.window->findChild<widgets::PresetShelf*>()->put(preset);
        }
        QVERIFY(at.window->workspace()->showView("presets"));
        at.wait();
        QCOMPARE(at.cell("Presets", 0, 0), "Show 2");
    }

    void withoutAKeychainEachRunAsks()
    {
        AtSite at;
        at.connectAndSave();
        at.reopen();
        QVERIFY(at.dialog() && at.says("There is no keychain here") && !at.unit("Annex E.1").isOnline());
        at.enter("community", "");
        QVERIFY(at.dialog() && at.says("Enter the community"));
        at.enter("community", "hush-1");
        at.clock.advance(2s);
        QVERIFY(!at.dialog() && at.unit("Annex E.1").isOnline());
        QCOMPARE(at.terminal().access().role(), Privilege::Listener);
    }

    void theDialogKeepsWhatItRefusesAndTakesAnOverride()
    {
        AtSite at;
        at.connectAndSave();
        at.window->siteControl()->editCredentials();
        QTest::keyClick(at.dialog()->findChild<QComboBox*>("holder"), Qt::Key_Down);
        QTest::keyClick(at.dialog()->findChild<QTreeWidget*>(), Qt::Key_Down);
        at.wait();
        QTest::keyClick(at.dialog()->findChild<QComboBox*>("kind"), Qt::Key_End);
        at.enter("authenticationPassword", "short");
        QVERIFY(at.says("needs a name"));
        at.enter("user", "chief");
        QVERIFY(at.says("authentication password needs at least 8"));
        at.enter("authenticationPassword", "hush-sign");
        at.enter("privacyPassword", "hush-hide");
        QVERIFY(!at.dialog() && at.terminal().access().setRole(Privilege::Operator));
        QCOMPARE(at.terminal().writeCredential(at.unit("Annex E.1").id())->user->privacyPassword,
                 "hush-hide");
        QVERIFY(!at.terminal().writeCredential(at.unit("Annex E.2").id()));
    }

    void aBadFileOrAFailedSaveLeavesTheSiteOpen()
    {
        AtSite at;
        at.connectAndSave();
        QVERIFY(writeFile(at.folder.filePath("newer.json"), R"({"format": "signalbox-site", "version": 9})"));
        at.window->openFile(at.folder.filePath("newer.json"));
        at.wait();
        QVERIFY(at.says("needs a newer Signalbox") && at.unit("Annex E.1").isOnline());
        at.window->siteControl()->saveTo(at.folder.filePath("missing/site.json"), true);
        at.wait();
        QVERIFY(at.says("The site has not been saved. Cannot write"));
    }

    void aRehearsalHasItsBannerAndLeavesTheSiteAlone()
    {
        AtSite at;
        at.connectAndSave();
        at.terminal().annotations().setLabel(at.unit("Annex E.1"), annexMixer, "Programme");
        at.window->rehearse();
        at.wait();
        widgets::MainWindow& rehearsal = *at.window->rehearsal();
        const QLabel* banner = rehearsal.findChild<widgets::Banner*>()->findChild<QLabel*>();
        QVERIFY(banner->isVisible() && banner->text().startsWith("REHEARSAL. This is a copy of <b>station") &&
                banner->textFormat() == Qt::PlainText);
        network::Terminal& copy = rehearsal.context()->terminal();
        const network::Unit& desk = *copy.unitWith(*at.unit("Annex E.1").identifier());
        QCOMPARE(copy.annotations().label(desk, annexMixer), "Programme");
        copy.changes().submit({desk.id(), {obj::aMixerInputLevel(annexMixer, 1).to(Level::off())}});
        at.clock.advance(3s);
        QCOMPARE(desk.objects().get(obj::aMixerInputLevel(annexMixer, 1)), Level::off());
        QCOMPARE(at.unit("Annex E.1").objects().get(obj::aMixerInputLevel(annexMixer, 1)), Level::unity());
    }

    void aPresetIsStoredComparedRecalledAndUndoneInOneStep()
    {
        AtSite at;
        at.crawl();
        QVERIFY(at.window->workspace()->showView("presets"));
        const QAbstractItemModelTester names(at.table("Presets").model());
        const QAbstractItemModelTester differences(at.table("Differences").model());
        at.press("storePreset");
        QTest::keyClicks(at.dialog()->findChild<QLineEdit*>(), "<b>x</b>\r");
        at.wait();
        QCOMPARE(at.cell("Presets", 0, 0), "<b>x</b>");
        QCOMPARE(at.cell("Presets", 0, 1), "Matches");

        QVERIFY(at.writeElsewhere("Annex E.1", {obj::aMixerInputLevel(annexMixer, 2).to({-600}),
                                                obj::connTxBlockId({5}, 1).to(annexMixer)}));
        const network::InputRef taken{at.unit("Annex E.2").id(), {{7}}};
        at.terminal().calls().take({taken, {at.unit("Annex E.1").id(), {4}}});
        at.clock.advance(3s);
        QCOMPARE(at.cell("Presets", 0, 1), "3 differences");
        QCOMPARE(at.cell("Differences", 0, 2) + '|' + at.cell("Differences", 0, 4), "Level of input 2|Off");

        const int steps = at.context().history().stack().count();
        at.press("recallPreset");
        at.clock.advance(3s);
        QCOMPARE(at.cell("Presets", 0, 1), "Matches");
        for (int row = 0; row < 3; ++row)
            QCOMPARE(at.cell("Differences", row, 5), "Done");
        QCOMPARE(at.context().history().stack().count(), steps + 1);

        at.context().history().undo();
        at.clock.advance(3s);
        QCOMPARE(at.cell("Presets", 0, 1), "3 differences");
        QVERIFY(at.terminal().calls().current(taken)->onAir);
        at.context().history().redo();
        at.clock.advance(3s);
        QCOMPARE(at.cell("Presets", 0, 1), "Matches");

        auto* view = at.window->findChild<widgets::PresetsView*>();
        view->exportFile(at.folder.filePath("preset.json"));
        view->importFile(at.folder.filePath("preset.json"));
        at.wait();
        QCOMPARE(at.cell("Presets", 1, 0), "<b>x</b> 2");
    }

    void theDemosPresetsFitTheDemo()
    {
        test::OpenWindow at(test::networkFile("resources/demo/station.json"));
        at.crawl();
        at.window->workspace()->showView("presets");
        at.wait();
        const auto tables = at.window->findChildren<widgets::SteadyTable*>();
        const QAbstractItemModel& list =
            *(*std::ranges::find(tables, "Presets", &QWidget::accessibleName))->model();
        QStringList standings;
        for (int row = 0; row < list.rowCount(); ++row)
            standings << list.index(row, 1).data().toString();
        QCOMPARE(standings, (QStringList{"2 differences", "Matches", "2 differences"}));
    }
};

QTEST_MAIN(SiteWindowTest)
#include "SiteWindowTest.moc"
