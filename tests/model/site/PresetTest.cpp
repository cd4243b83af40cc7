#include "model/network/unit/Wiring.h"
#include "model/site/presets/Matching.h"
#include "model/site/presets/Recall.h"
#include "model/standard/JsonFile.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/support/Paths.h"
#include "tests/support/Process.h"
#include "tests/support/TestNetwork.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QRandomGenerator>
#include <QTemporaryDir>
#include <QTest>

using namespace signalbox;
using namespace standard;
using namespace std::chrono_literals;
using network::Unit;
using site::Comparison;
using site::Preset;
using site::Recall;
using State = Recall::Row::State;

namespace {

constexpr BlockId mixer{3};
constexpr BlockId limiter{4};
constexpr BlockId output{5};

/// Annex E's units. The first has inputs 1 and 2 into mixer 3, limiter 4 and output 5.
struct Plant : test::TestNetwork {
    explicit Plant(const NetworkFile& file = test::networkFile("tests/data/annex-e.json"))
        : TestNetwork(file, {}, reference::AudioMode::None)
    {
        QObject::connect(&terminal->changes(), &network::Changes::started,
                         [this](const network::Change& change) {
                             for (const Assignment& value :
                                  change.origin == network::Origin::Preset ? change.values : Assignments())
                                 sent << value.key.toString();
                         });
    }

    Unit& first() const { return *terminal->units().front(); }
    void set(const Assignments& values) { QVERIFY(write(first(), values).isConfirmed()); }
    Preset capture(std::optional<BlockId> block = {})
    {
        return Preset::capture(*terminal, {first().id()}, block).value();
    }
    Preset captureAll()
    {
        std::vector<network::UnitId> ids;
        for (const Unit* each : terminal->units())
            ids.push_back(each->id());
        return Preset::capture(*terminal, ids).value();
    }
    Comparison compare(const Preset& preset) { return Comparison::of(*terminal, preset); }
    std::unique_ptr<Recall> recall(const Preset& preset)
    {
        sent.clear();
        auto recall = std::make_unique<Recall>(*terminal, preset, network::Origin::Preset);
        if (!clock.advanceUntil([&] { return recall->hasEnded(); }))
            qFatal("The recall did not end.");
        return recall;
    }

    QStringList sent;
};

QString reasonOf(const Result<void>& result)
{
    return result ? QString() : result.error();
}

} // namespace

class PresetTest : public QObject {
    Q_OBJECT

    QTemporaryDir m_folder;

private slots:
    void offSurvivesThreeRounds()
    {
        Plant at;
        at.set(
            {obj::aMixerInputLevel(mixer, 1).to({-2000}), obj::aMixerInputLevel(mixer, 2).to(Level::off())});
        const QString path = m_folder.filePath("rounds.json");
        QVERIFY(at.capture().save(path));
        const QByteArray first = readFile(path).value();
        for (int round = 0; round < 3; ++round) {
            at.set({obj::aMixerInputLevel(mixer, 1).to(Level::unity()),
                    obj::aMixerInputLevel(mixer, 2).to(Level::unity())});
            QVERIFY(at.recall(Preset::load(path).value())->result());
            QCOMPARE(at.first().objects().get(obj::aMixerInputLevel(mixer, 2)), Level::off());
            at.clock.advance(5s);
            QVERIFY(at.capture().save(path));
            QCOMPARE(readFile(path).value(), first);
        }
    }

    void routesFollowIdsAndTwinsAreToldApart()
    {
        Plant at;
        const Preset preset = at.capture();
        at.set({obj::aPortName({1}).to("Mic"), obj::aPortName({2}).to("Mic"), obj::unitName().to("Renamed")});
        QVERIFY(at.compare(preset).matches() && at.compare(preset).flags.isEmpty());
        at.set(network::wireValues({mixer, 1}, Pin{{2}}));
        const site::Difference difference = at.compare(preset).differences.at(0);
        QCOMPARE(difference.liveText(*at.terminal), "Mic (2)");
        QCOMPARE(difference.wantedText(*at.terminal), "Mic (1)");
        QVERIFY(at.recall(preset)->result());
        QCOMPARE(at.first().structure().sourceOf({mixer, 1}), (Pin{{1}}));
        QCOMPARE(at.first().portName({1}), "Mic");
    }

