#include "model/network/PlaceNames.h"

#include "model/network/Terminal.h"

#include <QCoreApplication>

namespace signalbox::network {

QString placeName(const Terminal& terminal, BlockRef place)
{
    const Unit& unit = *terminal.unit(place.unit);
    return place.block.isNull() ? unit.name()
                                : unit.name() + " / " + terminal.annotations().blockName(unit, place.block);
}

QString placeName(const Terminal& terminal, InputRef place)
{
    return withInputNumber(placeName(terminal, BlockRef{place.unit, place.input.block}),
                           *terminal.unit(place.unit), place.input);
}

QString withInputNumber(const QString& name, const Unit& unit, standard::Pin input)
{
    const Block* block = unit.structure().find(input.block);
    if (input.number == 1 && (!block || block->inputs.size() <= 1))
        return name;
    return QCoreApplication::translate("PlaceNames", "%1, input %2").arg(name, QString::number(input.number));
}

} // namespace signalbox::network
