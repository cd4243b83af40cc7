#include "model/audio/Tap.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/gui/journeys/Person.h"

#include <QTest>

#include <algorithm>
#include <cmath>

using namespace signalbox;
using namespace signalbox::standard;
using namespace std::chrono_literals;

namespace {

/// Hears the left channel at a block of a reference unit.
class Ear {
public:
    Ear(reference::Plant& plant, const QString& unit, BlockId block)
        : m_tap(plant.tap(plant.unitNamed(unit).value(), {block}, 10).value())
    {
    }

    std::vector<float> heard() const
    {
        std::vector<std::vector<float>> channels;
        m_tap->read(channels);
        return channels.at(0);
    }

private:
    std::shared_ptr<audio::Tap> m_tap;
};

double peakDbfs(const std::vector<float>& samples)
{
    return 20 *
           std::log10(std::abs(std::ranges::max(samples, {}, [](float each) { return std::abs(each); })));
}

/// Whether `arrived` is `sent` and nothing else, after the 10 ms that a call takes.
bool carriesOnly(const std::vector<float>& arrived, const std::vector<float>& sent)
{
    constexpr std::ptrdiff_t latency = 480;
    return peakDbfs(sent) > -40 &&
           std::equal(arrived.begin() + latency, arrived.end(), sent.begin(),
                      [](float one, float other) { return std::abs(one - other) < 1e-6F; });
}

} // namespace

/// The task guides of the manual, step by step. Change the two together.
class JourneyTest : public QObject {
    Q_OBJECT

private slots:
    void anEngineerFindsTheSilenceAndLinesUpThePath()
    {
        test::Person engineer;
        engineer.click("Find a fault in it");
        QVERIFY(engineer.sees("Silence: FM transmitter / Loss of programme"));
        const Ear exciter(engineer.plant(), "FM transmitter", {20});
        engineer.click("Alarms");
        engineer.click("Trace");
        QVERIFY(engineer.sees("Silent from Playout: Sustaining player is stopped."));
        QVERIFY(peakDbfs(exciter.heard()) < -90);
        engineer.click("Hide");
        engineer.wait(3s);
        engineer.takePicture("engineer");

        engineer.click("Line up");
        engineer.choose("From", "Continuity / Line-up tone");
        QVERIFY(engineer.sees("Continuity / FM selector, input 4 is off, so the test signal stops there."));
        engineer.clickItem("Signal path", "FM selector");
        engineer.click("Line-up tone");
        QVERIFY(engineer.sees("Signal reaches FM transmitter / Loss of programme"));

        engineer.click("Line up");
        QVERIFY(engineer.sees("can also reach Continuity / FM programme, Continuity / Mono loudspeaker."));
        QVERIFY(engineer.sees("Only closed faders keep it from 2 other outputs."));
        engineer.click("Loudest");
        engineer.press(Qt::Key_A, Qt::ControlModifier);
        engineer.type("-12");
        engineer.click("Run");
        QVERIFY(engineer.sees("Gain is +4.00 dB on both channels"));
        engineer.searchFor("deviation limiter");
        engineer.click("Make-up gain");
        engineer.type("0");
        engineer.press(Qt::Key_Return);
        engineer.click("Loopback");
        engineer.click("Run");
        QVERIFY(engineer.sees("PASS"));
        const Ear linedUp(engineer.plant(), "FM transmitter", {20});
        engineer.wait(500ms);
        QVERIFY(std::abs(peakDbfs(linedUp.heard()) + 18) < 0.05);

        engineer.clickItem("Signal path", "FM selector");
        engineer.click("Studio 1 desk / Programme");
        engineer.click("End trace");
        engineer.click("Alarms");
        engineer.click("Acknowledge all");
        QVERIFY(!engineer.hasAlarms());

        const ObjectStore transmitter = engineer.heldBy("FM transmitter");
        QVERIFY(transmitter.get(obj::aLimiterGainMakeup({11})) == Level::unity());
        QVERIFY(transmitter.get(obj::aLimiterThreshold({11})) == Level{-1000});
        const ObjectStore continuity = engineer.heldBy("Continuity");
        for (const int input : {1, 2, 3, 4})
            QVERIFY(continuity.get(obj::aMixerInputLevel({10}, input)) ==
                    (input == 1 ? Level::unity() : Level::off()));
        const Ear studio(engineer.plant(), "Studio 1 desk", {30});
        const Ear onAir(engineer.plant(), "Continuity", {20});
        engineer.wait(1s);
        QVERIFY(carriesOnly(onAir.heard(), studio.heard()));
    }