    void anUnconnectedInputIsDisconnectedAndNothingElseIsTouched()
    {
        Plant at;
        at.set(network::wireValues({mixer, 2}, {}));
        const Preset preset = at.capture(mixer);
        at.set(network::wireValues({mixer, 2}, Pin{{2}}));
        at.set({obj::aLimiterThreshold(limiter).to({-1500})});
        QVERIFY(at.recall(preset)->result());
        QCOMPARE(at.sent, (QStringList{"connTxBlockId.3.2", "connTxBlockOutput.3.2"}));
        QVERIFY(!at.first().structure().sourceOf({mixer, 2}));
        QCOMPARE(at.first().objects().get(obj::aLimiterThreshold(limiter)), Level{-1500});
        QVERIFY(at.recall(preset)->rows().empty() && at.sent.isEmpty());
    }

    void levelsFallBeforeWiresMoveAndRiseAfter()
    {
        Plant at;
        const Preset preset = at.capture();
        at.set({obj::aMixerInputLevel(mixer, 1).to({-3000}), obj::aMixerInputLevel(mixer, 2).to({0}),
                obj::aLimiterAttackTime(limiter).to(77)});
        at.set(network::wireValues({mixer, 1}, Pin{{2}}));
        QVERIFY(at.recall(preset)->result());
        QCOMPARE(at.sent, (QStringList{"aMixerInputLevel.3.2", "aLimiterAttackTime.4", "connTxBlockId.3.1",
                                       "connTxBlockOutput.3.1", "aMixerInputLevel.3.1"}));
    }

    void aWireWaitsForTheFadeAndARestartStopsIt()
    {
        Plant at;
        at.set({obj::aMixerFadeDuration(mixer).to(3000)});
        const Preset preset = at.capture();
        at.set({obj::aMixerInputLevel(mixer, 2).to({0})});
        at.set(network::wireValues({mixer, 2}, Pin{{1}}));
        at.clock.advance(10s);
        const Recall recall(*at.terminal, preset, network::Origin::Preset);
        at.clock.advance(500ms);
        QVERIFY(at.plant->restart(at.plantUnit("Annex E.1")));
        QVERIFY(at.clock.advanceUntil([&] { return recall.hasEnded(); }));
        QCOMPARE(at.sent, QStringList{"aMixerInputLevel.3.2"});
        QCOMPARE(reasonOf(recall.result()), "The unit restarted.");
    }

    void blocksThatSwapPlacesNeverFormALoop()
    {
        Plant at;
        const Preset mixerFirst = at.capture();
        at.set(network::wireValues({limiter}, Pin{{1}}));
        at.set(network::wireValues({mixer, 1}, Pin{limiter}));
        at.set(network::wireValues({output}, Pin{mixer}));
        const Preset limiterFirst = at.capture();
        for (const Preset& preset : {mixerFirst, limiterFirst}) {
            QCOMPARE(reasonOf(at.recall(preset)->result()), QString());
            QVERIFY(at.compare(preset).matches());
        }
    }

    void aRoleSendsOnlyWhatItMayAndRaisesNoWrongSource()
    {
        Plant at;
        const Preset preset = at.capture();
        at.set({obj::aMixerInputLevel(mixer, 1).to(Level::off()), obj::aMixerInputLevel(mixer, 2).to({0})});
        at.set(network::wireValues({mixer, 1}, Pin{{2}}));
        at.terminal->access().setRole(Privilege::Operator);
        const auto recall = at.recall(preset);
        QCOMPARE(at.sent, QStringList{"aMixerInputLevel.3.2"});
        QVERIFY(recall->rows().at(1).reason.contains("Supervisor"));
        QCOMPARE(recall->rows().at(2).resultText(), "Not sent. Its source is not the preset's.");
        QCOMPARE(recall->before().units.at(0).values.size(), 1U);
    }

