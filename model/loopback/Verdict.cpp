#include "model/loopback/Verdict.h"

#include "model/audio/analysis/Response.h"
#include "model/standard/Locale.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>
#include <functional>
#include <iterator>
#include <map>
#include <set>

namespace signalbox::loopback {
namespace {

using audio::analysis::ChannelMeasurement;
using Channels = std::vector<int>;

/// Louder than this, what fills the silence is programme, and what leaks in is a mix.
constexpr double programmeDbfs = -50;
constexpr double mixDb = -20;

/// Puts the failed readings into words. Causes come first,
/// and each takes with it the readings that it explains.
class Judge {
    Q_DECLARE_TR_FUNCTIONS(Judge)

public:
    Judge(const Run& run, const Limits& limits) : m_run(run), m_limits(limits)
    {
        m_verdict.rows = readAgainstLimits(run, limits);
        for (const MeasureRow& row : m_verdict.rows) {
            for (int index = 0; index < run.channelCount(); ++index) {
                if (reading(row.measure, index).standing == Standing::Fail)
                    m_unexplained.emplace(row.measure, index);
            }
        }
    }

    Verdict pronounce(const Run* earlier)
    {
        findMixes();
        findMisplacedChannels();
        findCauses();
        findLevels();
        findTiming();
        noteClocks();
        if (earlier)
            noteChanges(*earlier);
        return std::move(m_verdict);
    }

private:
    const MeasureRow& row(Measure measure) const
    {
        return m_verdict.rows.at(static_cast<std::size_t>(measure));
    }
    const Reading& reading(Measure measure, int index) const
    {
        return row(measure).readings.at(static_cast<std::size_t>(index));
    }
    const ChannelMeasurement& at(int index) const { return *m_run.channel(index); }
    int sentCount() const { return m_run.measurement.stimulus.channels; }
    QString subject(const Channels& channels) const
    {
        return channelsAsSubject(channels, m_run.channelCount());
    }
    QString object(const Channels& channels) const
    {
        return channelsAsObject(channels, m_run.channelCount());
    }
    void find(const QString& words) { m_verdict.findings << words; }

    /// The channels that fail this measure for no reason given so far, and that fit the description.
    Channels failing(Measure measure, const std::function<bool(int)>& fits = {}) const
    {
        Channels channels;
        for (int index = 0; index < m_run.channelCount(); ++index) {
            if (m_unexplained.contains({measure, index}) && (!fits || fits(index)))
                channels.push_back(index);
        }
        return channels;
    }

    void explain(const Channels& channels, std::initializer_list<Measure> measures)
    {
        for (const int index : channels) {
            for (const Measure measure : measures)
                m_unexplained.erase({measure, index});
        }
    }

    /// The channel with the highest reading; or, where either sign is a fault, the one furthest from zero.
    int worst(Measure measure, const Channels& channels) const
    {
        const bool oneSided = measure >= Measure::Thdn && measure <= Measure::Crosstalk;
        return std::ranges::max(channels, {}, [&](int index) {
            const double value = reading(measure, index).value.value_or(0);
            return oneSided ? value : std::abs(value);
        });
    }

    /// `pattern` takes the worst reading, the channels and the limit.
    void findExcess(Measure measure, const Channels& channels, const QString& pattern)
    {
        if (!channels.empty())
            find(pattern.arg(reading(measure, worst(measure, channels)).text, object(channels),
                             row(measure).limit));
        explain(channels, {measure});
    }

    void findMixes()
    {
        using enum Measure;
        const auto mixes = [&](int index) { return m_run.channel(index) && at(index).crosstalkDb > mixDb; };
        std::set<int> mixed;
        for (const Measure measure : {Source, Crosstalk})
            std::ranges::copy(failing(measure, mixes), std::inserter(mixed, mixed.end()));
        const Channels channels(mixed.begin(), mixed.end());
        if (!channels.empty())
            find((sentCount() == 2 ? tr("Left and right are mixed together on %1")
                                   : tr("Several channels are mixed together on %1"))
                     .arg(object(channels)));
        explain(channels, {Source, Crosstalk, Transparency});
    }

    void findMisplacedChannels()
    {
        Channels silent = failing(Measure::Source, [&](int index) { return !m_run.channel(index); });
        for (int index = m_run.channelCount(); index < sentCount(); ++index)
            silent.push_back(index);
        const int count = std::max(sentCount(), m_run.channelCount());
        if (!silent.empty())
            find((silent.size() == 1 ? tr("%1 is missing") : tr("%1 are missing"))
                     .arg(channelsAsSubject(silent, count)));
        explain(silent, {Measure::Source});

        for (const int index : failing(Measure::Source)) {
            const int source = at(index).source;
            if (!m_run.channel(source) || at(source).source != index)
                find(tr("%1 carries what was sent on %2")
                         .arg(subject({index}), channelsAsObject({source}, sentCount())));
            else if (index < source ||
                     failing(Measure::Source, [&](int other) { return other == source; }).empty())
                find(sentCount() == 2 ? tr("Left and right are swapped")
                                      : tr("Channels %1 and %2 are swapped").arg(index + 1).arg(source + 1));
        }
    }

