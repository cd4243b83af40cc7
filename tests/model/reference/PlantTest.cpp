#include "model/audio/PeakMeter.h"
#include "model/audio/sources/Signal.h"
#include "tests/model/reference/PlantFixture.h"

#include <QFile>
#include <QTemporaryDir>
#include <QTest>
#include <QUdpSocket>

#include <set>

using namespace signalbox;
using namespace signalbox::standard;
using namespace std::chrono_literals;
using reference::AudioMode;
using reference::Plant;
using reference::PlantError;
using test::PlantFixture;

namespace {

NetworkFile demo()
{
    return NetworkFile::load(":/demo/station.json").value();
}

/// A saved plant as text, with each unit's port, which differs from run to run, taken out.
QByteArray savedForm(const Plant& plant)
{
    NetworkFile file = plant.toFile();
    for (NetworkFile::Unit& unit : file.units) {
        for (const auto& [key, value] : ObjectStore(unit.objects)) {
            if (key.is(obj::nPortPartnerAddr))
                unit.objects.erase(key);
        }
    }
    QByteArray text = file.toJson();
    for (const reference::UnitInfo& unit : plant.units())
        text.replace('"' + unit.endpoint.toString().toUtf8() + '"', QByteArray::number(unit.id));
    return text;
}

} // namespace

/// Network files, the demo, and what the plant offers beside SNMP.
class PlantTest : public QObject {
    Q_OBJECT

private slots:
    void demoIsOnAirAtOnceAndStaysHealthy()
    {
        const NetworkFile file = demo();
        PlantFixture rig(file);
        std::set<BlockKind> kinds;
        qsizetype calls = 0;
        for (const reference::UnitInfo& unit : rig.plant->units()) {
            for (const auto type : rig.column(unit.id, obj::blockType))
                kinds.insert(blockKindOf(*snmp::Oid::parse(type.toString())));
            for (const auto state : rig.column(unit.id, obj::udState))
                QCOMPARE(state, static_cast<int>(CallState::Active));
            const qsizetype wanted =
                file.units[static_cast<std::size_t>(unit.id)].extras["calls"].toArray().size();
            QCOMPARE(rig.column(unit.id, obj::udRemembered).size(), wanted);
            calls += wanted;
        }
        QCOMPARE(kinds.size(), 8U);
        QVERIFY(calls >= 10);

        for (const QString name : {"FM transmitter", "DAB encoder"}) {
            const float peak = audio::peakOf(rig.listen(rig.plant->unitNamed(name).value(), 20, 11s)[0]);
            QVERIFY2(peak > 0.25F && peak < 0.9F, qPrintable(QString::number(peak)));
        }
        for (const reference::UnitInfo& unit : rig.plant->units()) {
            for (const auto status : rig.column(unit.id, obj::alaStatus))
                QCOMPARE(status, static_cast<int>(AlarmStatus::Ok));
            for (const auto* column :
                 std::initializer_list<const ObjectDef*>{&obj::aConverterError, &obj::aes3ValidityError}) {
                for (const auto error : rig.column(unit.id, *column))
                    QCOMPARE(error, 2);
            }
        }
    }

    void savedPlantRunsAgainAsItWas()
    {
        PlantFixture first(demo(), AudioMode::None);
        first.set(0, "aMixerInputLevel.20.1=off aPortName.1=Régie");
        QVERIFY(first.plant->addBlock(0, {BlockKind::Mixer, 6}));
        QVERIFY(first.plant->setCableFaults({0, {40}}, {.loss = 0.25}));
        PlantFixture second(NetworkFile::parse(first.plant->toFile().toJson()).value(), AudioMode::None);
        QCOMPARE(second.get(0, "aPortName.1"), "Régie");
        QCOMPARE(savedForm(*second.plant), savedForm(*first.plant));
    }

