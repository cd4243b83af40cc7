#pragma once

#include <QDateTime>
#include <QString>

/// Numbers and times as the user writes them, and the way to keep that out of files.
namespace signalbox::standard {

/// While one lives, its thread words things as if there were no translation and no locale. Text that is made
/// for a file, or for a unit, is made under one.
class Unlocalised {
public:
    enum class Extent { Nothing, Numbers, Everything };

    explicit Unlocalised(Extent extent = Extent::Everything);
    ~Unlocalised();
    Q_DISABLE_COPY_MOVE(Unlocalised)

    static bool holdsBackWords();

private:
    Extent m_outer;
};

/// With the locale's decimal mark, and no separator between thousands: "-6,5".
QString localNumber(double value, int decimals);
/// With only the decimals that it needs: "44,1", "48".
QString localNumber(double value);

enum class TimeDetail { Minutes, Seconds, Milliseconds };

/// The locale's patterns. A year has four digits, and no locale at all gives the order of ISO 8601.
QString timePattern(TimeDetail detail);
QString dateTimePattern(TimeDetail detail);

/// In the computer's time zone.
QString localTime(const QDateTime& time, TimeDetail detail);
QString localDateTime(const QDateTime& time, TimeDetail detail);
/// To the second if it is on the same day as `now`, and otherwise with its date.
QString localMoment(const QDateTime& time, const QDateTime& now);

} // namespace signalbox::standard
