#include "widgets/controls/bound/Caution.h"

#include "model/network/calls/Calls.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"
#include "widgets/theme/Label.h"

#include <QCoreApplication>

namespace signalbox::widgets {
namespace {

struct CautionText {
    Q_DECLARE_TR_FUNCTIONS(Caution)
};

QString callsAtRisk(network::Terminal& terminal, network::BlockRef port)
{
    int crossing = 0;
    int important = 0;
    for (const network::Call& call : terminal.calls().list()) {
        crossing += call.passesThrough(port) ? 1 : 0;
        important += call.passesThrough(port) && call.isImportant() ? 1 : 0;
    }
    if (crossing == 0)
        return CautionText::tr("No call is known to cross it.");
    return CautionText::tr("Calls that cross it: %1, of which important: %2. The unit reroutes those that it "
                           "can, and ends the rest. Drain the port first to move them safely.")
        .arg(crossing)
        .arg(important);
}

} // namespace

std::optional<Risk> riskOf(network::Terminal& terminal, const network::Unit& unit,
                           const standard::Assignment& write)
{
    namespace obj = standard::obj;
    const standard::ObjectKey& key = write.key;
    const standard::BlockId block = key.block().value_or(standard::BlockId{});
    const QString place =
        CautionText::tr("%1 on %2").arg(terminal.annotations().blockName(unit, block), unit.name());
    const QString harm =
        CautionText::tr("Phantom power can damage ribbon microphones and unbalanced equipment, "
                        "and switching it makes a loud thump. Close the fader first.");
    if (key.is(obj::aPhantomEnabled) && write.value == standard::toValue(true))
        return Risk{CautionText::tr("Switch phantom power on for %1?").arg(place), harm,
                    CautionText::tr("Switch on")};
    if (key.is(obj::aPhantomEnabled))
        return Risk{CautionText::tr("Switch phantom power off for %1?").arg(place),
                    CautionText::tr("A microphone that needs it will go silent."),
                    CautionText::tr("Switch off")};
    if (key.is(obj::aPhantomLevel) && unit.objects().get(obj::aPhantomEnabled(block)) != false)
        return Risk{CautionText::tr("Change the phantom power of %1 to %2?")
                        .arg(place, standard::displayValue(key.def, write.value)),
                    harm, CautionText::tr("Change")};
    if (key.is(obj::nPortState) &&
        unit.objects().get(obj::nPortState(block)) != standard::PortState::Disabled)
        return Risk{CautionText::tr("Close %1?").arg(place), callsAtRisk(terminal, {unit.id(), block}),
                    CautionText::tr("Close port")};
    if (key.is(obj::udState) || key.is(obj::usState))
        return Risk{CautionText::tr("Change the state of this call on %1?").arg(unit.name()),
                    CautionText::tr("Every destination that it feeds from here may lose its audio."),
                    CautionText::tr("Change")};
    return std::nullopt;
}

bool mayProceed(QWidget* parent, network::Terminal& terminal, const network::Unit& unit,
                const standard::Assignment& write)
{
    const auto risk = riskOf(terminal, unit, write);
    return !risk || confirm(parent, risk->question, risk->detail, risk->verb);
}

} // namespace signalbox::widgets
