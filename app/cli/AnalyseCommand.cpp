#include "app/cli/Command.h"
#include "app/cli/Commands.h"
#include "model/loopback/Files.h"

#include <QJsonArray>

#include <algorithm>
#include <cmath>

namespace signalbox::app {
namespace {

class AnalyseCommand final : public Command {
    Q_DECLARE_TR_FUNCTIONS(AnalyseCommand)

public:
    void declare(Arguments& arguments) override
    {
        arguments.positional("FILE", m_path,
                             tr("A sound file with a steady tone in it: WAV, FLAC, AIFF and others"));
    }

    Ending run(const Console& console) override
    {
        const auto tones = loopback::analyseTones(m_path);
        if (!tones)
            return stop(ExitStatus::BadInput, tones.error());

        QJsonArray channels;
        std::vector<QStringList> rows{{QString(), tr("Frequency"), tr("Peak"), tr("THD+N")}};
        for (const auto& tone : *tones) {
            const QString title =
                loopback::channelTitle(static_cast<int>(channels.size()), static_cast<int>(tones->size()));
            const auto number = [&](double audio::analysis::Tone::* member) {
                return tone ? QJsonValue(std::round(*tone.*member * 1e4) / 1e4) : QJsonValue();
            };
            channels << QJsonObject{{"signal", tone.has_value()},
                                    {"frequencyHz", number(&audio::analysis::Tone::frequencyHz)},
                                    {"peakDbfs", number(&audio::analysis::Tone::peakDbfs)},
                                    {"thdnDb", number(&audio::analysis::Tone::thdnDb)}};
            if (tone)
                rows.push_back({title, tr("%1 Hz").arg(loopback::figure(tone->frequencyHz, 2)),
                                tr("%1 dBFS").arg(loopback::figure(tone->peakDbfs, 2)),
                                tr("%1 dB").arg(loopback::figure(tone->thdnDb, 1))});
            else
                rows.push_back({title, tr("no tone")});
        }
        const bool heard = std::ranges::any_of(*tones, [](const auto& tone) { return tone.has_value(); });
        if (console.json)
            Console::printJson({{"channels", channels}});
        else if (heard)
            Console::printTable(rows);
        if (!heard)
            return stop(ExitStatus::Failed, tr("No signal returned: there is no tone in %1.").arg(m_path));
        return {};
    }

private:
    QString m_path;
};

} // namespace

std::unique_ptr<Command> makeAnalyseCommand()
{
    return std::make_unique<AnalyseCommand>();
}

} // namespace signalbox::app
