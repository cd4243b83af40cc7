#include "tests/support/Paths.h"
#include "tests/support/Process.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QTest>

using namespace signalbox::test;

class DecodeTest : public QObject {
    Q_OBJECT

    static Finished decode(const QString& words)
    {
        return signalboxctl(QStringList{"decode"} + words.split(u' '));
    }

private slots:
    void outputThatIsLostIsNotSuccess()
    {
#ifdef Q_OS_LINUX
        const Finished lost = run(
            "sh", {"-c", "\"$0\" decode format 1.0.62379.2.2.2.2 > /dev/full", builtProgram("signalboxctl")});
        QCOMPARE(lost.status, 2);
        QCOMPARE(lost.err, "Not all of the output could be written.\n");
#else
        QSKIP("Only Linux has a device that is always full.");
#endif
    }

    void printsWireValues_data()
    {
        QTest::addColumn<QString>("json");
        QTest::newRow("format 1.0.62379.2.2.1.3.2.2.24.48000")
            << "{'codec':'pcm','arrangement':'stereo','channels':2,'bitDepth':24,'sampleRate':48000}";
        QTest::newRow("format .1.0.62379.2.2.1.7.2") << "{'codec':'g711','variant':'muLaw'}";
        QTest::newRow("format 1.0.62379.2.2.2.2") << "{'transport':'aes3'}";
        QTest::newRow("page 1 0001 0002 00000007 F8F8 B1E0")
            << "{'group':'audioPorts','page':1,'block':2,'formatNumber':7,'peaks':[-1800,-20000]}";
        QTest::newRow("page standardAudioBlocks 0001000300000001000003E8FDA8")
            << "{'group':'standardAudioBlocks','page':1,'block':3,'inputs':[{'input':1,'delay':1000,'level':-"
               "600}]}";
        QTest::newRow("address 00:05:04:7F:00:00:01:08:11:3E:E4")
            << "{'host':'127.0.0.1','port':16100,'text':'IPv4 127.0.0.1, UDP port 16100',"
               "'parts':[{'type':4,'text':'IPv4 127.0.0.1'},{'type':8,'text':'UDP port 16100'}]}";
        QTest::newRow("flow 0090A89900000019 00000007 03 000001")
            << "{'owner':'0090a89900000019','call':7,'route':1,'towardsOwner':true,'flow':1}";
        QTest::newRow("message 0903000005 0D0002AABB")
            << "{'type':'ClearDown','class':'request','acknowledgement':false,'fixedPart':'000005','serial':"
               "5,"
               "'elements':[{'type':13,'name':'Password','text':'2 octets, not shown'}]}";
    }

    void printsWireValues()
    {
        QFETCH(QString, json);
        const Finished decoded = decode(QTest::currentDataTag() + QString(" --json"));
        QCOMPARE(decoded.status, 0);
        QCOMPARE(decoded.json(), QJsonDocument::fromJson(json.replace(u'\'', u'"').toUtf8()).object());
    }

    void explainsACellAndItsDamage()
    {
        // Sequence number 0 is 00001111, and silence is protected by 111.
        // The first sample has its top bit flipped.
        const QString cell = "80000007" + QString("00000007").repeated(3) + QString("0000000F").repeated(4) +
                             QString("00000007").repeated(4);
        const QJsonObject json = decode("cell " + cell + " --json").json();
        QCOMPARE(json["sequenceDamaged"], false);
        QCOMPARE(json["subframes"][0]["sample"], -8388608);
        QCOMPARE(json["subframes"][0]["damaged"], true);
        QCOMPARE(json["subframes"][3]["damaged"], false);
        QCOMPARE(json["subframes"][3]["channel"], 2);
        QCOMPARE(decode("cell " + cell + " --packing channel --json").json().value("subframes")[3]["channel"],
                 1);
        QVERIFY(decode("cell " + cell + " --channels 5").err.contains("cannot pack 5 channels"));
    }

    void speaksToPeople()
    {
        QCOMPARE(decode("format 1.0.62379.2.2.1.8.64").out, "G.722, 64 kbit/s\n");
        const QString alarm =
            decode("page alarms 0001 0009 01 02 0000000E EC78 0000000A 0000001E").out.simplified();
        QVERIFY2(alarm.startsWith("Level alarm page of block 9") && alarm.contains("Threshold -50dB"),
                 qPrintable(alarm));
    }

    void refusesBadInputInOneSentence()
    {
        for (const char* words :
             {"format 1.3.6.1", "format pcm", "address 0", "address zz", "address 0F00", "page 1",
              "page 4 00010001", "page 1 00010002000000", "flow 00", "message 08", "cell 00", "oid 00"}) {
            const Finished refused = decode(words + QString(" --json"));
            QVERIFY2(refused.status == 2 && refused.out.isEmpty() && refused.err.count(u'\n') == 1, words);
        }
    }
};

QTEST_GUILESS_MAIN(DecodeTest)
#include "DecodeTest.moc"
