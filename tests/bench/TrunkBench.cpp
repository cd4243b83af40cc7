#include "model/audio/PeakMeter.h"
#include "model/io/Outside.h"
#include "model/standard/JsonFile.h"
#include "tests/bench/Benches.h"
#include "tests/bench/Child.h"
#include "tests/bench/LossyPath.h"
#include "tests/support/JackServer.h"
#include "tests/support/Paths.h"

#include <QJsonArray>
#include <QTemporaryDir>

#include <cmath>
#include <numbers>

namespace signalbox::bench {

namespace {

using namespace std::chrono_literals;

constexpr int jackRate = 48000;
constexpr int jackPeriod = 1024;
constexpr double toneStep = 2 * std::numbers::pi * 997 / jackRate;

/// A JACK client that sends a tone, and records what comes back.
class Probe {
public:
    Probe(const QStringList& feeds, const QStringList& hears, int seconds)
        : heard(static_cast<std::size_t>(hears.size()),
                std::vector<float>(static_cast<std::size_t>(seconds * jackRate)))
    {
        io::DeviceSettings settings{.name = "probe"};
        for (const QString& port : hears)
            settings.jackInputs.push_back({"in" + QString::number(settings.jackInputs.size()), port});
        for (const QString& port : feeds)
            settings.jackOutputs.push_back({"out" + QString::number(settings.jackOutputs.size()), port});
        m_device =
            io::thisComputer().openDevice(settings, [this](const audio::Period& period) { run(period); });
        require(m_device->status().rate == jackRate, m_device->status().problem);
    }

    /// Ends the recording.
    void stop() { m_device.reset(); }
    double overruns() const { return static_cast<double>(m_device->status().lostFrames) / jackPeriod; }

    std::vector<std::vector<float>> heard;
    std::atomic<std::size_t> frames{0};
    /// The tone begins at this frame.
    std::atomic<std::size_t> toneFrom{0};

private:
    void run(const audio::Period& period)
    {
        for (std::size_t index = 0, frame = frames; index < period.frames; ++index, ++frame) {
            const auto sample =
                frame < toneFrom
                    ? 0.0F
                    : static_cast<float>(0.5 * std::cos(toneStep * static_cast<double>(frame - toneFrom)));
            for (float* output : period.outputs)
                output[index] = sample;
            for (std::size_t channel = 0; channel < heard.size() && frame < heard[channel].size(); ++channel)
                heard[channel][frame] = period.inputs[channel][index];
        }
        frames += period.frames;
    }

