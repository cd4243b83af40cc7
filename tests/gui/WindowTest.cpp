#include "model/standard/objects/Catalogue.h"
#include "tests/gui/OpenWindow.h"
#include "tests/support/Paths.h"
#include "tests/support/Process.h"
#include "tests/support/TestNetwork.h"
#include "widgets/window/RoleSelector.h"
#include "widgets/window/StartScreen.h"
#include "widgets/window/UnitTree.h"
#include "widgets/window/Workspace.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QDialog>
#include <QDirIterator>
#include <QImage>
#include <QLineEdit>
#include <QSettings>
#include <QTest>

using namespace signalbox;
using namespace standard;

namespace {

struct Start : test::OpenWindow {
    Start() : OpenWindow(test::networkFile("tests/data/annex-e.json")) {}

    /// Runs the units as a real site, which the window knows nothing about, and returns the first's address.
    QString startSite(const reference::PlantOptions& options = {})
    {
        plant = std::move(
            *reference::Plant::create(test::networkFile("tests/data/annex-e.json"), clock, options));
        return plant->units().front().endpoint.toString();
    }
    void connectWith(const QString& address, const QString& community)
    {
        const auto fields = window->startScreen().findChildren<QLineEdit*>();
        fields[0]->setText(address);
        fields[1]->setText(community);
        fields[1]->setFocus();
        type(Qt::Key_Return);
    }
    widgets::UnitTree& tree() const { return *window->findChild<widgets::UnitTree*>(); }
    QStringList rows() const
    {
        QStringList texts;
        for (QModelIndex row = tree().indexAt({0, 0}); row.isValid(); row = tree().indexBelow(row))
            texts << row.data().toString();
        return texts;
    }
};

test::Finished runSignalbox(const QStringList& arguments)
{
    return test::run(test::builtProgram("signalbox"), arguments);
}

} // namespace

class WindowTest : public QObject {
    Q_OBJECT

private slots:
    void enterOpensTheDemoAndTheTreeGroupsByLocation()
    {
        Start at;
        at.type(Qt::Key_Return);
        at.wait();
        QVERIFY(at.window->isShowingNetwork() && at.says("3 units"));
        QCOMPARE(at.rows(),
                 (QStringList{"Room 1", "Annex E.1", "Room 2", "Annex E.2", "Room 3", "Core switch"}));
        QVERIFY(at.window->closeNetwork());
        QVERIFY(at.window->startScreen().isVisible());
    }

    void searchFindsAPortAndEnterOpensIt()
    {
        Start at;
        at.crawl();
        at.type(Qt::Key_K, Qt::ControlModifier);
        QTest::keyClicks(QApplication::focusWidget(), "line IN");
        QCOMPARE(at.rows(), (QStringList{"Room 2", "Annex E.2", "Line in"}));
        at.type(Qt::Key_Return);
        QCOMPARE(at.context().selection(), (network::BlockRef{at.unit("Annex E.2").id(), BlockId{3}}));
        QCOMPARE(at.diagram().canvas().currentCard()->key(), "3");
        at.type(Qt::Key_K, Qt::ControlModifier);
        at.type(Qt::Key_Escape);
        QCOMPARE(at.rows().size(), 6);
        QCOMPARE(at.context().selection().block, BlockId{3});
    }

    void aRenameMovesTheRowButNotTheSelectionOrTheFocus()
    {
        Start at;
        const network::Unit& unit = at.showUnit("Annex E.1");
        const QWidget* focus = QApplication::focusWidget();
        QVERIFY(
            at.writeElsewhere("Annex E.1", {obj::unitName().to("Desk"), obj::unitLocation().to("Room 10")}));
        at.clock.advance(std::chrono::seconds(2));
        QCOMPARE(at.rows(), (QStringList{"Room 2", "Annex E.2", "Room 3", "Core switch", "Room 10", "Desk"}));
        QCOMPARE(at.context().selectedUnit(), &unit);
        QCOMPARE(at.tree().selectedItems().at(0)->text(0), "Desk");
        QCOMPARE(QApplication::focusWidget(), focus);
    }

    void aBadAddressAWrongCommunityAndABrokenFileEachSaySo()
    {
        Start at;
        const QString address = at.startSite();
        at.connectWith("127.0.0.1:99999", {});
        QVERIFY(at.window->startScreen().status().contains("99999"));
        at.connectWith(address, "wrong");
        QVERIFY(at.clock.advanceUntil([&] { return at.says("Check the address and the community"); }));
        at.connectWith(address, {});
        QVERIFY(at.window->isShowingNetwork());

        QVERIFY(!at.window->openFileNow(test::sourcePath("LICENSE")));
        QVERIFY(at.window->isShowingNetwork() && at.says("LICENSE"));
    }

