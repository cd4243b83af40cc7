#include "model/standard/codec/AudioFormat.h"

#include "model/standard/codec/Aes3.h"

#include <QTest>

#include <algorithm>

using namespace signalbox;
using namespace signalbox::standard;

class AudioFormatTest : public QObject {
    Q_OBJECT

    static snmp::Oid signal(const QString& arcs)
    {
        return *snmp::Oid::parse(QString("1.0.62379.2.2.1." + arcs));
    }

    static aes3::Field field(const char* hex, const QString& name)
    {
        const auto fields =
            aes3::describe(*aes3::blockFrom(QByteArray::fromHex(hex).leftJustified(24, '\0')));
        const auto found = std::ranges::find(fields, name, &aes3::Field::name);
        return found == fields.end() ? aes3::Field{} : *found;
    }

private slots:
    void namesAndRebuildsEveryCodec_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("shortName");
        const auto row = [](const char* arcs, const char* name, const char* shortName) {
            QTest::newRow(arcs) << name << shortName;
        };
        row("0", "Any format", "Any");
        row("1", "No audio", "No audio");
        row("2.1.1", "Analogue, mono", "Analogue mono");
        row("2.0.4", "Analogue, 4 channels", "Analogue 4 ch");
        row("3", "Linear PCM", "PCM");
        row("3.2.2.24.44100", "Linear PCM, stereo, 24-bit, 44.1 kHz", "PCM 44.1k/24 stereo");
        row("3.2.2.16", "Linear PCM, stereo, 16-bit", "PCM 16-bit stereo");
        row("3.2.2.0.48000", "Linear PCM, stereo, 48 kHz", "PCM 48k stereo");
        row("3.1.8.24.96000", "Linear PCM, 8 mono channels, 24-bit, 96 kHz", "PCM 96k/24 8 ch");
        row("3.4.6", "Linear PCM, 5.1 surround", "PCM 5.1 surround");
        row("3.5.8", "Linear PCM, surround with downmix, 8 channels", "PCM 8 ch");
        row("4.3.2.48000.256000", "MPEG-1 layer 2, joint stereo, 48 kHz, 256 kbit/s", "MP2 256 kbit/s M/S");
        row("5.2.2.44100.128000", "MPEG-1 layer 3, stereo, 44.1 kHz, 128 kbit/s", "MP3 128 kbit/s stereo");
        row("6.5.1.1.32000.64000", "AAC low delay, mono, 32 kHz, 64 kbit/s", "AAC LD 64 kbit/s mono");
        row("7.1", "G.711 A-law", "G.711 A-law");
        row("7.2", "G.711 µ-law", "G.711 µ-law");
        row("8.56000", "G.722, 56 kbit/s", "G.722 56 kbit/s");
        row("9.2.2.16.48000.384000", "apt-X, stereo, 16-bit, 48 kHz, 384 kbit/s", "apt-X 384 kbit/s stereo");
        row("10.2.2.24", "Enhanced apt-X, stereo, 24-bit", "E-apt-X 24-bit stereo");
        row("11.3", "J.41 near-instantaneous companding", "J.41 NIC");
        row("12.2", "J.57 H12", "J.57 H12");
        row("13", "Invalid audio", "Invalid");
    }

    void namesAndRebuildsEveryCodec()
    {
        const snmp::Oid oid = signal(QTest::currentDataTag());
        QTEST(formatName(oid), "name");
        QTEST(shortFormatName(oid), "shortName");
        QCOMPARE(AudioFormat::fromOid(oid).value().toOid().toString(), oid.toString());
    }

    void readsWhatIsOnlyUntidy()
    {
        QVERIFY(AudioFormat::fromOid(signal("8.64"))->toOid() == signal("8.64000"));
        QVERIFY(AudioFormat::fromOid(signal("3.2.2.0.0"))->toOid() == signal("3.2.2"));
    }

    void refusesWhatClause4DoesNotAllow()
    {
        for (const char* arcs : {"14", "1.1", "2.2.2.16", "3.6", "7.3", "6.6", "3.2.2.24.4294967295"})
            QVERIFY2(!AudioFormat::fromOid(signal(arcs)), arcs);
        QVERIFY(!AudioFormat::fromOid({}));
        QVERIFY(!AudioFormat::fromOid({1, 0, 62379, 2, 2, 1}));
        QCOMPARE(formatName({1, 3, 6, 1, 4, 1, 9}), "Other format (1.3.6.1.4.1.9)");
    }

    void unspecifiedParametersAdmitAnything()
    {
        const AudioFormat studio = AudioFormat::pcm(2, 24, 48000);
        QVERIFY(studio.toOid() == signal("3.2.2.24.48000"));
        QVERIFY(AudioFormat{}.admits(studio));
        QVERIFY(AudioFormat::pcm(2, 0, 48000).admits(studio));
        QVERIFY(!studio.admits(AudioFormat::pcm(2, 0, 48000)));
        QVERIFY(!AudioFormat::analogue(2).admits(studio));
    }

    void namesTransports()
    {
        QCOMPARE(oidOf(Transport::Aes3).toString(), "1.0.62379.2.2.2.2");
        QCOMPARE(transportName({1, 0, 62379, 2, 2, 2, 3}), "AES10 (MADI)");
        QVERIFY(!transportFromOid({1, 0, 62379, 2, 2, 2, 5}));
        QVERIFY(!transportFromOid(signal("2")));
        QVERIFY(!transportFromOid({}));
    }

    void channelStatusCrcMatchesTheExamplesOfAes3()
    {
        QCOMPARE(aes3::crcOf({0x3D, 0x02, 0x00, 0x00, 0x02}), 0x9B);
        QCOMPARE(aes3::crcOf({0x01}), 0x32);
    }

    void buildsChannelStatus()
    {
        const aes3::Block block = aes3::ChannelStatus{.channel = 2, .origin = "STUDIO"}.encode();
        QCOMPARE(aes3::toOctets(block).first(14).toHex(), "85022c0100005354554400000000");
        QCOMPARE(aes3::describe(block).back().value, "Correct");
        const aes3::ChannelStatus unlocked{96000, 16, aes3::ChannelMode::Mono, true, false};
        QCOMPARE(aes3::toOctets(unlocked.encode()).first(5).toHex(), "2504080010");
    }

    void putsChannelStatusIntoWords()
    {
        QCOMPARE(field("45 02 2C", "Sample rate").value, "44.1 kHz");
        QCOMPARE(field("05 02 2C 00 58", "Sample rate").value, "176.4 kHz");
        QCOMPARE(field("85 02 2C", "Word length").value, "24 bits");
        QCOMPARE(field("85 02 08", "Word length").value, "16 bits");
        QCOMPARE(field("85 08", "Channel mode").value, "Two channels");
        QCOMPARE(field("3D", "Emphasis").value, "ITU-T J.17");
        QCOMPARE(field("85 00 00 00 00 00 4D 43 52", "Origin").value, "MCR");
        QVERIFY(field("3D", "Source clock").warning);
        QVERIFY(field("87", "Content").warning);
        QVERIFY(field("85", "CRC").warning);
        QCOMPARE(field("01", "CRC").value, "Not sent");
        QCOMPARE(field("04 00 00 02", "Sample rate").value, "48 kHz");
        QCOMPARE(field("00", "Channel status").value, "None received");
        QVERIFY(!aes3::blockFrom(QByteArray(23, '\0')));
    }
};

QTEST_GUILESS_MAIN(AudioFormatTest)
#include "AudioFormatTest.moc"
