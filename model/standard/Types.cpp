#include "model/standard/Types.h"

#include <QCoreApplication>

#include <algorithm>
#include <cmath>

namespace signalbox::standard {
namespace {

struct TypeNames {
    Q_DECLARE_TR_FUNCTIONS(TypeNames)
};

} // namespace

Level Level::fromDecibels(double decibels)
{
    if (std::isnan(decibels))
        return off();
    const double bounded = std::clamp(decibels, off().decibels(), highest().decibels());
    return {static_cast<std::int32_t>(std::lround(bounded * 100))};
}

Level Level::fromAmplitude(double amplitude)
{
    return fromDecibels(20 * std::log10(std::abs(amplitude)));
}

double Level::amplitude() const
{
    return isOff() ? 0.0 : std::pow(10.0, decibels() / 20);
}

QString nameOf(Privilege privilege)
{
    switch (privilege) {
    case Privilege::Listener:
        return TypeNames::tr("Listener");
    case Privilege::Operator:
        return TypeNames::tr("Operator");
    case Privilege::Supervisor:
        return TypeNames::tr("Supervisor");
    case Privilege::Maintenance:
        return TypeNames::tr("Maintenance");
    }
    return {};
}

QString nameOf(BlockKind kind)
{
    switch (kind) {
    case BlockKind::Port:
        return TypeNames::tr("Port");
    case BlockKind::Mixer:
        return TypeNames::tr("Mixer");
    case BlockKind::Crosspoint:
        return TypeNames::tr("Crosspoint");
    case BlockKind::ClipPlayer:
        return TypeNames::tr("Clip player");
    case BlockKind::Limiter:
        return TypeNames::tr("Limiter");
    case BlockKind::Converter:
        return TypeNames::tr("Converter");
    case BlockKind::LevelAlarm:
        return TypeNames::tr("Level alarm");
    case BlockKind::NetworkPort:
        return TypeNames::tr("Network port");
    case BlockKind::Unknown:
        break;
    }
    return TypeNames::tr("Block");
}

} // namespace signalbox::standard
