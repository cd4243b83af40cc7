#include "model/site/presets/Rereading.h"

#include "model/network/Terminal.h"
#include "model/site/presets/Matching.h"

#include <QPointer>

namespace signalbox::site {

void readAgain(const std::vector<network::Unit*>& units, QObject* receiver, const AfterReading& done)
{
    const auto silent = std::make_shared<QStringList>();
    const auto waiting = std::make_shared<int>(1);
    const auto arrived = [silent, waiting, done, guard = QPointer(receiver)] {
        if (--*waiting == 0 && guard)
            QMetaObject::invokeMethod(guard, [done, silent] { done(*silent); }, Qt::QueuedConnection);
    };
    for (network::Unit* unit : units) {
        if (!unit->isOnline())
            continue;
        ++*waiting;
        unit->refresh([arrived, silent, address = unit->address()](const snmp::Reply& reply) {
            if (!reply.isDone())
                *silent << address;
            arrived();
        });
    }
    arrived();
}

void readAgain(const network::Terminal& terminal, const Preset& preset, QObject* receiver,
               const AfterReading& done)
{
    std::vector<network::Unit*> units;
    for (const Match& match : matchUnits(terminal, preset)) {
        if (match.unit)
            units.push_back(match.unit);
    }
    readAgain(units, receiver, done);
}

} // namespace signalbox::site