    void findCauses()
    {
        using enum Measure;
        if (const Channels busy =
                failing(Noise, [&](int index) { return at(index).noiseDbfs > programmeDbfs; });
            !busy.empty()) {
            find(tr("Other audio or loud noise is mixed in on %1, at %2")
                     .arg(object(busy), reading(Noise, worst(Noise, busy)).text));
            explain(busy, {Response, Thdn, Noise, Crosstalk, Compression, Dropouts, Transparency});
        }
        if (const Channels broken = failing(Dropouts); !broken.empty()) {
            const auto& times = at(worst(Dropouts, broken)).dropouts;
            find(
                tr("%n dropouts on %1, the first %2 s into the test", nullptr, static_cast<int>(times.size()))
                    .arg(object(broken), figure(times.front(), 2)));
            explain(broken, {Response, Thdn, Crosstalk, Transparency});
        }
        findCompression();
        findShortWords();
    }

    void findCompression()
    {
        using enum Measure;
        const QString loud = figure(m_run.measurement.stimulus.loudDbfs, 0);
        const Channels clipped = failing(Compression, [&](int index) { return at(index).clipped; });
        if (!clipped.empty())
            find(tr("A tone at %1 dBFS is clipped on %2").arg(loud, object(clipped)));
        explain(clipped, {Compression, Transparency});

        const Channels limited = failing(Compression, [&](int index) { return at(index).compressionDb > 0; });
        if (!limited.empty()) {
            const ChannelMeasurement& channel = at(worst(Compression, limited));
            find(tr("A limiter is at work on %1: a tone at %2 dBFS loses %3 dB, and comes back at %4 dBFS")
                     .arg(object(limited), loud, figure(channel.compressionDb, 1),
                          figure(channel.loudPeakDbfs, 1)));
        }
        explain(limited, {Compression, Transparency});
        if (const Channels gated = failing(Compression); !gated.empty())
            find(tr("A gate or an expander is at work on %1: a quiet tone loses %2 dB")
                     .arg(object(gated), figure(-at(worst(Compression, gated)).compressionDb, 1)));
    }

    /// A short word explains no more noise than its own dither makes, with some allowance for shaping.
    void findShortWords()
    {
        using enum Measure;
        Channels cut;
        for (int index = 0; index < m_run.channelCount(); ++index) {
            const ChannelMeasurement* channel = m_run.channel(index);
            if (channel && channel->wordLength > 0 &&
                channel->wordLength < m_run.measurement.stimulus.bitDepth)
                cut.push_back(index);
        }
        if (cut.empty())
            return;
        const ChannelMeasurement& first = at(cut.front());
        const double ditherDbfs = 12 - 6.02 * first.wordLength;
        const std::size_t before = m_unexplained.size();
        for (const int index : cut) {
            if (at(index).noiseDbfs < ditherDbfs)
                explain({index}, {Noise});
            if (at(index).thdnDb + at(index).gainDb + audio::analysis::lineUpDbfs < ditherDbfs)
                explain({index}, {Thdn});
            // Crosstalk is read in a narrow band, where a word's errors are far weaker.
            if (at(index).crosstalkDb + at(index).gainDb + audio::analysis::lineUpDbfs < ditherDbfs - 20)
                explain({index}, {Crosstalk});
            explain({index}, {Transparency});
        }
        const bool fails = m_unexplained.size() < before;
        const QString words =
            first.noiseDbfs > audio::analysis::silenceDb
                ? tr("Words are cut to %1 bits on %2, with dither or noise at %3 dBFS")
                      .arg(QString::number(first.wordLength), object(cut), figure(first.noiseDbfs, 1))
                : tr("Words are cut to %1 bits on %2, without dither")
                      .arg(QString::number(first.wordLength), object(cut));
        (fails ? m_verdict.findings : m_verdict.notes) << words;
    }

    void findLevels()
    {
        using enum Measure;
        for (Channels left = failing(Gain); !left.empty(); left = failing(Gain)) {
            const Channels alike = failing(
                Gain, [&](int index) { return std::abs(at(index).gainDb - at(left.front()).gainDb) < 0.05; });
            findExcess(Gain, alike, tr("Gain is %1 on %2 (limit %3)"));
            explain(alike, {Transparency});
        }
        if (const Channels uneven = failing(Response); !uneven.empty()) {
            const auto point = worstResponse(at(worst(Response, uneven)), m_limits);
            const QString where = point.x < 1000 ? tr("%1 Hz").arg(figure(point.x, 0))
                                                 : tr("%1 kHz").arg(figure(point.x / 1000, 1));
            find(point.y <= audio::analysis::responseFloorDb
                     ? tr("Nothing comes back at %1 on %2").arg(where, object(uneven))
                     : tr("Response is %1 dB at %2 on %3 (limit %4)")
                           .arg(signedFigure(point.y, 2), where, object(uneven), row(Response).limit));
        }
        findExcess(Noise, failing(Noise), tr("Noise is %1 on %2 (limit %3)"));
        findExcess(Thdn, failing(Thdn), tr("THD+N is %1 on %2 (limit %3)"));
        findExcess(Crosstalk, failing(Crosstalk), tr("Crosstalk is %1 into %2 (limit %3)"));
    }

