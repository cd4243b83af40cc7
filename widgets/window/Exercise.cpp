#include "widgets/window/Exercise.h"

#include "model/standard/objects/Catalogue.h"

namespace signalbox::widgets {

Result<standard::NetworkFile> silentTransmitterExercise()
{
    using namespace standard;
    constexpr BlockId fmSelector{10};
    constexpr BlockId sustainingPlayer{11};
    constexpr BlockId lossOfProgramme{10};
    const std::vector<std::pair<QString, Assignment>> faults{
        {"Continuity", obj::aMixerInputLevel(fmSelector, 1).to(Level::off())},
        {"Continuity", obj::aMixerInputLevel(fmSelector, 3).to(Level::unity())},
        {"Playout", obj::acpActivation(sustainingPlayer).to(ClipActivation::Stop)},
        // So that nobody has to wait for the alarm.
        {"FM transmitter", obj::alaWarningTime(lossOfProgramme).to(1)},
        {"FM transmitter", obj::alaFailureTime(lossOfProgramme).to(3)},
    };

    auto file = NetworkFile::load(":/demo/station.json");
    if (!file)
        return file;
    for (NetworkFile::Unit& unit : file->units) {
        for (const auto& [name, fault] : faults)
            if (unit.objects.get(obj::unitName()) == name)
                unit.objects.set(fault);
        // The demo's watch on a spare microphone would raise an alarm that has nothing to do with it.
        QJsonObject notes = unit.extras.value("annotations").toObject();
        notes.remove("watch.3");
        unit.extras.insert("annotations", notes);
    }
    return file;
}

} // namespace signalbox::widgets
