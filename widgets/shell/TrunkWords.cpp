#include "widgets/shell/TrunkWords.h"

#include "model/standard/objects/PrivateObjects.h"

#include <QLocale>

namespace signalbox::widgets {

QString TrunkWords::roundTrip(const snmp::Value& microseconds)
{
    const double milliseconds = static_cast<double>(microseconds.number().value_or(0)) / 1000;
    return tr("%1 ms").arg(QLocale().toString(milliseconds, 'f', milliseconds < 10 ? 1 : 0));
}

QString TrunkWords::loss(const snmp::Value& perMillion)
{
    const double percent = static_cast<double>(perMillion.number().value_or(0)) / 10'000;
    // A little loss must not be rounded to none.
    return tr("%1%").arg(percent == 0 ? QLocale().toString(0)
                                      : QLocale().toString(std::max(percent, 0.1), 'f', 1));
}

QString TrunkWords::count(const snmp::Value& datagrams)
{
    return QLocale().toString(qint64{datagrams.number().value_or(0)});
}

bool TrunkWords::isLossy(const std::vector<End>& ends)
{
    static constexpr int onePercent = 10'000;
    return std::ranges::any_of(ends, [](const End& end) {
        const auto& [objects, port] = end;
        return objects.get(standard::obj::trunkLoss(port)) >= onePercent;
    });
}

QStringList TrunkWords::linesFor(const std::vector<End>& ends)
{
    namespace obj = standard::obj;
    std::optional<std::int64_t> trip;
    std::int64_t lost = 0;
    std::int64_t repaired = 0;
    std::int64_t unrepaired = 0;
    std::int64_t buffer = 0;
    for (const auto& [objects, port] : ends) {
        if (const auto own = objects.get(obj::trunkRoundTrip(port)))
            trip = std::max<std::int64_t>(trip.value_or(0), *own);
        lost = std::max<std::int64_t>(lost, objects.get(obj::trunkLoss(port)).value_or(0));
        buffer = std::max<std::int64_t>(buffer, objects.get(obj::trunkBuffer(port)).value_or(0));
        repaired += objects.get(obj::trunkRepaired(port)).value_or(0);
        unrepaired += objects.get(obj::trunkUnrepaired(port)).value_or(0);
    }
    if (!trip)
        return {};
    QStringList lines{tr("Round trip %1").arg(roundTrip(snmp::Value(*trip))),
                      tr("Buffer %1 ms").arg(count(snmp::Value(buffer))),
                      tr("Loss %1, repaired %2").arg(loss(snmp::Value(lost)), count(snmp::Value(repaired)))};
    if (unrepaired > 0)
        lines << tr("Not repaired %1").arg(count(snmp::Value(unrepaired)));
    return lines;
}

} // namespace signalbox::widgets
