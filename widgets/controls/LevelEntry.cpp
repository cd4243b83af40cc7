#include "widgets/controls/LevelEntry.h"

#include "model/standard/objects/ValueText.h"
#include "widgets/controls/MeterScale.h"

#include <QCoreApplication>

namespace signalbox::widgets {

Result<standard::Level> parseFaderEntry(const QString& text)
{
    auto level = standard::parseLevel(text);
    if (level && *level > highestFaderLevel)
        return failure(QCoreApplication::translate("LevelEntry", "%1 is above the highest gain here, %2.")
                           .arg(standard::displayLevel(*level), standard::displayLevel(highestFaderLevel)));
    return level;
}

} // namespace signalbox::widgets