    void aRealSiteStartsAsListenerAndKeepsNoCommunity()
    {
        Start at;
        const QString address = at.startSite({.communities = {"hush-1", "hush-2"}});
        at.connectWith(address, "hush-1");
        QCOMPARE(at.terminal().access().role(), Privilege::Listener);
        QVERIFY(!at.context().rig() && !at.says("Add unit"));

        widgets::RoleSelector& role = at.window->workspace()->roleSelector();
        QTest::keyClick(&role, Qt::Key_Down);
        QTest::keyClick(role.view(), Qt::Key_Down);
        QTest::keyClick(role.view(), Qt::Key_Return);
        QCOMPARE(role.currentText(), "Listener");
        auto* community = at.window->findChild<QDialog*>()->findChild<QLineEdit*>("community");
        QTest::keyClicks(community, "hush-2");
        QTest::keyClick(community, Qt::Key_Return);
        QCOMPARE(role.currentText(), "Operator");
        QCOMPARE(at.terminal().writeCredential(at.unit("Annex E.1").id())->community, "hush-2");

        at.window->saveNetwork(at.folder.filePath("copy.json"));
        at.wait();
        QCOMPARE(NetworkFile::load(at.folder.filePath("copy.json"))->units.size(), 3U);
        QCOMPARE(widgets::Recent::list().back().text, address);
        QSettings().sync();
        int files = 0;
        for (QDirIterator each(at.folder.path(), QDir::Files, QDirIterator::Subdirectories); each.hasNext();
             ++files) {
            QFile file(each.next());
            QVERIFY(file.open(QIODevice::ReadOnly) && !file.readAll().contains("hush"));
        }
        QCOMPARE(files, 2);
    }

    void aPartnerOutOfScopeIsShownAndReachedByWidening()
    {
        Start at;
        network::TerminalOptions options;
        QVERIFY(options.scope.add("127.0.0.2"));
        network::Terminal terminal(at.clock, options);
        widgets::Context context(terminal);
        widgets::Workspace workspace(context, at.window.get());
        workspace.resize(1200, 700);
        workspace.show();
        QVERIFY(terminal.addSeed(at.startSite()));
        at.wait();
        QVERIFY(at.says("1 unit, 1 unreached"));

        widgets::MapCanvas& map = workspace.findChild<widgets::MapView*>()->canvas();
        const QString key = widgets::MapProjection::keyOf(terminal.topology().unreached.front());
        QCOMPARE(map.unitCard(key)->face().location, terminal.topology().unreached.front().reason);
        map.setCurrent(key);
        QTest::keyClick(&map, Qt::Key_Return);
        at.answerPrompt("everything");
        QVERIFY(at.says("everything"));
        at.answerPrompt("127.0.0.1");
        QVERIFY(at.says("3 units") && !map.card(key));
    }

    void aCrawlCanBeCancelledAndResumed()
    {
        Start at;
        at.crawl();
        QVERIFY(at.terminal().addSeed(QString("127.0.0.1:%1").arg(test::freePort())));
        at.wait();
        const auto pressButton = [&](const QString& name) {
            for (QAbstractButton* button : at.window->findChildren<QAbstractButton*>())
                if (button->accessibleName() == name && button->isVisible())
                    button->click();
            at.wait();
        };
        QVERIFY(at.says("trying 1 more"));
        pressButton("Cancel the crawl");
        QVERIFY(at.says("crawl cancelled"));
        pressButton("Resume the crawl");
        QVERIFY(!at.terminal().progress().cancelled);
    }

    void theProgramSavesAScreenshot()
    {
        const QTemporaryDir folder;
        const QString path = folder.filePath("window.png");
        const test::Finished finished =
            runSignalbox({"--demo", "--view", "unit", "--size", "1366x768", "--screenshot", path});
        QCOMPARE(finished.status, 0);
        QCOMPARE(QImage(path).size(), QSize(1366, 768));
    }

    void theProgramRefusesBadUsage_data()
    {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<QString>("cause");
        QTest::newRow("option") << QStringList{"--loud"} << "loud";
        QTest::newRow("view") << QStringList{"--demo", "--view", "attic"} << "attic";
        QTest::newRow("file") << QStringList{"nowhere.json"} << "nowhere.json";
        QTest::newRow("address") << QStringList{"127.0.0.1:0x"} << "0x";
        QTest::newRow("mixture") << QStringList{"--demo", "127.0.0.1"} << "mixture";
        QTest::newRow("folder") << QStringList{"--screenshot", "nowhere/window.png"} << "nowhere";
    }

    void theProgramRefusesBadUsage()
    {
        QFETCH(QStringList, arguments);
        QFETCH(QString, cause);
        const test::Finished finished = runSignalbox(arguments);
        QCOMPARE(finished.status, 2);
        QVERIFY2(finished.err.contains(cause), qPrintable(finished.err));
    }
};

QTEST_MAIN(WindowTest)
#include "WindowTest.moc"
