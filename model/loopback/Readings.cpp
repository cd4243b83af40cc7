#include "model/loopback/Verdict.h"
#include "model/standard/Locale.h"

#include <QCoreApplication>

#include <cmath>
#include <functional>

namespace signalbox::loopback {
namespace {

using audio::analysis::ChannelMeasurement;

/// Builds the table a row at a time. A figure is judged as it is shown, so the two never disagree.
class ReadingTable {
    Q_DECLARE_TR_FUNCTIONS(ReadingTable)

public:
    ReadingTable(const Run& run, const Limits& limits) : m_run(run), m_limits(limits) {}

    std::vector<MeasureRow> build()
    {
        addSource();
        addLevels();
        addPurity();
        addTiming();
        addIntegrity();
        return std::move(m_rows);
    }

private:
    static Standing standingOf(bool passes) { return passes ? Standing::Pass : Standing::Fail; }

    /// `excess` turns the figure into what the limit bounds.
    static Reading measured(double value, int decimals, const QString& pattern, std::optional<double> limit,
                            const std::function<double(double)>& excess = std::identity())
    {
        const double shown = asShown(value, decimals);
        return {pattern.arg(signedFigure(value, decimals)), shown,
                limit ? standingOf(excess(shown) <= *limit + 1e-9) : Standing::Unchecked};
    }

    static QString worded(std::optional<double> limit, const QString& pattern)
    {
        return limit ? pattern.arg(standard::localNumber(*limit)) : QString();
    }

    static double magnitude(double value) { return std::abs(value); }

    void add(Measure measure, const QString& name, const QString& unit, const QString& limit,
             const std::function<Reading(const ChannelMeasurement&)>& read)
    {
        MeasureRow& row = m_rows.emplace_back(MeasureRow{measure, name, unit, limit});
        for (const auto& channel : m_run.measurement.channels)
            row.readings.push_back(channel ? read(*channel) : Reading{});
    }

    void addSource()
    {
        const int sent = m_run.measurement.stimulus.channels;
        MeasureRow& row =
            m_rows.emplace_back(MeasureRow{Measure::Source, tr("Carries"), {}, tr("Its own channel")});
        for (int index = 0; index < m_run.channelCount(); ++index) {
            const ChannelMeasurement* channel = m_run.channel(index);
            Reading& reading = row.readings.emplace_back(Reading{tr("No signal")});
            if (channel)
                reading = {channelTitle(channel->source, sent), channel->source + 1};
            // An output that is wider than the input may do as it likes with its further channels.
            if (index < sent)
                reading.standing = standingOf(channel && channel->source == index);
        }
    }

    void addLevels()
    {
        const double expected = m_limits.gainDb.value_or(0);
        add(Measure::Gain, tr("Gain"), tr("dB"),
            worded(m_limits.gainToleranceDb, tr("%1 ±%2 dB").arg(standard::localNumber(expected))),
            [&](const ChannelMeasurement& channel) {
                return measured(channel.gainDb, 2, tr("%1 dB"), m_limits.gainToleranceDb,
                                [&](double gain) { return std::abs(gain - expected); });
            });
        add(Measure::Response, tr("Response"), tr("dB"), worded(m_limits.responseToleranceDb, tr("±%1 dB")),
            [&](const ChannelMeasurement& channel) {
                return measured(worstResponse(channel, m_limits).y, 2, tr("%1 dB"),
                                m_limits.responseToleranceDb, magnitude);
            });
    }

    void addPurity()
    {
        add(Measure::Thdn, tr("THD+N"), tr("dB"), worded(m_limits.thdnDb, tr("≤ %1 dB")),
            [&](const ChannelMeasurement& channel) {
                return measured(channel.thdnDb, 1, tr("%1 dB"), m_limits.thdnDb);
            });
        add(Measure::Noise, tr("Noise"), tr("dBFS"), worded(m_limits.noiseDbfs, tr("≤ %1 dBFS")),
            [&](const ChannelMeasurement& channel) {
                Reading reading = measured(channel.noiseDbfs, 1, tr("%1 dBFS"), m_limits.noiseDbfs);
                if (channel.noiseDbfs <= audio::analysis::silenceDb)
                    reading.text = tr("Digital silence");
                return reading;
            });
        add(Measure::Crosstalk, tr("Crosstalk"), tr("dB"), worded(m_limits.crosstalkDb, tr("≤ %1 dB")),
            [&](const ChannelMeasurement& channel) {
                Reading reading = measured(channel.crosstalkDb, 1, tr("%1 dB"), m_limits.crosstalkDb);
                // Further down, the figure is only the rounding of the stimulus.
                constexpr int faintestDb = -150;
                if (channel.crosstalkDb < faintestDb)
                    reading.text = tr("< %1 dB").arg(faintestDb);
                return channel.intruder ? reading : Reading{};
            });
    }