    void oneRefusedValueDoesNotStopItsNeighbours()
    {
        NetworkFile file = test::networkFile("tests/data/annex-e.json");
        file.units.front().extras["fixedDelays"] = QJsonObject{{"3", QJsonArray{2}}};
        Plant at(file);
        Preset preset = at.capture();
        for (const int input : {1, 2})
            preset.units.front().values[obj::aMixerInputDelay(mixer, input)] = toValue(1000);
        const auto recall = at.recall(preset);
        QCOMPARE(recall->rows().at(0).state, State::Done);
        QCOMPARE(recall->rows().at(1).state, State::Failed);
    }

    void callsAreTakenClearedAndTakenBack()
    {
        Plant at(test::networkFile("tests/data/triangle.json"));
        const network::UnitId studio = at.unit("Studio").id();
        const Unit& transmitter = at.unit("Transmitter");
        const network::InputRef main{transmitter.id(), {{1}}};
        const network::InputRef reserve{transmitter.id(), {{2}}};
        QVERIFY(at.take({main, {studio, {1}}, {.service = "Network", .importance = 200}}).done);
        const Preset onAir = Preset::fromJson(at.captureAll().toJson()).value();
        QVERIFY(at.compare(onAir).matches());

        QVERIFY(at.clear(main).done &&
                at.write(transmitter, network::wireValues(main.input, Pin{{3}})).isConfirmed());
        QVERIFY(at.take({reserve, {studio, {2}}}).done);
        const Preset changed = at.captureAll();
        const auto recall = at.recall(onAir);
        QCOMPARE(reasonOf(recall->result()), QString());
        const auto call = at.terminal->calls().current(main);
        QVERIFY(call && call->onAir && call->source == (network::BlockRef{studio, {1}}) &&
                call->options.service == "Network");
        QVERIFY(at.terminal->calls().at(reserve).empty());
        QVERIFY(at.compare(changed).differences.at(0).caution.contains("important"));

        QCOMPARE(reasonOf(at.recall(recall->before())->result()), QString());
        QVERIFY(at.compare(changed).matches());
    }

    void unitsAreMatchedByIdentifierThenNameThenAddress()
    {
        Plant at;
        Preset preset = at.capture();
        site::UnitMark& mark = preset.units.front().mark;
        const Unit& other = at.unit("Annex E.2");
        const auto matched = [&] { return site::matchUnits(*at.terminal, preset).front().unit; };
        mark = {mark.identifier, other.name(), other.address()};
        QCOMPARE(matched(), &at.first());
        mark = {Eui64{99}, at.first().name(), other.address()};
        QCOMPARE(matched(), &at.first());
        QVERIFY(at.compare(preset).flags.at(0).contains("another identifier"));
        mark = {Eui64{99}, "Old", at.first().address()};
        QVERIFY(at.compare(preset).flags.at(0).contains("same address"));
        mark.address = other.address();
        QVERIFY(!matched() && !at.compare(preset).matches());
        QCOMPARE(reasonOf(at.recall(preset)->result()), "Old is not among the units found.");
    }

    void aChangedBlockIsFlaggedAndLeftAlone()
    {
        Plant at;
        const Preset preset = at.capture();
        QVERIFY(at.plant->removeBlock(at.plantUnit("Annex E.1"), limiter));
        at.set({obj::aMixerInputLevel(mixer, 2).to({0})});
        const auto recall = at.recall(preset);
        QCOMPARE(recall->flags(),
                 QStringList{"The blocks of Annex E.1 have changed since the preset was stored: 4."});
        QCOMPARE(at.sent, QStringList{"aMixerInputLevel.3.2"});
        QVERIFY(!recall->result());
    }

    void aSilentUnitIsNeitherMatchedNorStored()
    {
        Plant at;
        const Preset preset = at.capture();
        QVERIFY(at.plant->setRunning(at.plantUnit("Annex E.1"), false));
        QVERIFY(!at.recall(preset)->result());
        at.clock.advance(10s);
        QVERIFY(!at.compare(preset).matches() && !Preset::capture(*at.terminal, {at.first().id()}));
    }

