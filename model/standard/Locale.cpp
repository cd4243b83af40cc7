#include "model/standard/Locale.h"

#include <QLocale>
#include <QRegularExpression>

#include <algorithm>

namespace signalbox::standard {
namespace {

thread_local Unlocalised::Extent heldBack = Unlocalised::Extent::Nothing;

QLocale localeInForce()
{
    QLocale locale = heldBack == Unlocalised::Extent::Nothing ? QLocale() : QLocale::c();
    locale.setNumberOptions(QLocale::OmitGroupSeparator);
    return locale;
}

} // namespace

Unlocalised::Unlocalised(Extent extent) : m_outer(heldBack)
{
    heldBack = std::max(heldBack, extent);
}

Unlocalised::~Unlocalised()
{
    heldBack = m_outer;
}

bool Unlocalised::holdsBackWords()
{
    return heldBack == Extent::Everything;
}

QString localNumber(double value, int decimals)
{
    return localeInForce().toString(value, 'f', decimals);
}

QString localNumber(double value)
{
    // Enough for any count of samples, and few enough to hide the error of a sum such as 0.1 + 0.2.
    constexpr int significantDigits = 12;
    return localeInForce().toString(value, 'g', significantDigits);
}

QString timePattern(TimeDetail detail)
{
    // Qt has a locale's times only without seconds, or with a time zone too.
    static const QRegularExpression minutes("([:.]?)mm(?:[:.]ss)?");
    const QLocale locale = localeInForce();
    QString pattern = locale.timeFormat(QLocale::ShortFormat);
    const auto found = minutes.match(pattern);
    QString wanted = found.captured(1) + "mm";
    if (detail != TimeDetail::Minutes)
        wanted += (found.capturedLength(1) > 0 ? found.captured(1) : ":") + "ss";
    if (detail == TimeDetail::Milliseconds)
        wanted += locale.decimalPoint() + "zzz";
    return found.hasMatch() ? pattern.replace(found.capturedStart(), found.capturedLength(), wanted)
                            : "HH:" + wanted;
}

QString dateTimePattern(TimeDetail detail)
{
    static const QRegularExpression year("y+");
    const QLocale locale = localeInForce();
    const QString date = locale.language() == QLocale::C
                             ? QStringLiteral("yyyy-MM-dd")
                             : locale.dateFormat(QLocale::ShortFormat).replace(year, "yyyy");
    return date + u' ' + timePattern(detail);
}

QString localTime(const QDateTime& time, TimeDetail detail)
{
    return localeInForce().toString(time.toLocalTime(), timePattern(detail));
}

QString localDateTime(const QDateTime& time, TimeDetail detail)
{
    return localeInForce().toString(time.toLocalTime(), dateTimePattern(detail));
}

QString localMoment(const QDateTime& time, const QDateTime& now)
{
    return time.toLocalTime().date() == now.toLocalTime().date() ? localTime(time, TimeDetail::Seconds)
                                                                 : localDateTime(time, TimeDetail::Minutes);
}

} // namespace signalbox::standard
