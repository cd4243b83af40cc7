#include "model/standard/JsonFile.h"
#include "tests/field/OddUnit.h"
#include "tests/gui/OpenWindow.h"
#include "widgets/controls/SteadyTable.h"
#include "widgets/panels/unit/ConformanceDialog.h"

#include <QFileDialog>
#include <QPointer>
#include <QPushButton>
#include <QTest>

using namespace signalbox;
using namespace signalbox::standard;
using namespace std::chrono_literals;

namespace {

/// The window, showing the diagram of an odd unit.
struct AtOddUnit : test::OpenWindow {
    AtOddUnit() : OpenWindow(test::networkFile("tests/data/annex-e.json"))
    {
        agent.hold(obj::connTxBlockId({3}, 1).to({44}));
        crawl();
        terminal().addSeed(agent.endpoint().toString());
        wait();
        showUnit("Odd");
        wait();
    }

    bool push(const QString& text) const
    {
        for (QPushButton* button : window->findChildren<QPushButton*>()) {
            if (button->text().startsWith(text) && button->isVisible() && button->isEnabled()) {
                button->click();
                return true;
            }
        }
        return false;
    }

    test::OddAgent agent{clock};
};

} // namespace

class FieldViewTest : public QObject {
    Q_OBJECT

private slots:
    void theConformanceViewListsAndSavesFindingsAndGoesWithItsNetwork()
    {
        AtOddUnit at;
        QVERIFY(at.push("Check conformance"));
        const QPointer dialog = at.window->findChild<widgets::ConformanceDialog*>();
        QVERIFY(!at.push("Save report"));
        at.clock.advance(5s);
        const QAbstractItemModel& findings = *dialog->findChild<widgets::SteadyTable*>()->model();
        QCOMPARE(findings.rowCount(), 1);
        QCOMPARE(findings.index(0, 2).data(), "Part 2, 5.1");
        QCOMPARE(findings.index(0, 3).data(), "It comes from block 44, which is not there.");

        QVERIFY(at.push("Save report"));
        auto* chooser = dialog->findChild<QFileDialog*>();
        emit chooser->fileSelected(at.folder.filePath("report.json"));
        chooser->reject();
        QVERIFY(readFile(at.folder.filePath("report.json")).value().contains("looseConnector"));

        QVERIFY(at.push("Check again"));
        QVERIFY(at.window->closeNetwork());
        at.clock.advance(5s);
        QVERIFY(!dialog);
    }

    void aFloodOfPagesCostsTheWindowNoMoreFrames()
    {
        AtOddUnit at;
        struct PaintCounter : QObject {
            bool eventFilter(QObject* /*watched*/, QEvent* event) override
            {
                paints += event->type() == QEvent::Paint ? 1 : 0;
                return false;
            }
            int paints = 0;
        } counter;
        at.diagram().canvas().viewport()->installEventFilter(&counter);
        for (int tick = 0; tick < 200; ++tick) {
            for (int page = 0; page < 50; ++page)
                at.agent.send(PortPage{{1}, 1, {{-20 * tick - page}, {-1200}}});
            at.clock.advance(10ms);
        }
        QVERIFY2(counter.paints > 0 && counter.paints <= 130, qPrintable(QString::number(counter.paints)));
        at.clock.advance(1s);
        QVERIFY(at.says("far more status pages"));
    }
};

QTEST_MAIN(FieldViewTest)
#include "FieldViewTest.moc"
