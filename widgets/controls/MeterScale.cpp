#include "widgets/controls/MeterScale.h"

#include "model/standard/Locale.h"
#include "model/standard/objects/ValueText.h"

#include <cmath>
#include <span>

namespace signalbox::widgets {
namespace {

/// Follows the straight lines between graduations, from one of their fields to the other.
double alongScale(std::span<const Graduation> scale, double Graduation::* from, double Graduation::* to,
                  double value)
{
    if (!(value > scale.front().*from))
        return scale.front().*to;
    for (std::size_t upper = 1; upper < scale.size(); ++upper) {
        const Graduation& low = scale[upper - 1];
        const Graduation& high = scale[upper];
        if (value <= high.*from)
            return std::lerp(low.*to, high.*to, (value - low.*from) / (high.*from - low.*from));
    }
    return scale.back().*to;
}

} // namespace

double meterPosition(double decibels)
{
    return alongScale(meterGraduations, &Graduation::decibels, &Graduation::position, decibels);
}

double faderPosition(standard::Level level)
{
    if (level.isOff())
        return 0;
    if (level < lowestFaderLevel)
        return faderGraduations.front().position / 2;
    return alongScale(faderGraduations, &Graduation::decibels, &Graduation::position, level.decibels());
}

standard::Level faderLevel(double position)
{
    if (position < faderGraduations.front().position / 2)
        return standard::Level::off();
    const double decibels =
        alongScale(faderGraduations, &Graduation::position, &Graduation::decibels, position);
    return standard::Level::fromDecibels(std::round(decibels * 10) / 10);
}

QString levelReadout(standard::Level level)
{
    if (level.isOff())
        return standard::displayLevel(level).toLower(); // The word that an entry reads back.
    const QString digits = standard::localNumber(level.decibels(), level.value % 10 == 0 ? 1 : 2);
    return level.value > 0 ? u'+' + digits : digits;
}

} // namespace signalbox::widgets
