#include "widgets/shell/UnitSummary.h"

#include "model/network/Terminal.h"
#include "model/standard/objects/Catalogue.h"

#include <algorithm>

namespace signalbox::widgets {
namespace {

namespace obj = standard::obj;

bool showsInSummary(const standard::ObjectKey& key)
{
    return key.is(obj::unitName) || key.is(obj::unitLocation) || key.is(obj::unitProductName) ||
           key.is(obj::aPortName) || key.is(obj::nPortName) || key.is(obj::nPortState) ||
           key.is(obj::nPortBarred) || key.is(obj::alaStatus) || key.is(obj::alaType) ||
           key.is(obj::aConverterError) || key.is(obj::deviceProblem);
}

} // namespace

using standard::BlockKind;
using theme::Token;

bool UnitSummary::isSwitch(const network::Unit& unit)
{
    const auto& blocks = unit.structure().blocks;
    return !blocks.empty() && std::ranges::all_of(blocks, [](const auto& block) {
        return block.second.kind == BlockKind::NetworkPort;
    });
}

QString UnitSummary::iconOf(const network::Unit& unit)
{
    return isSwitch(unit) ? "blocks/switch" : "blocks/unit";
}

QString UnitSummary::productOf(const network::Unit& unit)
{
    const QString product = unit.objects().get(obj::unitProductName()).value_or(QString());
    return product.isEmpty() ? unit.address() : product;
}

QString UnitSummary::toolTipOf(const network::Unit& unit)
{
    QStringList lines{unit.name(), unit.location(), productOf(unit), unit.address(),
                      unit.isOnline()           ? badgeOf(unit).text
                      : unit.isOnlyRemembered() ? tr("It has not answered since the site was opened.")
                                                : tr("It has stopped answering.")};
    lines += unit.problems();
    lines.removeAll(QString());
    lines.removeDuplicates();
    return lines.join('\n');
}

Badge UnitSummary::badgeOf(const network::Unit& unit, standard::BlockId block)
{
    const standard::ObjectStore& objects = unit.objects();
    switch (unit.structure().kindOf(block)) {
    case BlockKind::LevelAlarm: {
        const auto status = objects.get(obj::alaStatus(block)).value_or(standard::AlarmStatus::Ok);
        const QString what =
            objects.get(obj::alaType(block)) == standard::AlarmType::Higher ? tr("Overload") : tr("Silence");
        if (status == standard::AlarmStatus::Ok)
            return {};
        return status == standard::AlarmStatus::Failure ? Badge{"states/failure", what, Token::Failure}
                                                        : Badge{"states/warning", what, Token::Warning};
    }
    case BlockKind::Converter:
        return objects.get(obj::aConverterError(block)) == true
                   ? Badge{"states/failure", tr("Cannot convert"), Token::Failure}
                   : Badge();
    case BlockKind::NetworkPort: {
        const auto state = objects.get(obj::nPortState(block));
        if (state == standard::PortState::Disabled)
            return {"actions/stop", tr("Disabled"), Token::Warning};
        if (state == standard::PortState::Closing)
            return {"states/pending", tr("Closing"), Token::Warning};
        if (objects.get(obj::nPortBarred(block)) == true)
            return {"states/barred", tr("Barred"), Token::Warning};
        // A spare port is down too, so that alone is no trouble.
        return state == standard::PortState::LinkDown ? Badge{"states/unplugged", tr("Down")} : Badge();
    }
    case BlockKind::Port:
        return objects.get(obj::deviceProblem(block)).value_or(QString()).isEmpty()
                   ? Badge()
                   : Badge{"states/unplugged", tr("No sound device"), Token::Failure};
    default:
        return {};
    }
}

std::optional<standard::BlockId> UnitSummary::worstBlockOf(const network::Unit& unit)
{
    std::optional<standard::BlockId> worst;
    for (const auto& [id, block] : unit.structure().blocks) {
        if (block.kind == BlockKind::NetworkPort)
            continue;
        const Token tone = badgeOf(unit, id).tone;
        if (tone == Token::Failure)
            return id;
        if (tone == Token::Warning && !worst)
            worst = id;
    }
    return worst;
}

Badge UnitSummary::badgeOf(const network::Unit& unit)
{
    if (unit.isOnlyRemembered())
        return {"states/unplugged", tr("Offline"), Token::Warning};
    if (!unit.isOnline())
        return {"states/unplugged", tr("Unit lost"), Token::Failure};
    const auto worst = worstBlockOf(unit);
    return worst ? badgeOf(unit, *worst) : Badge();
}

void UnitSummary::follow(network::Terminal& terminal, QObject* receiver,
                         const std::function<void(network::UnitId)>& changed)
{
    const auto watch = [&terminal, receiver, changed](network::UnitId id) {
        const network::Unit* unit = terminal.unit(id);
        const auto report = [changed, id] { changed(id); };
        QObject::connect(unit, &network::Unit::statusChanged, receiver, report);
        QObject::connect(unit, &network::Unit::structureChanged, receiver, report);
        QObject::connect(unit, &network::Unit::objectsChanged, receiver,
                         [report](const std::vector<standard::ObjectKey>& keys) {
                             if (std::ranges::any_of(keys, showsInSummary))
                                 report();
                         });
        report();
    };
    for (const network::Unit* unit : terminal.units())
        watch(unit->id());
    QObject::connect(&terminal, &network::Terminal::unitAdded, receiver, watch);
}

} // namespace signalbox::widgets