    void theDemoReturnsFromRandomChangesAndHoldsNoReadingOrAction()
    {
        Plant at(test::networkFile("resources/demo/station.json"));
        const Preset preset = at.captureAll();
        QRandomGenerator random(14);
        for (const Preset::Unit& stored : preset.units) {
            for (const auto& [key, value] : stored.values) {
                QVERIFY2(key.def->write && !key.def->is(Action), qPrintable(key.toString()));
                const Syntax& syntax = *key.def->syntax;
                const snmp::Value other(
                    random.bounded(qint64{syntax.minimum}, std::min<qint64>(syntax.maximum, 100) + 1));
                if (random.bounded(6) == 0)
                    at.write(at.unit(stored.mark.name), {{key, other}});
            }
        }
        QVERIFY(at.compare(preset).differences.size() > 20);
        QCOMPARE(reasonOf(at.recall(preset)->result()), QString());
        at.clock.advance(3s);
        QCOMPARE(at.captureAll().toJson(), preset.toJson());
    }

    void aBadFileIsNamedAndLeftAlone()
    {
        const QString path = m_folder.filePath("bad.json");
        const QByteArray good = readFile(test::sourcePath("tests/data/preset.json")).value();
        const Preset sample = Preset::load(test::sourcePath("tests/data/preset.json")).value();
        const std::tuple<const char*, const char*, const char*> faults[] = {
            {"\"version\": 1", "\"version\": 2", "newer Signalbox"},
            {"\"units\":", "\"units\"", "not valid JSON"},
            {"aLimiterThreshold.4", "aMixerFadeNow.3", "not a setting"},
            {"aLimiterThreshold.4", "aLimiterThreshold.8", "one of the \"blocks\""},
            {"-20000", "\"off\"", "aMixerInputLevel.3.2"},
            {"\"block\": 1", "\"block\": 0", "Input 3.1"},
            {"\"importance\": 200", "\"importance\": 256", "importance"},
            {"signalbox-preset", "signalbox-site", "another kind"}};
        for (const auto& [from, to, words] : faults) {
            const QByteArray bad = QByteArray(good).replace(from, to);
            QVERIFY(writeFile(path, bad));
            const auto loaded = Preset::load(path);
            QVERIFY2(!loaded && loaded.error().contains(words), to);
            QVERIFY(!sample.save(path) && readFile(path).value() == bad);
        }
    }

    void theCommandLineSavesComparesAndRecalls()
    {
        test::Server server(
            test::builtProgram("signalboxctl"),
            {"serve", test::sourcePath("tests/data/annex-e.json"), "--port", "0", "--no-audio", "--json"});
        const QString unit =
            QJsonDocument::fromJson(server.awaitOutput("\n").toUtf8())["units"][0]["address"].toString();
        const QString path = m_folder.filePath("show.json");
        const auto preset = [&](const QString& action, const QString& community = "public") {
            return test::signalboxctl({"preset", action, path, unit, "-c", community, "-t", "20", "--json"});
        };
        QCOMPARE(preset("diff").status, 2);
        QCOMPARE(preset("save").status, 0);
        QCOMPARE(preset("diff").status, 0);
        QCOMPARE(test::signalboxctl({"set", unit, "aMixerInputLevel.3.2=-6dB", "-c", "operator", "-t", "20"})
                     .status,
                 0);
        const test::Finished diff = preset("diff");
        QCOMPARE(diff.status, 1);
        QCOMPARE(
            diff.json()["differences"].toArray(),
            (QJsonArray{QJsonObject{
                {"unit", unit}, {"object", "aMixerInputLevel.3.2"}, {"live", -600}, {"preset", -20000}}}));
        QCOMPARE(preset("recall").status, 1);
        QCOMPARE(preset("recall", "operator").status, 0);
        QCOMPARE(preset("diff").status, 0);
        QCOMPARE(preset("load").status, 2);
    }
};

QTEST_GUILESS_MAIN(PresetTest)
#include "PresetTest.moc"
