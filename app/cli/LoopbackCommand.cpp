#include "app/cli/Command.h"
#include "app/cli/Commands.h"
#include "app/cli/LiveTest.h"
#include "model/io/sound/Cards.h"
#include "model/loopback/Files.h"
#include "model/loopback/adapters/ReportFile.h"

#include <QFileInfo>
#include <QJsonArray>

#include <algorithm>
#include <array>

namespace signalbox::app {
namespace {

using namespace loopback;

class LoopbackCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(LoopbackCommand)

public:
    void declare(Arguments& arguments) override
    {
        m_live.declare(arguments);
        arguments.flag("--list-devices", m_listDevices, tr("List the sound devices"));
        arguments.option("--write-stimulus", "FILE.wav", m_stimulusPath,
                         tr("Write the test signal, to play elsewhere"));
        arguments.option("--recording", "FILE", m_recordingPath, tr("Measure a recording of that signal"));
        arguments.option("--channels", "N", m_channels, 1, audio::analysis::StimulusSpec::mostChannels,
                         tr("Of the stimulus for a card or a file (default: 2, or the recording's)"));
        arguments.option("--rate", "HZ", m_rate, 8000, 192000,
                         tr("The same (default: 48000, or the recording's)"));
        arguments.option("--bits", "N", m_bits, 16, 24, tr("The stimulus's word length (default: 24)"));
        arguments.option("--tone", "HZ", m_tone, 997, 1000, tr("The line-up tone (default: 997)"));
        arguments.option("--loud", "DBFS", m_loud, -12, 0,
                         tr("The tone that shows up limiters (default: -3)"));
        arguments.option("--limits", "SET|FILE", m_limitSet,
                         tr("digital (default), transparent, analogue, or a JSON file or report"));
        arguments.option("--limit", "NAME=VALUE", m_limitChanges,
                         tr("Change one, as in gainDb=-6 or noiseDbfs=off"));
        arguments.option("--compare", "FILE.json", m_earlierPath,
                         tr("Say what has changed since this report"));
        arguments.option("--report", "FILE", m_reportPaths,
                         tr("Save a .pdf, .csv or .json report; may be repeated"));
    }

    bool draws() const override
    {
        return std::ranges::any_of(m_reportPaths,
                                   [](const QString& path) { return reportKindOf(path) == ReportKind::Pdf; });
    }

    Ending run(const Console& console) override
    {
        Console::quietenQt();
        const std::array modes{m_live.isWanted(), m_listDevices, m_stimulusPath.has_value(),
                               m_recordingPath.has_value()};
        if (std::ranges::count(modes, true) != 1)
            return stop(
                ExitStatus::BadInput,
                tr("Give one kind of ends: --network or --demo with --in and --out; --play and --record; "
                   "--write-stimulus; or --recording."));
        if (m_listDevices)
            return listDevices(console);
        if (m_stimulusPath)
            return writeFile(console);

        // Whatever can be wrong with the arguments is found before the network is touched.
        auto report = emptyReport();
        if (!report)
            return stop(ExitStatus::BadInput, report.error());
        if (m_recordingPath) {
            auto measured = analyseRecording(stimulus(0, 0), *m_recordingPath);
            if (!measured)
                return stop(ExitStatus::BadInput, measured.error());
            report->run = std::move(*measured);
            return present(console, *report, {});
        }
        const auto outcome = m_live.run(console, stimulus(2, 48000));
        if (!outcome || !*outcome)
            return outcome ? Ending() : tl::unexpected(outcome.error());
        const auto& [run, cancelled, notRestored] = **outcome;
        if (!run)
            return stop(ExitStatus::Failed, (QStringList{run.error()} + notRestored).join(u' '));
        report->run = *run;
        return present(console, *report, notRestored);
    }

private:
    audio::analysis::StimulusSpec stimulus(int channels, int rate) const
    {
        const audio::analysis::StimulusSpec usual;
        return {m_channels.value_or(channels), m_rate.value_or(rate), m_bits.value_or(usual.bitDepth),
                m_tone.value_or(usual.toneHz), m_loud.value_or(usual.loudDbfs)};
    }

    Result<Report> emptyReport() const
    {
        Report report;
        auto sound = loadLimits(m_limitSet.value_or("digital")).map([&](const Limits& limits) {
            report.limits = limits;
        });
        for (const QString& change : m_limitChanges)
            sound = sound.and_then([&] { return report.limits.set(change); });
        if (sound && m_earlierPath)
            sound = loadRun(*m_earlierPath).map([&](const Run& run) { report.earlier = run; });
        for (const QString& path : m_reportPaths) {
            sound = sound.and_then([&] { return reportKindOf(path).map([](ReportKind) {}); });
            if (const QString folder = QFileInfo(path).path(); sound && !QFileInfo(folder).isDir())
                return failure(tr("Cannot write %1: there is no folder %2.").arg(path, folder));
        }
        return sound.and_then([&] { return report.limits.check(); }).map([&] { return report; });
    }

    Ending present(const Console& console, const Report& report, const QStringList& notRestored) const
    {
        if (console.json) {
            QJsonObject json = report.toJson(Report::Curves::Without);
            json["steps"] = QJsonArray::fromStringList(m_live.steps());
            json["notRestored"] = QJsonArray::fromStringList(notRestored);
            Console::printJson(json);
        } else {
            Console::print(report.toText());
        }
        for (const QString& sentence : notRestored)
            Console::warn(sentence);
        for (const QString& path : m_reportPaths) {
            if (const auto saved = saveReport(report, path); !saved)
                return stop(ExitStatus::BadInput, saved.error());
        }
        return report.verdict().passed() && notRestored.isEmpty() ? Ending() : stop(ExitStatus::Failed);
    }

    Ending writeFile(const Console& console) const
    {
        if (const auto written = writeStimulus(stimulus(2, 48000), *m_stimulusPath); !written)
            return stop(ExitStatus::BadInput, written.error());
        if (console.json)
            Console::printJson({{"file", *m_stimulusPath}, {"seconds", audio::analysis::timeline::length}});
        else
            Console::print(
                tr("Wrote %1. Play it into the path, record the far end, and give that to --recording.")
                    .arg(*m_stimulusPath));
        return {};
    }

    static Ending listDevices(const Console& console)
    {
        QJsonObject json;
        std::vector<QStringList> rows;
        for (const auto& [option, devices] : {std::pair("play", io::soundCards(io::Side::Playback)),
                                              std::pair("record", io::soundCards(io::Side::Capture))}) {
            QJsonArray list;
            for (const io::Card& device : devices) {
                list << QJsonObject{{"id", device.id}, {"name", device.name}};
                rows.push_back({QString("--") + option, device.id, device.name});
            }
            json[QLatin1String(option)] = list;
        }
        if (console.json)
            Console::printJson(json);
        else
            Console::printTable(rows);
        return rows.empty() ? stop(ExitStatus::Failed, tr("This computer has no sound card.")) : Ending();
    }

    LiveTest m_live;
    bool m_listDevices = false;
    std::optional<QString> m_stimulusPath;
    std::optional<QString> m_recordingPath;
    std::optional<int> m_channels;
    std::optional<int> m_rate;
    std::optional<int> m_bits;
    std::optional<double> m_tone;
    std::optional<double> m_loud;
    std::optional<QString> m_limitSet;
    QStringList m_limitChanges;
    std::optional<QString> m_earlierPath;
    QStringList m_reportPaths;
};

} // namespace

std::unique_ptr<Command> makeLoopbackCommand()
{
    return std::make_unique<LoopbackCommand>();
}

} // namespace signalbox::app