    void findTiming()
    {
        using enum Measure;
        const Channels inverted = failing(Polarity);
        if (!inverted.empty())
            find(
                (inverted.size() == 1 ? tr("%1 is inverted") : tr("%1 are inverted")).arg(subject(inverted)));
        explain(inverted, {Transparency});

        const QString reference = object({referenceChannel(m_run)});
        for (const int index : failing(Phase))
            find(tr("%1 is %2° out of phase with %3")
                     .arg(subject({index}), figure(std::abs(*reading(Phase, index).value), 0), reference));
        for (const int index : failing(Skew)) {
            const double skew = *reading(Skew, index).value;
            find((skew > 0 ? tr("%1 is %2 later than %3") : tr("%1 is %2 earlier than %3"))
                     .arg(subject({index}), delayWords(std::abs(skew), m_run), reference));
        }
        findExcess(Latency, failing(Latency), tr("Latency is %1 on %2 (limit %3)"));
        if (const Channels altered = failing(Transparency); !altered.empty())
            find(tr("Samples do not come back bit for bit on %1").arg(object(altered)));
    }

    void noteClocks()
    {
        const auto& measurement = m_run.measurement;
        const ChannelMeasurement& first = at(referenceChannel(m_run));
        if (std::ranges::all_of(measurement.channels,
                                [](const auto& each) { return each && each->bitTransparent; }))
            m_verdict.notes << tr("Every sample comes back bit for bit");
        if (m_run.timing == Timing::SoundCard)
            m_verdict.notes << tr("Latency includes the sound card's buffers, and varies from run to run");
        else if (first.latencySamples != 0)
            m_verdict.notes << (m_run.timing == Timing::File ? tr("The stimulus begins %1 into the recording")
                                                             : tr("The path delays the signal by %1"))
                                   .arg(delayWords(first.latencySamples, m_run));
        if (measurement.returnedRate != measurement.stimulus.rate)
            m_verdict.notes << tr("The signal went in at %1 kHz and came back at %2 kHz")
                                   .arg(standard::localNumber(measurement.stimulus.rate / 1000.0),
                                        standard::localNumber(measurement.returnedRate / 1000.0));
        const bool steady = first.dropouts.empty() && first.noiseDbfs < programmeDbfs;
        if (steady && std::abs(first.clockOffsetPpm) >= 1)
            m_verdict.notes << tr("The sender's clock is %1 ppm from the receiver's")
                                   .arg(signedFigure(first.clockOffsetPpm, 1));
    }

    void noteChanges(const Run& earlier)
    {
        const int index = referenceChannel(m_run);
        const ChannelMeasurement* before = earlier.channel(index);
        if (!before)
            return;
        const double rates =
            static_cast<double>(m_run.measurement.returnedRate) / earlier.measurement.returnedRate;
        const double later = at(index).latencySamples - before->latencySamples * rates;
        if (std::abs(later) >= 0.5 && m_run.timing != Timing::SoundCard && earlier.timing == m_run.timing)
            m_verdict.notes << (later > 0 ? tr("Latency is %1 more than in the earlier run")
                                          : tr("Latency is %1 less than in the earlier run"))
                                   .arg(delayWords(std::abs(later), m_run));
        std::map<QString, Channels> movedBy;
        for (int each = 0; each < m_run.channelCount(); ++each) {
            const double change = m_run.channel(each) && earlier.channel(each)
                                      ? at(each).gainDb - earlier.channel(each)->gainDb
                                      : 0;
            if (std::abs(change) >= 0.05)
                movedBy[signedFigure(change, 2)].push_back(each);
        }
        for (const auto& [change, channels] : movedBy)
            m_verdict.notes
                << tr("Gain on %1 has moved by %2 dB since the earlier run").arg(object(channels), change);
    }

    const Run& m_run;
    const Limits& m_limits;
    Verdict m_verdict;
    std::set<std::pair<Measure, int>> m_unexplained;
};

} // namespace

Verdict judge(const Run& run, const Limits& limits, const Run* earlier)
{
    if (!run.measurement.hasSignal())
        return {{Judge::tr("No signal returned")}};
    return Judge(run, limits).pronounce(earlier);
}

} // namespace signalbox::loopback