    void addTiming()
    {
        const ChannelMeasurement& first = *m_run.channel(referenceChannel(m_run));
        const auto upright = [](const ChannelMeasurement& channel) {
            return channel.phaseDegrees - (channel.inverted ? 180 : 0);
        };
        add(Measure::Polarity, tr("Polarity"), {}, tr("Normal"), [](const ChannelMeasurement& channel) {
            return Reading{
                channel.inverted ? tr("Inverted") : tr("Normal"), {}, standingOf(!channel.inverted)};
        });
        add(Measure::Phase, tr("Relative phase"), tr("degrees"), worded(m_limits.phaseDegrees, tr("±%1°")),
            [&](const ChannelMeasurement& channel) {
                const double difference = std::remainder(upright(channel) - upright(first), 360);
                return &channel == &first
                           ? Reading{}
                           : measured(difference, 1, tr("%1°"), m_limits.phaseDegrees, magnitude);
            });
        const bool rough = m_run.timing == Timing::SoundCard;
        add(Measure::Latency, tr("Latency"), tr("ms"), worded(m_limits.latencyMs, tr("≤ %1 ms")),
            [&](const ChannelMeasurement& channel) {
                const int decimals = rough ? 0 : 2;
                Reading reading =
                    measured(m_run.milliseconds(channel.latencySamples), decimals, "%1", m_limits.latencyMs);
                reading.text =
                    (rough ? tr("About %1 ms") : tr("%1 ms")).arg(figure(*reading.value, decimals));
                return reading;
            });
        add(Measure::LatencyInSamples, tr("In samples"), tr("samples"), {},
            [&](const ChannelMeasurement& channel) {
                return rough ? Reading{}
                             : Reading{standard::localNumber(channel.latencySamples), channel.latencySamples};
            });
        add(Measure::Skew, tr("Relative delay"), tr("samples"),
            worded(m_limits.skewSamples, tr("±%1 samples")), [&](const ChannelMeasurement& channel) {
                return &channel == &first ? Reading{}
                                          : measured(channel.latencySamples - first.latencySamples, 2,
                                                     tr("%1 samples"), m_limits.skewSamples, magnitude);
            });
    }

    void addIntegrity()
    {
        add(Measure::Compression, tr("Compression"), tr("dB"), worded(m_limits.compressionDb, tr("≤ %1 dB")),
            [&](const ChannelMeasurement& channel) {
                Reading reading = measured(channel.compressionDb, 2, "%1", m_limits.compressionDb, magnitude);
                reading.text =
                    channel.clipped ? tr("Clipped") : tr("%1 dB").arg(figure(channel.compressionDb, 2));
                if (channel.clipped && m_limits.compressionDb)
                    reading.standing = Standing::Fail;
                return reading;
            });
        add(Measure::Dropouts, tr("Dropouts"), {}, worded(m_limits.dropouts, tr("≤ %1")),
            [&](const ChannelMeasurement& channel) {
                Reading reading =
                    measured(static_cast<double>(channel.dropouts.size()), 0, "%1", m_limits.dropouts);
                reading.text = QString::number(channel.dropouts.size());
                return reading;
            });
        add(Measure::Transparency, tr("Bit-transparent"), {}, m_limits.bitTransparent ? tr("Yes") : QString(),
            [&](const ChannelMeasurement& channel) {
                return Reading{channel.bitTransparent ? tr("Yes") : tr("No"),
                               {},
                               m_limits.bitTransparent ? standingOf(channel.bitTransparent)
                                                       : Standing::Unchecked};
            });
    }

    const Run& m_run;
    const Limits& m_limits;
    std::vector<MeasureRow> m_rows;
};

} // namespace

std::vector<MeasureRow> readAgainstLimits(const Run& run, const Limits& limits)
{
    return run.measurement.hasSignal() ? ReadingTable(run, limits).build() : std::vector<MeasureRow>();
}

audio::analysis::Point worstResponse(const ChannelMeasurement& channel, const Limits& limits)
{
    audio::analysis::Point worst{1000, 0};
    for (const audio::analysis::Point point : channel.response) {
        const bool inBand = point.x >= limits.responseFromHz.value_or(point.x) &&
                            point.x <= limits.responseToHz.value_or(point.x);
        if (inBand && std::abs(point.y) > std::abs(worst.y))
            worst = point;
    }
    return worst;
}

int referenceChannel(const Run& run)
{
    int index = 0;
    while (index + 1 < run.channelCount() && !run.channel(index))
        ++index;
    return index;
}

} // namespace signalbox::loopback
