#include "model/network/alarms/AlarmMonitor.h"
#include "model/network/trace/RecentPeaks.h"
#include "model/network/trace/Trace.h"
#include "model/standard/JsonFile.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/gui/OpenWindow.h"
#include "tests/support/SimulatedOutside.h"
#include "tests/support/SoundServer.h"
#include "widgets/map/MapProjection.h"
#include "widgets/window/Workspace.h"

#include <QComboBox>
#include <QTest>

using namespace signalbox;
using namespace standard;
using namespace std::chrono_literals;

namespace {

/// Two units that a trunk joins, of which one plays through a card.
struct Station : test::OpenWindow {
    Station() : OpenWindow({}) { outside = &computer; }
    ~Station()
    {
        window.reset();
        plant.reset(); // It uses the computer.
    }
    Q_DISABLE_COPY_MOVE(Station)

    bool open(const QString& answer)
    {
        const QString path = folder.filePath("station.json");
        const auto written = writeFile(path, R"({"format": "signalbox-network", "version": 1, "units": [
            {"objects": {"unitName.0": "Studio", "aPortDirection.1": 1}, "signals": {"1": {"sine": 997}},
             "trunks": {"9": {"listen": "127.0.0.1:1"}}},
            {"objects": {"unitName.0": "Mast", "aPortDirection.1": 2}, "devices": {"1": {"card": "USB"}},
             "trunks": {"9": {"call": "127.0.0.1:1", "latency": 120}}}]})");
        answerNextQuestion(answer);
        if (!written || !window->openFileNow(path))
            return false;
        clock.advance(4s);
        return window->isShowingNetwork();
    }

    test::SimulatedOutside computer{clock};
};

} // namespace

class RealUnitsTest : public QObject {
    Q_OBJECT

private slots:
    void fileTouchesNothingUnlessThePersonAgrees()
    {
        Station at;
        QVERIFY(!at.open("Cancel"));
        QVERIFY(at.open("Rehearse"));
        QVERIFY(at.says("REHEARSAL"));
        QCOMPARE(at.computer.devices.size(), 0);
        QCOMPARE(at.computer.paths.size(), 0);

        QVERIFY(at.open("Open them"));
        QVERIFY(!at.says("REHEARSAL"));
        QCOMPARE_GT(at.computer.devices.at("USB").frames, 0);
        test::OpenWindow::answerNextQuestion("Cancel");
        QVERIFY(!at.window->closeNetwork());
    }

    void trunkShowsItsFiguresAndWhyItIsDown()
    {
        Station at;
        QVERIFY(at.open("Open them"));
        const auto figures = [&] {
            return widgets::MapProjection(at.context()).picture().cables.at(0).figures;
        };
        QCOMPARE(figures(), QStringList({"Round trip 0.3 ms", "Buffer 120 ms", "Loss 0%, repaired 0"}));
        at.context().select(at.showUnit("Mast").id(), {9});
        at.wait();
        QVERIFY(at.says("Calls 127.0.0.1:1"));

        at.computer.paths[1].cut = true;
        at.clock.advance(4s);
        QCOMPARE(figures(), QStringList());
        QVERIFY(at.says("Nothing comes from the partner any more."));
    }

    void takesAreRememberedWhereThereAreTrunks()
    {
        Station at;
        QVERIFY(at.open("Open them"));
        at.window->workspace()->showView("routing");
        at.wait();
        auto* remembered = at.window->findChild<QComboBox*>("remembered");
        QCOMPARE(remembered->currentText(), "Yes");
        remembered->setCurrentText("As before");
        QVERIFY(at.writeElsewhere("Mast", {obj::aPortName({1}).to("Transmitter")}));
        at.clock.advance(4s);
        QCOMPARE(remembered->currentText(), "As before");
    }

    void lostCardRaisesAnAlarmThatNamesIt()
    {
        Station at;
        QVERIFY(at.open("Open them"));
        network::AlarmList alarms(at.clock);
        const network::AlarmMonitor monitor(at.terminal(), alarms);
        at.computer.devices.at("USB").present = false;
        at.clock.advance(4s);
        const auto* alarm = alarms.find({at.unit("Mast").id(), {1}, network::AlarmKind::DeviceLost});
        QVERIFY(alarm);
        QVERIFY2(alarm->detail.contains("USB"), qPrintable(alarm->detail));
        network::RecentPeaks peaks(at.terminal());
        const network::Trace trace = network::Trace::from({at.unit("Mast").id(), {1}}, at.terminal(), peaks);
        QCOMPARE(trace.cause, network::Trace::Cause::DeviceLost);
        at.computer.devices.at("USB").present = true;
        at.clock.advance(4s);
        QVERIFY(!alarm->isStanding());
    }

#ifdef Q_OS_LINUX
    void thisComputerOpensItsCardOrSaysThatItHasNone()
    {
        Station at;
        {
            const test::SoundServer server(test::SoundServer::Cards::None);
            QVERIFY(!at.window->openThisComputer());
            QVERIFY(at.says("This computer has no sound card."));
        }
        const test::SoundServer server(test::SoundServer::Cards::CrossedLoop);
        QVERIFY(at.window->openThisComputer());
        at.clock.advance(2s);
        QVERIFY(at.diagram().isVisible());
        const ObjectStore& objects = at.terminal().units().front()->objects();
        QCOMPARE(objects.get(obj::aPortName({201})), "Out 1-2");
        QCOMPARE(objects.get(obj::connTxBlockId({201}, 1)), BlockId());
    }
#endif
};

QTEST_MAIN(RealUnitsTest)
#include "RealUnitsTest.moc"