    std::unique_ptr<io::SoundDevice> m_device;
};

/// `serve`, with one unit whose JACK client has its name.
class Computer {
public:
    /// Each of its ports, numbered from 1, has so many channels on JACK.
    Computer(const QString& name, const QString& trunks, bool sends, int ports = 1, int channels = 2)
        : child(test::builtProgram("signalboxctl"), {"serve", writeFile(name, trunks, sends, ports, channels),
                                                     "--port", "0", "--client", name, "--json"})
    {
        require(child.process().waitForReadyRead(60'000), "A unit did not start.");
        address = standard::parseJsonObject(child.process().readLine())
                      .value_or(QJsonObject())
                      .value("units")[0]["address"]
                      .toString();
    }

    void take(const Computer& source, int port = 1) const
    {
        const QString block = QString::number(port);
        const QStringList command{"take", address,        block, "--from",  source.address,
                                  block,  "--remembered", "-c",  "operator"};
        const Stopwatch watch;
        while (test::signalboxctl(command).status != 0)
            require(watch.seconds() < 30, "A call could not be made.");
    }

private:
    QString writeFile(const QString& name, const QString& trunks, bool sends, int ports, int channels) const
    {
        QJsonObject objects{{"unitName.0", name}};
        QJsonObject devices;
        QJsonObject counts;
        for (int port = 1; port <= ports; ++port) {
            const QString block = QString::number(port);
            objects["aPortDirection." + block] = sends ? 1 : 2;
            devices[block] = QJsonObject{{"jack", 'p' + block}};
            counts[block] = channels;
        }
        const QJsonObject unit{{"objects", objects},
                               {"devices", devices},
                               {"channels", counts},
                               {"trunks", standard::parseJsonObject('{' + trunks.toUtf8() + '}').value()}};
        const QJsonObject file{{"format", "signalbox-network"}, {"version", 1}, {"units", QJsonArray{unit}}};
        require(standard::writeFile(m_folder.filePath("unit.json"), QJsonDocument(file).toJson()).has_value(),
                "Cannot write a file.");
        return m_folder.filePath("unit.json");
    }

    QTemporaryDir m_folder;

public:
    Child child;
    QString address;
};

QString trunkKey(int block, const char* end, quint16 port, int latency = 40)
{
    return QString(R"("%1": {"%2": "127.0.0.1:%3", "latency": %4})")
        .arg(block)
        .arg(end)
        .arg(port)
        .arg(latency);
}

QStringList zitaSender(quint16 port, int channels)
{
    return {"--jname",   "zita-in",
            "--jserv",   qEnvironmentVariable("JACK_DEFAULT_SERVER"),
            "--chan",    QString::number(channels),
            "127.0.0.1", QString::number(port)};
}

QStringList zitaReceiver(quint16 port, int channels, int buffer)
{
    return {"--jname",   "zita-out",
            "--jserv",   qEnvironmentVariable("JACK_DEFAULT_SERVER"),
            "--chan",    "1-" + QString::number(channels),
            "--buff",    QString::number(buffer),
            "127.0.0.1", QString::number(port)};
}

/// Places where a sample does not follow from the two before it. Those within a millisecond count as one.
double breaksIn(std::span<const float> tone)
{
    require(audio::peakOf(tone) > 0.4F, "No tone came through.");
    int breaks = 0;
    std::size_t quietFrom = 0;
    for (std::size_t frame = 2; frame < tone.size(); ++frame) {
        if (std::abs(tone[frame] - 2 * std::cos(toneStep) * tone[frame - 1] + tone[frame - 2]) > 0.002)
            breaks += frame >= std::exchange(quietFrom, frame + jackRate / 1000) ? 1 : 0;
    }
    return breaks;
}

void measureLoss(Report& report)
{
    const quint16 ours = test::freePort();
    const quint16 theirs = test::freePort();
    const LossyPath ourPath(ours, 0.05);
    const LossyPath theirPath(theirs, 0.05);
    const Computer studio("studio", trunkKey(90, "call", ourPath.port(), 120), true);
    const Computer mast("mast", trunkKey(90, "listen", ours, 120), false);
    const Child sender("zita-j2n", zitaSender(theirPath.port(), 2));
    const Child receiver("zita-n2j", zitaReceiver(theirs, 2, 120));
    mast.take(studio);
    Probe probe({"studio:p1_1", "studio:p1_2", "zita-in:in_1", "zita-in:in_2"},
                {"mast:p1_1", "zita-out:out_1"}, 70);
    std::this_thread::sleep_for(10s);
    const double overrunsBefore = probe.overruns();
    while (probe.frames < probe.heard[0].size())
        std::this_thread::sleep_for(100ms);
    const double overruns = probe.overruns() - overrunsBefore;
    probe.stop();
    const double zita = breaksIn(std::span(probe.heard[1]).last(std::size_t{60} * jackRate));
    report.note("Breaks in a minute with 5% loss, by zita-njbridge", zita, "");
    report.atMost("  by a trunk", breaksIn(std::span(probe.heard[0]).last(std::size_t{60} * jackRate)), "",
                  zita / 100);
    report.note("  (overruns of the JACK server meanwhile)", overruns, "");
}

void measureLoad(Report& report, int ports, int channels)
{
    const quint16 port = test::freePort();
    const Computer studio("studio", trunkKey(90, "call", port), true, ports, channels);
    const Computer mast("mast", trunkKey(90, "listen", port), false, ports, channels);
    QStringList feeds;
    for (int block = 1; block <= ports; ++block) {
        mast.take(studio, block);
        for (int channel = 1; channel <= channels; ++channel)
            feeds << QString("studio:p%1_%2").arg(block).arg(channel);
    }
    const Probe probe(feeds, {}, 0);
    const QString what = QString("%1 x %2 channels, ").arg(ports).arg(channels);
    for (const auto& [name, computer] : {std::pair("sending", &studio), {"receiving", &mast}}) {
        report.atMost(what + name, computer->child.loadOver(10s), "% of a core", 15);
        report.atMost("  its own memory", computer->child.peakMegabytes() - computer->child.sharedMegabytes(),
                      "MB", 60);
        report.note("  (and the JACK server's, which it maps)", computer->child.sharedMegabytes(), "MB");
    }
}

void measureZitaLoad(Report& report)
{
    const quint16 port = test::freePort();
    const Child sender("zita-j2n", zitaSender(port, 16));
    const Child receiver("zita-n2j", zitaReceiver(port, 16, 40));
    std::this_thread::sleep_for(2s);
    report.note("16 channels by zita-njbridge, sending", sender.loadOver(5s), "% of a core");
    report.note("16 channels by zita-njbridge, receiving", receiver.loadOver(5s), "% of a core");
}

void measureRing(Report& report)
{
    const std::array ports{test::freePort(), test::freePort(), test::freePort()};
    LossyPath direct(ports[0], 0);
    const Computer studio("studio",
                          trunkKey(90, "call", direct.port()) + ',' + trunkKey(91, "call", ports[1]), true);
    const Computer hub("hub", trunkKey(90, "listen", ports[1]) + ',' + trunkKey(91, "call", ports[2]), true,
                       0);
    const Computer mast("mast", trunkKey(90, "listen", ports[0]) + ',' + trunkKey(91, "listen", ports[2]),
                        false);
    std::this_thread::sleep_for(2s);
    mast.take(studio);
    Probe probe({"studio:p1_1"}, {"mast:p1_1"}, 30);
    const auto restartTone = [&] {
        const std::size_t from = probe.toneFrom = probe.frames + jackRate;
        std::this_thread::sleep_for(2s);
        return from;
    };
    const std::size_t byOneTrunk = restartTone();
    const std::size_t cut = probe.frames;
    direct.loss = 1;
    std::this_thread::sleep_for(5s);
    const std::size_t byTwoTrunks = restartTone();
    probe.stop();
    const auto millisecondsToSound = [&](std::size_t from, std::size_t skipped = 0) {
        const auto rest = std::span(probe.heard[0]).subspan(from);
        const auto sound =
            std::ranges::find_if(rest.subspan(skipped), [](float sample) { return sample > 0.25F; });
        return static_cast<double>(sound - rest.begin()) * 1000 / jackRate;
    };
    constexpr double allowance = 2000.0 * jackPeriod / jackRate + 15;
    report.atMost("Delay over one trunk of 40 ms", millisecondsToSound(byOneTrunk), "ms", 40 + allowance);
    report.atMost("Delay over two", millisecondsToSound(byTwoTrunks), "ms", 80 + allowance);
    report.atMost("A trunk in a ring is cut, to sound again", millisecondsToSound(cut, jackRate / 2) / 1000,
                  "s", 2);
}

} // namespace

void measureTrunks(Report& report)
{
    test::JackServer::choose("bench");
    qputenv("SIGNALBOX_TRUNK_KEY", "the benchmark's phrase");
    const test::JackServer jack(jackRate, jackPeriod);
    measureLoss(report);
    measureLoad(report, 8, 2);
    measureLoad(report, 1, 16);
    measureZitaLoad(report);
    measureRing(report);
}

} // namespace signalbox::bench
