#include "widgets/access/Reading.h"

#include "widgets/controls/Meter.h"

namespace signalbox::widgets {

Reading Reading::of(QStringList facts)
{
    facts.removeAll(QString());
    facts.removeDuplicates();
    const QString list = facts.join(u", ");
    return {list, list};
}

Reading Reading::of(const QStringList& facts, const Meter& meter, Instant now)
{
    Reading reading = of(facts + QStringList{meter.describe(now)});
    if (meter.status() == Meter::Status::Live && !meter.loudest(now).isOff())
        reading.news =
            of(facts + QStringList{meter.isOverloaded() ? tr("overloaded") : tr("signal present")}).value;
    return reading;
}

QString Reading::text(QAccessible::Text kind) const
{
    if (kind == newsText)
        return news;
    return kind == QAccessible::Value || kind == QAccessible::Description ? value : QString();
}

} // namespace signalbox::widgets
