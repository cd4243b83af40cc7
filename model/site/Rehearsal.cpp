#include "model/site/Rehearsal.h"

#include "model/network/Terminal.h"
#include "model/standard/codec/AudioFormat.h"
#include "model/standard/objects/Catalogue.h"

#include <QJsonArray>

namespace signalbox::site {

using namespace standard;

NetworkFile rehearsalCopy(const network::Terminal& terminal)
{
    constexpr int standInLevel = -12;
    NetworkFile file = terminal.snapshot();
    file.unreached.clear();
    file.extras["settings"] = terminal.annotations().toJson().value("settings");
    int programmes = 0;
    for (NetworkFile::Unit& copy : file.units) {
        const network::Unit& unit = *terminal.unitAt(copy.address);
        QJsonObject sources;
        QJsonArray selectors;
        for (const auto& [id, block] : unit.structure().blocks) {
            const auto format =
                AudioFormat::fromOid(unit.objects().get(obj::aPortFormat(id)).value_or(snmp::Oid()));
            if (block.direction == Direction::Input && format && format->carriesAudio())
                sources[QString::number(id.value)] =
                    QJsonObject{{"speech", ++programmes}, {"level", standInLevel}};
            if (block.kind == BlockKind::Mixer && terminal.annotations().isSelector(unit, id))
                selectors.append(qint64{id.value});
        }
        copy.extras["signals"] = sources;
        copy.extras["selectors"] = selectors;
        copy.extras["annotations"] = terminal.annotations().notesOf(unit);
    }
    return file;
}

} // namespace signalbox::site