    void anOperatorTakesTheNewsBoothToAirAndCrossFades()
    {
        test::Person person;
        person.click("Open the demo");
        QVERIFY(person.sees("13 units"));
        person.choose("Role", "Operator");
        person.click("Routing");
        person.click("Lists");
        person.click("Filter sources");
        person.type("news");
        person.click("Filter destinations");
        person.type("studio 2");
        person.clickItem("Sources", "News (Centre)");
        person.clickItem("Destinations", "CD rate converter");
        QVERIFY(person.sees("That input is open, so it will be heard at once."));
        person.clickItem("Destinations", "Main mix, input 3");
        QVERIFY(person.sees("That input is off, so it will not be heard yet."));
        person.click("Take");
        QVERIFY(person.sees("Taken"));

        person.click("Open the mixer");
        person.click("Next level of Presenter pan");
        for (const char* level : {"off", "off"}) {
            person.type(level);
            person.press(Qt::Key_Return);
        }
        person.type("0"); // Leaving the field sends it too.
        person.click("Fade time");
        QVERIFY(person.sees("Next fade: Presenter pan out, CD rate converter out, News to 0.0 dB."));
        person.type("2s");
        person.press(Qt::Key_Return);
        person.wait(1s);
        person.takePicture("operator");
        QVERIFY(person.heldBy("Studio 2 desk").get(obj::aMixerInputLevel({20}, 3)) == Level::off());

        person.click("Fade to next");
        QVERIFY(person.sees("Fading…"));
        const Ear booth(person.plant(), "News booth", {20});
        const Ear mix(person.plant(), "Studio 2 desk", {20});
        person.wait(1s);
        QVERIFY(!carriesOnly(mix.heard(), booth.heard()));
        QVERIFY(person.sees("Fade to next"));
        const Ear boothAfter(person.plant(), "News booth", {20});
        const Ear mixAfter(person.plant(), "Studio 2 desk", {20});
        person.wait(2s);
        QVERIFY(carriesOnly(mixAfter.heard(), boothAfter.heard()));

        person.click("Prepare to fade back");
        QVERIFY(person.sees("Presenter pan to -2.0 dB, CD rate converter to -6.0 dB, News out."));
        person.click("Fade to next");
        person.wait(2s);
        const ObjectStore desk = person.heldBy("Studio 2 desk");
        QVERIFY(desk.get(obj::aMixerFadeDuration({20})) == 2000);
        QVERIFY(desk.get(obj::aMixerInputLevel({20}, 1)) == Level{-200});
        QVERIFY(desk.get(obj::aMixerInputLevel({20}, 2)) == Level{-600});
        QVERIFY(desk.get(obj::aMixerInputLevel({20}, 3)) == Level::off());
    }

    void aSupervisorRenamesPortsAndSetsASilenceAlarm()
    {
        test::Person supervisor;
        supervisor.click("Open the demo");
        QVERIFY(supervisor.sees("13 units"));
        supervisor.chooseFromMenu("Edit", "Port names…");
        supervisor.click("Filter");
        supervisor.type("outside lines");
        supervisor.press(Qt::Key_Return);
        supervisor.clickItem("Port names", "Outside broadcast");
        for (const char* name : {"Stadium", "Phone-in", "Town hall"}) {
            supervisor.type(name);
            supervisor.press(Qt::Key_Return);
        }
        supervisor.takePicture("supervisor");
        QVERIFY(supervisor.heldBy("Outside lines").get(obj::aPortName({1})) == "Outside broadcast");
        supervisor.click("Apply 3 changes");
        QVERIFY(supervisor.sees("Confirmed"));
        supervisor.click("Close");

        supervisor.click("Alarms");
        supervisor.click("Alarm blocks");
        supervisor.click("Filter");
        supervisor.type("loss of programme");
        supervisor.click("Select all");
        for (const auto& [field, value] :
             {std::pair("Threshold", "-40"), {"Warn after", "5"}, {"Fail after", "15"}}) {
            supervisor.click(field);
            supervisor.type(value);
        }
        supervisor.press(Qt::Key_Return);
        QVERIFY(supervisor.sees("Confirmed"));

        supervisor.searchFor("town hall");
        supervisor.click("Watch from this terminal");
        QVERIFY(supervisor.sees("An alarm is raised after 15 s below -50.0 dB"));
        QVERIFY(supervisor.sees("Silence (terminal): Outside lines / Town hall"));

        const ObjectStore lines = supervisor.heldBy("Outside lines");
        QVERIFY(lines.get(obj::aPortName({1})) == "Stadium");
        QVERIFY(lines.get(obj::aPortName({2})) == "Phone-in");
        QVERIFY(lines.get(obj::aPortName({3})) == "Town hall");
        QVERIFY(lines.get(obj::aPortName({30})) == "Outside source");
        for (const char* name : {"FM transmitter", "DAB encoder"}) {
            const ObjectStore unit = supervisor.heldBy(name);
            QVERIFY(unit.get(obj::alaThreshold({10})) == Level{-4000});
            QVERIFY(unit.get(obj::alaWarningTime({10})) == 5);
            QVERIFY(unit.get(obj::alaFailureTime({10})) == 15);
        }
        QVERIFY(supervisor.heldBy("Continuity").get(obj::alaThreshold({12})) == Level{-4500});
    }
};

QTEST_MAIN(JourneyTest)
#include "JourneyTest.moc"
