#include "widgets/controls/Meter.h"

#include <QCoreApplication>
#include <QLocale>

#include <algorithm>

namespace signalbox::widgets {
namespace {

using standard::Level;

struct MeterText {
    Q_DECLARE_TR_FUNCTIONS(MeterText)
};

double fallenFrom(double decibels, Duration elapsed)
{
    const double falls = std::max(0.0, std::chrono::duration<double>(elapsed) / Meter::fallTime);
    return std::max(Level::off().decibels(), decibels - falls * Meter::fallDecibels);
}

} // namespace

void Meter::feed(std::span<const Level> peaks, Instant at)
{
    m_status = Status::Live;
    m_channels.resize(peaks.size());
    for (int channel = 0; channel < channels(); ++channel) {
        const auto position = static_cast<std::size_t>(channel);
        const Peak peak{peaks[position].decibels(), at};
        if (peak.decibels >= heldPeak(channel, at))
            m_channels[position].held = peak;
        if (peak.decibels >= bar(channel, at))
            m_channels[position].bar = peak;
        m_overloaded = m_overloaded || peaks[position].value > 0;
    }
}

void Meter::setStatus(Status status)
{
    if (status != Status::Live && m_status == Status::Live)
        std::ranges::fill(m_channels, Channel{});
    m_status = status;
}

double Meter::bar(int channel, Instant now) const
{
    const Peak& peak = m_channels[static_cast<std::size_t>(channel)].bar;
    return fallenFrom(peak.decibels, now - peak.at);
}

double Meter::heldPeak(int channel, Instant now) const
{
    const Peak& peak = m_channels[static_cast<std::size_t>(channel)].held;
    return now - peak.at <= holdTime ? peak.decibels : bar(channel, now);
}

Level Meter::loudest(Instant now) const
{
    double decibels = Level::off().decibels();
    for (int channel = 0; channel < channels(); ++channel)
        decibels = std::max(decibels, heldPeak(channel, now));
    return Level::fromDecibels(decibels);
}

QString Meter::readout(Instant now) const
{
    if (m_status != Status::Live)
        return {};
    const Level peak = loudest(now);
    return peak.isOff() ? QStringLiteral("-∞") : QLocale().toString(peak.decibels(), 'f', 1);
}

QString Meter::describe(Instant now) const
{
    QString text;
    if (m_status == Status::NoMetering)
        text = MeterText::tr("no metering");
    else if (m_status == Status::Stale)
        text = MeterText::tr("stale");
    else if (const Level peak = loudest(now); peak.isOff())
        text = MeterText::tr("silence");
    else
        text = MeterText::tr("%1 dBFS").arg(QLocale().toString(peak.decibels(), 'f', 1));
    return m_overloaded ? MeterText::tr("%1, overloaded").arg(text) : text;
}

} // namespace signalbox::widgets
