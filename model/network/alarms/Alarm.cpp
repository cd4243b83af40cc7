#include "model/network/alarms/Alarm.h"

#include "model/network/PlaceNames.h"
#include "model/network/Terminal.h"

#include <array>

namespace signalbox::network {
namespace {

struct AlarmKindText {
    const char* keyword;
    const char* name;
};

/// In the order of AlarmKind.
constexpr std::array<AlarmKindText, 13> alarmKindTexts{{
    {"unitLost", QT_TRANSLATE_NOOP("AlarmWords", "Unit lost")},
    {"linkDown", QT_TRANSLATE_NOOP("AlarmWords", "Link down")},
    {"callFailed", QT_TRANSLATE_NOOP("AlarmWords", "Call failed")},
    {"silence", QT_TRANSLATE_NOOP("AlarmWords", "Silence")},
    {"overload", QT_TRANSLATE_NOOP("AlarmWords", "Overload")},
    {"watchedSilence", QT_TRANSLATE_NOOP("AlarmWords", "Silence (terminal)")},
    {"converterError", QT_TRANSLATE_NOOP("AlarmWords", "Cannot convert")},
    {"portOverload", QT_TRANSLATE_NOOP("AlarmWords", "Over full scale")},
    {"invalidSamples", QT_TRANSLATE_NOOP("AlarmWords", "AES3 invalid")},
    {"sampleSlips", QT_TRANSLATE_NOOP("AlarmWords", "Sample slips")},
    {"unitRestarted", QT_TRANSLATE_NOOP("AlarmWords", "Unit restarted")},
    {"deviceLost", QT_TRANSLATE_NOOP("AlarmWords", "No sound device")},
    {"changesNotKept", QT_TRANSLATE_NOOP("AlarmWords", "Changes not kept")},
}};

} // namespace

QString AlarmWords::nameOf(AlarmKind kind)
{
    return tr(alarmKindTexts.at(static_cast<std::size_t>(kind)).name);
}

QString AlarmWords::nameOf(Severity severity)
{
    return severity == Severity::Failure ? tr("Failure") : tr("Warning");
}

QString AlarmWords::keywordOf(AlarmKind kind)
{
    return alarmKindTexts.at(static_cast<std::size_t>(kind)).keyword;
}

QString AlarmWords::blockOf(const Terminal& terminal, const AlarmKey& key)
{
    if (key.block.isNull())
        return {};
    const Unit& unit = *terminal.unit(key.unit);
    const Structure& structure = unit.structure();
    // An alarm block has no name of its own, so until it is labelled it goes by the port next to it.
    if (structure.kindOf(key.block) == standard::BlockKind::LevelAlarm &&
        terminal.annotations().label(unit, key.block).isEmpty()) {
        std::vector<standard::Pin> neighbours = structure.inputsFedBy({key.block, 1});
        if (const auto source = structure.sourceOf({key.block, 1}))
            neighbours.push_back(*source);
        for (const standard::Pin pin : neighbours)
            if (structure.kindOf(pin.block) == standard::BlockKind::Port &&
                !unit.portName(pin.block).isEmpty())
                return unit.portName(pin.block);
    }
    const QString name = terminal.annotations().blockName(unit, key.block);
    return key.input > 0 ? withInputNumber(name, unit, {key.block, key.input}) : name;
}

QString AlarmWords::placeOf(const Terminal& terminal, const AlarmKey& key)
{
    const QString unit = terminal.unit(key.unit)->name();
    return key.block.isNull() ? unit : unit + " / " + blockOf(terminal, key);
}

QString AlarmWords::headlineOf(const Terminal& terminal, const AlarmKey& key)
{
    return tr("%1: %2").arg(nameOf(key.kind), placeOf(terminal, key));
}

QString AlarmWords::spanOf(Duration span)
{
    const auto seconds = std::chrono::duration_cast<std::chrono::seconds>(span).count();
    if (seconds < 120)
        return tr("%1 s").arg(seconds);
    const auto minutes = seconds / 60;
    if (minutes < 60)
        return tr("%1 min").arg(minutes);
    return minutes % 60 == 0 ? tr("%1 h").arg(minutes / 60)
                             : tr("%1 h %2 min").arg(minutes / 60).arg(minutes % 60);
}

} // namespace signalbox::network
