#include "model/standard/mibs/MibModules.h"

#include "model/standard/JsonFile.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/support/Paths.h"
#include "tests/support/Process.h"
#include "tests/support/TestNetwork.h"

#include <QDir>
#include <QTest>

using namespace signalbox;
using namespace signalbox::standard;
using namespace signalbox::test;

class MibModulesTest : public QObject {
    Q_OBJECT

    static QString searchPath()
    {
        return QStringList{sourcePath("resources/mibs"), sourcePath("resources/mibs/draft"),
                           sourcePath("tests/data/smi")}
            .join(QDir::listSeparator());
    }

    static QStringList moduleOptions(Layout layout)
    {
        const QStringList modules{"SIGNALBOX-GENERAL-MIB", "SIGNALBOX-AUDIO-MIB", "SIGNALBOX-UNIT-MIB",
                                  layout == Layout::Draft ? "SIGNALBOX-NETWORK-DRAFT-MIB"
                                                          : "SIGNALBOX-NETWORK-MIB"};
        return {"-M", searchPath(), "-m", modules.join(QDir::listSeparator())};
    }

private slots:
    void theShippedModulesAreCurrent()
    {
        for (const auto& [name, text] : mibModules())
            QVERIFY2(readFile(sourcePath("resources/mibs/" + name)) == text,
                     "Run: signalboxctl mibs resources/mibs");
    }

    void smilintFindsNothing()
    {
        qputenv("SMIPATH", searchPath().toLocal8Bit());
        for (const auto& [name, text] : mibModules()) {
            const Finished linted = run("smilint", {"-l", "4", sourcePath("resources/mibs/" + name)});
            // The mode table has an OID in its index, and SMIv2 has no way to bound the size of one.
            QStringList remarks = (linted.out + linted.err).split(u'\n', Qt::SkipEmptyParts);
            remarks.removeIf([](const QString& line) {
                return line.contains("`mMediaFormat' of row `modeEntry' should but cannot");
            });
            QCOMPARE(remarks, QStringList());
            QCOMPARE(linted.status, 0);
        }
    }

    void netSnmpPutsEveryObjectWhereTheCatalogueDoes()
    {
        for (const Layout layout : {Layout::Published, Layout::Draft}) {
            QStringList names, oids;
            for (const ObjectDef* def : catalogue()) {
                if (const auto oid = columnOid(*def, layout)) {
                    names << def->name;
                    oids << u'.' + oid->toString();
                }
            }
            const Finished translated =
                run("snmptranslate", moduleOptions(layout) + QStringList{"-IR", "-On"} + names);
            QCOMPARE(translated.out.split(u'\n', Qt::SkipEmptyParts), oids);
        }
    }

    void snmpwalkPrintsNames()
    {
        const TestNetwork network(networkFile("tests/data/annex-e.json"), {}, reference::AudioMode::None);
        const Finished walked =
            run("snmpwalk", moduleOptions(Layout::Published) +
                                QStringList{"-v2c", "-c", "public", "-t", "20", "-Os",
                                            network.unit("Annex E.1").address(), "1.0.62379"});
        for (const char* line :
             {"unitName.0 = STRING: Annex E.1", "aPortDirection.5 = INTEGER: output(2)",
              "aPortFormat.1 = OID: pcmAudio.2.2.24.48000", "blockType.3 = OID: audioMixer",
              "aMixerInputLevel.3.2 = INTEGER: -20000 hundredths of a decibel",
              "nPortState.9 = INTEGER: pointToPoint(5)"})
            QVERIFY2(walked.out.contains(line), qPrintable(walked.out + walked.err));
        QVERIFY(!walked.out.contains("Wrong Type"));
    }
};

QTEST_GUILESS_MAIN(MibModulesTest)
#include "MibModulesTest.moc"
