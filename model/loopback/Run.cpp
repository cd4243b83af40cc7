#include "model/loopback/Run.h"

#include "model/standard/Locale.h"

#include <QCoreApplication>
#include <QStringList>

#include <cmath>

namespace signalbox::loopback {
namespace {

struct RunText {
    Q_DECLARE_TR_FUNCTIONS(RunText)
};

QString channelNumbers(const std::vector<int>& channels)
{
    QStringList numbers;
    for (const int channel : channels)
        numbers << QString::number(channel + 1);
    const QString last = numbers.takeLast();
    return numbers.isEmpty() ? last : RunText::tr("%1 and %2").arg(numbers.join(u", "), last);
}

} // namespace

const audio::analysis::ChannelMeasurement* Run::channel(int index) const
{
    if (index < 0 || index >= channelCount())
        return nullptr;
    const auto& measured = measurement.channels[static_cast<std::size_t>(index)];
    return measured ? &*measured : nullptr;
}

QString Run::conditions() const
{
    const audio::analysis::StimulusSpec& sent = measurement.stimulus;
    return RunText::tr("%1, %2 kHz, %3 bits, %4 Hz at -18 dBFS")
        .arg(RunText::tr("%n channels", nullptr, sent.channels))
        .arg(standard::localNumber(sent.rate / 1000.0))
        .arg(sent.bitDepth)
        .arg(standard::localNumber(sent.toneHz));
}

QString channelTitle(int channel, int count)
{
    if (count == 2)
        return channel == 0 ? RunText::tr("Left") : RunText::tr("Right");
    return RunText::tr("Channel %1").arg(channel + 1);
}

QString channelsAsSubject(const std::vector<int>& channels, int count)
{
    if (count == 2 && channels.size() == 1)
        return channels.front() == 0 ? RunText::tr("Left channel") : RunText::tr("Right channel");
    if (count > 1 && std::ssize(channels) == count)
        return count == 2 ? RunText::tr("Both channels") : RunText::tr("All channels");
    return (channels.size() == 1 ? RunText::tr("Channel %1", "as the subject of a sentence")
                                 : RunText::tr("Channels %1"))
        .arg(channelNumbers(channels));
}

QString channelsAsObject(const std::vector<int>& channels, int count)
{
    if (count == 2 && channels.size() == 1)
        return channels.front() == 0 ? RunText::tr("the left channel") : RunText::tr("the right channel");
    if (count > 1 && std::ssize(channels) == count)
        return count == 2 ? RunText::tr("both channels") : RunText::tr("all channels");
    return (channels.size() == 1 ? RunText::tr("channel %1") : RunText::tr("channels %1"))
        .arg(channelNumbers(channels));
}

double asShown(double value, int decimals)
{
    return QString::number(value, 'f', decimals).toDouble() + 0.0; // The sum turns -0 into 0.
}

QString figure(double value, int decimals)
{
    return standard::localNumber(asShown(value, decimals), decimals);
}

QString signedFigure(double value, int decimals)
{
    const QString text = figure(value, decimals);
    return asShown(value, decimals) > 0 ? u'+' + text : text;
}

QString delayWords(double samples, const Run& run)
{
    const QString count = figure(samples, std::abs(samples - std::round(samples)) < 0.005 ? 0 : 2);
    return (count == u"1" ? RunText::tr("%1 sample (%2 ms)") : RunText::tr("%1 samples (%2 ms)"))
        .arg(count, figure(run.milliseconds(samples), 2));
}

} // namespace signalbox::loopback
