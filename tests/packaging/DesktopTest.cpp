#include "app/window/FileOpener.h"
#include "tests/gui/OpenWindow.h"
#include "tests/support/Paths.h"
#include "tests/support/Process.h"
#include "tests/support/TestNetwork.h"
#include "widgets/window/MainWindow.h"

#include <QDialog>
#include <QFileOpenEvent>
#include <QImage>
#include <QTemporaryDir>
#include <QTest>

using namespace signalbox;

/// Opening a file by a double click.
class DesktopTest : public QObject {
    Q_OBJECT

    static void handOver(const QString& path)
    {
        QFileOpenEvent event(path);
        QApplication::sendEvent(QApplication::instance(), &event);
    }

private slots:
    void theFindersFileOpensUnlessADialogIsUp()
    {
        test::OpenWindow at(test::networkFile("tests/data/annex-e.json"));
        new app::FileOpener(*at.window);
        const QString before = at.window->windowTitle();
        {
            QDialog question(at.window.get());
            question.setModal(true);
            question.show();
            handOver(test::sourcePath("tests/data/triangle.json"));
            at.wait();
            QCOMPARE(at.window->windowTitle(), before);
        }
        handOver(test::sourcePath("tests/data/triangle.json"));
        at.wait();
        QVERIFY(at.window->windowTitle().startsWith("triangle.json"));
    }

    void aBadFileEndsTheProgramUnlessItIsToStayOpen()
    {
        const QTemporaryDir folder;
        const auto picture = [&](const QString& name, const QStringList& arguments) {
            const test::Finished ended =
                test::run(test::builtProgram("signalbox"),
                          arguments + QStringList{"--screenshot", folder.filePath(name)});
            return std::pair(ended, QImage(folder.filePath(name)));
        };
        const auto [refused, nothing] = picture("refused.png", {"gone.signalbox"});
        QCOMPARE(refused.status, 2);
        QVERIFY(refused.err.contains("gone.signalbox") && nothing.isNull());

        const auto [stayed, withReason] = picture("stayed.png", {"--stay-open", "gone.signalbox"});
        QCOMPARE(stayed.status, 0);
        QVERIFY(withReason != picture("plain.png", {"--stay-open"}).second);
    }
};

QTEST_MAIN(DesktopTest)
#include "DesktopTest.moc"