    void crawlOfAPlantRunsAsACopy()
    {
        PlantFixture original(demo(), AudioMode::None);
        NetworkFile crawl = original.plant->toFile();
        for (std::size_t unit = 0; unit < crawl.units.size(); ++unit) {
            crawl.units[unit].extras = {};
            for (const snmp::Binding& binding : original.walk(static_cast<int>(unit)))
                crawl.units[unit].objects.set({keyOf(binding.oid, crawl.units[unit].layout), binding.value});
        }
        PlantFixture copy(crawl, AudioMode::None);
        for (int unit = 0; std::cmp_less(unit, crawl.units.size()); ++unit) {
            QCOMPARE(copy.column(unit, obj::udState), original.column(unit, obj::udState));
            QCOMPARE(copy.column(unit, obj::connTxBlockId), original.column(unit, obj::connTxBlockId));
            QCOMPARE(copy.column(unit, obj::aes3ValidityError),
                     original.column(unit, obj::aes3ValidityError));
        }
    }

    void channelsFollowFormatsModesWiresAndTheKey()
    {
        PlantFixture rig(test::networkOf(
            R"({"objects": {"aPortFormat.1": "1.0.62379.2.2.1.3.1.3.24.48000", "aLimiterThreshold.2": 0,
            "connTxBlockId.2.1": 1, "aPortDirection.3": 2, "connTxBlockId.3.1": 2, "aPortFormat.4": "1.0.62379.2.2.1.1",
            "mEnabled.4.1.11.1.0.62379.2.2.1.3.4.6.24.96000": 1, "aPortFormat.5": "1.0.62379.2.2.1.3.2.2.24.48000", "aPortDirection.6": 2},
            "channels": {"5": 8}})"));
        for (const auto& [block, channels] : {std::pair{1U, 3}, {3U, 3}, {4U, 6}, {5U, 8}, {6U, 2}}) {
            QCOMPARE(rig.peaks(0, block), QList<int>(channels, -20000));
            QCOMPARE(rig.get(0, QString("aPortFormat.%1").arg(block)), "1.0.62379.2.2.1.1");
        }
        QCOMPARE(rig.plant->shapeOf(0, {{4}}).value().rate, 96000);
    }

    void linksMakeTheirPortsAndReachUnitsWithoutAny()
    {
        PlantFixture rig(test::networkOf(
            R"({"address": "a", "objects": {}}, {"address": "b", "objects": {}}, {"address": "c", "layout": "none", "objects": {}})",
            R"({"from": "a", "fromPort": 7, "to": "b", "toPort": null}, {"from": "b", "fromPort": 1, "to": "c"})"));
        QCOMPARE(rig.column(1, obj::nPortState), QJsonObject({{"1", 5}, {"2", 5}}));
        QVERIFY(rig.walk(2, networkRoot()).empty());
        QVERIFY(rig.plant->setRunning(2, false));
        QCOMPARE(rig.get(1, "nPortState.1"), 3);
    }

    void brokenFileNamesThePlaceAndTheCause_data()
    {
        QTest::addColumn<QByteArray>("unit");
        QTest::addColumn<QString>("words");
        const auto row = [](const char* objects, const char* keys, const char* words) {
            QTest::newRow(words)
                << R"({"address": "a", "objects": {"aPortDirection.1": 1, "aMixerInputLevel.2.2": -600)" +
                       QByteArray(objects) + "}" + keys + "}"
                << words;
        };
        row(R"(, "aMixerInputLevel.2.1": 30000)", "", "Unit 1: aMixerInputLevel.2.1");
        row(R"(, "aMixerInputLevel.2.2000000000": 0)", "", "aMixerInputNumber must be from 1 to 1024");
        row(R"(, "aMixerInputDelay.2.1": 2000000000)", "", "at most 10 seconds");
        row(R"(, "aPortDirection.70000": 1)", "", "from 1 to 65535");
        row(R"(, "aLimiterThreshold.1": 0)", "", "does not belong to block 1");
        row(R"(, "connTxBlockId.2.1": 9)", "", "no output 1 on a block 9");
        row(R"(, "connTxBlockId.1.1": 2)", "", "no such input");
        row(R"(, "connTxBlockId.2.1": 2)", "", "make a loop");
        row(R"(, "aPortFormat.1": "1.0.62379.2.2.1.3.1.999")", "", "more than 240 channels");
        row(R"(, "connTxBlockId.2.1": 1)", R"(, "channels": {"1": 1, "2": 2})", "channel counts are 1 and 2");
        row(R"(, "aCrosspointPathGain.3.4.4": 0)", R"(, "channels": {"3": 2})", "no such channel");
        row("", R"(, "channels": {"1": 0})", "whole number from 1 to 240");
        row("", R"(, "signals": {"2": {"sine": 997}})", "not an input port");
        row("", R"(, "signals": {"7": {"sine": 997}})", "no such block");
        row("", R"(, "signals": {"1": {"sin": 997}})", "\"sin\" is not one of");
        row("", R"(, "signals": {"1": 997})", "exactly one of");
        row("", R"(, "signals": {"1": {"sine": "high"}})", "\"sine\" must be a number");
        row("", R"(, "signals": {"1": {"sine": 997, "level": []}})", "\"level\" must be a number");
        row("", R"(, "signals": {"1": {"file": "absent.wav"}})", "Cannot read the sound file");
        row("", R"(, "selectors": [1])", "block ids of mixers");
        row("", R"(, "selectors": [2])", "levels are 0 or -20000");
        row("", R"(, "fixed": "yes")", "true or false");
        row("", R"(, "cells": {"subframeBits": 8})", "leave room for the sample");
        row("", R"(, "calls": [{"to": 2, "from": "nowhere", "block": 1}])", "Call 1: \"from\"");
        row("",
            R"(, "calls": [{"to": 2, "from": "a", "block": 1, "priority": 999})"
            "]",
            "from 1 to 255");
    }

    void brokenFileNamesThePlaceAndTheCause()
    {
        QFETCH(QByteArray, unit);
        QFETCH(QString, words);
        test::ManualClock clock;
        const auto plant = Plant::create(test::networkOf(unit), clock);
        QVERIFY(!plant);
        QCOMPARE(plant.error().kind, PlantError::Kind::BadFile);
        QVERIFY2(plant.error().message.contains(words), qPrintable(plant.error().message));
    }

    void brokenLinksAndIdentifiersAreRefused()
    {
        test::ManualClock clock;
        NetworkFile file = test::annexE();
        file.links[1].toPort = BlockId{1};
        QCOMPARE(Plant::create(file, clock).error().message,
                 "Link 2: Port 1 of Core switch already has a cable.");
        file.links[0].fromPort = {3};
        QCOMPARE(Plant::create(file, clock).error().message,
                 "Link 1: Block 3 of Annex E.1 is not a network port.");
        file.units[1].objects.set(
            obj::unitIdentifier().to(*file.units[0].objects.get(obj::unitIdentifier())));
        QVERIFY(Plant::create(file, clock).error().message.startsWith("Two units have the identifier"));
    }

    void portInUseAndUnsafeOptionsAreToldApart()
    {
        test::ManualClock clock;
        QUdpSocket taken;
        QVERIFY(taken.bind(QHostAddress::LocalHost, 0, QUdpSocket::DontShareAddress));
        const NetworkFile file = test::networkOf(R"({"objects": {}})");
        const PlantError busy = Plant::create(file, clock, {.firstPort = taken.localPort()}).error();
        QCOMPARE(busy.kind, PlantError::Kind::CannotListen);
        QVERIFY(busy.message.contains(QString::number(taken.localPort())));

        // A file without units is refused after the options and before any socket is opened.
        const auto verdictOn = [&](const reference::PlantOptions& options) {
            return Plant::create({}, clock, options).error().kind;
        };
        const QHostAddress documentation("192.0.2.1");
        QCOMPARE(verdictOn({.address = documentation}), PlantError::Kind::BadOptions);
        QCOMPARE(verdictOn({.address = documentation, .communities = {"mine", "", "", ""}}),
                 PlantError::Kind::BadFile);
        QCOMPARE(verdictOn({.communities = {"same", "same", "", ""}}), PlantError::Kind::BadOptions);
    }

    void soundFileIsFoundBesideTheNetworkFile()
    {
        // A WAVE file of 800 frames at 8 kHz, each the 8-bit sample 0xC0, which is half of full scale.
        const QTemporaryDir folder;
        QFile wave(folder.filePath("half.wav"));
        QVERIFY(wave.open(QFile::WriteOnly));
        wave.write(QByteArray::fromHex("52494646 44030000 57415645 666d7420 10000000 01000100 401f0000 "
                                       "401f0000 01000800 64617461 20030000") +
                   QByteArray(800, '\xC0'));
        wave.close();
        NetworkFile file = test::networkOf(
            R"({"objects": {"aPortFormat.1": "1.0.62379.2.2.1.3.2.2.16.8000", "aPortFormat.2": "1.0.62379.2.2.1.3.2.2.16.8000"},
            "signals": {"1": {"file": "half.wav"}, "2": {"file": "half.wav", "level": [-12, -20]}}})");
        file.folder = folder.path();
        PlantFixture rig(file);
        QCOMPARE(rig.peaks(0, 1), QList({-602, -602}));
        QCOMPARE(rig.peaks(0, 2), QList({-1200, -2000}));
        QCOMPARE(PlantFixture(rig.plant->toFile()).peaks(0, 1), QList({-602, -602}));
    }

    void everyKindOfBlockCanBeAddedWiredAndRemoved()
    {
        PlantFixture rig(test::annexE());
        const QJsonObject before = rig.column(0, obj::connTxBlockId);
        using enum BlockKind;
        for (const BlockKind kind : {Mixer, Crosspoint, ClipPlayer, Limiter, Converter, LevelAlarm}) {
            const BlockId id = rig.plant->addBlock(0, {kind}).value();
            QCOMPARE(rig.set(0, QString("connTxBlockId.%1.1=2 connTxBlockId.5.1=%1").arg(id.value)),
                     snmp::ErrorStatus::NoError);
            QCOMPARE(rig.peaks(0, 5), QList({-1200, -2400}));
            QVERIFY(rig.plant->removeBlock(0, id));
            QCOMPARE(rig.get(0, "connTxBlockId.5.1"), 0);
            for (const snmp::Binding& binding : rig.walk(0))
                QVERIFY(keyOf(binding.oid, Layout::Published).block() != id);
        }
        QCOMPARE(rig.column(0, obj::connTxBlockId).keys(), before.keys());
        QVERIFY(!rig.plant->addBlock(0, {Mixer, 241}));
        QVERIFY(rig.plant->removeBlock(0, {1}));
        QVERIFY(rig.plant->removeBlock(0, {9}));
        QCOMPARE(rig.get(2, "nPortState.1"), 3);
        QCOMPARE(PlantFixture(rig.plant->toFile()).peaks(0, 2), QList({-1200, -2400}));
    }

    void unitsAndCablesComeAndGo()
    {
        PlantFixture rig(test::annexE(), AudioMode::None);
        const int added = rig.plant->addUnit("Spare", "Store").value().id;
        const reference::CableInfo cable = rig.plant->addCable({added}, {2}).value();
        QCOMPARE(cable.to.block.value, 3U);
        QCOMPARE(rig.get(added, "nPortState.1"), 5);
        QVERIFY(rig.get(added, "unitIdentifier.0") != rig.get(0, "unitIdentifier.0"));
        QVERIFY(!rig.plant->addCable({added}, {added}));
        QVERIFY(!rig.plant->setCableFaults(cable.to, {.loss = 2}));
        QVERIFY(rig.plant->setCableFaults(cable.to, {.pulled = true}));
        QCOMPARE(rig.get(added, "nPortPartnerAddr.1"), "");
        QVERIFY(rig.plant->removeUnit(2));
        QVERIFY(rig.plant->cables().empty());
        QCOMPARE(rig.get(0, "nPortState.9"), 3);
    }

    void injectionAndTapShareOneTimeline()
    {
        PlantFixture rig(test::annexE());
        rig.set(0, "aMixerInputDelay.3.1=1000");
        rig.clock.advance(50ms);
        const auto tap = rig.plant->tap(0, {{5}}).value();
        rig.clock.advance(30ms);
        const auto source = audio::makeSource({audio::Signal::Kind::Sine, 12000, {0.5F}}, {});
        QVERIFY(!rig.plant->inject(0, {5}, source));
        QVERIFY(rig.plant->inject(0, {1}, source));
        rig.clock.advance(30ms);
        test::Samples heard;
        tap->read(heard);
        // The tone's first sample is 0 and its second is its peak.
        QCOMPARE(std::ranges::find(heard[0], 0.5F) - heard[0].begin(),
                 (*source->startTick() - *tap->startTick()) * 480 + 48 + 1);
        QVERIFY(rig.plant->inject(0, {1}, nullptr));
        QCOMPARE(rig.peaks(0, 5), QList({-1800, -1800}));
    }
};

QTEST_GUILESS_MAIN(PlantTest)
#include "PlantTest.moc"
