#include "widgets/map/MapEditor.h"

#include "model/network/Terminal.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/Validation.h"
#include "widgets/controls/UnitOrder.h"
#include "widgets/map/CableItem.h"
#include "widgets/map/MapCanvas.h"
#include "widgets/shell/Context.h"
#include "widgets/shell/Menus.h"
#include "widgets/shell/Prompt.h"
#include "widgets/shell/Remedy.h"
#include "widgets/theme/Label.h"

#include <QActionGroup>
#include <QMenu>
#include <QPointer>

#include <algorithm>

namespace signalbox::widgets {

namespace obj = standard::obj;
using network::CableFault;

MapEditor::MapEditor(Context& context, MapCanvas& canvas)
    : m_context(context), m_canvas(canvas), m_projection(context)
{
    connect(&canvas, &CardCanvas::activated, this, &MapEditor::open);
    connect(&canvas, &CardCanvas::renameRequested, this, &MapEditor::rename);
    connect(&canvas, &MapCanvas::cableRequested, this, &MapEditor::addCable);
    connect(&canvas, &CardCanvas::menuRequested, this, [this](QPointF where, QPoint onScreen) {
        popUpMenu(m_canvas, onScreen, [&](QMenu& menu) { fillMenu(menu, where); });
    });
    connect(&canvas, &MapCanvas::removalRequested, this, [this] {
        if (const CableItem* item = m_canvas.selectedCable())
            if (const auto cable = m_projection.cableFor(item->face().key))
                removeCable(*cable);
    });
}

void MapEditor::open(const QString& key)
{
    if (const network::Unit* unit = m_projection.unitFor(key)) {
        m_context.select(unit->id());
        emit m_context.viewRequested("unit");
    } else if (const auto partner = m_projection.unreachedFor(key)) {
        Remedy::apply(&m_canvas, m_context.terminal(), *partner);
    }
}

void MapEditor::explainAt(network::UnitId unit, const QString& text)
{
    if (const Card* card = m_canvas.card(MapProjection::keyOf(unit)); card && m_canvas.isVisible())
        m_canvas.explain(card->area().bottomLeft(), text);
    else
        emit m_context.noticed(text, true);
}

void MapEditor::rename(const QString& key)
{
    const network::Unit* unit = m_projection.unitFor(key);
    if (!unit)
        return;
    if (const auto allowed = m_context.terminal().changes().checkRole(obj::unitName); !allowed)
        return explainAt(unit->id(), allowed.error());
    m_canvas.editName(key, unit->name(), [this, id = unit->id()](const QString& name) {
        const network::Change change{id, {obj::unitName().to(name)}};
        return m_context.terminal().changes().check(change).map([&] {
            m_context.terminal().changes().submit(change, this, [this, id](const network::Outcome& outcome) {
                if (!outcome.reason.isEmpty() && outcome.kind != network::Outcome::Kind::Superseded)
                    explainAt(id, outcome.reason);
            });
        });
    });
}

Result<void> MapEditor::checkBuilding() const
{
    return m_context.terminal().changes().checkRole(obj::connTxBlockId);
}

void MapEditor::offerNewUnits(QMenu& menu, QPointF where)
{
    addEntry(menu, tr("Add an audio unit…"), [this, where] { addUnit(false, where); }, checkBuilding());
    addEntry(menu, tr("Add a switch…"), [this, where] { addUnit(true, where); }, checkBuilding());
}

void MapEditor::addUnit(bool isSwitch, QPointF where)
{
    const Prompt::Wording wording{.title = isSwitch ? tr("Add a switch") : tr("Add an audio unit"),
                                  .explanation = tr("What should it be called?"),
                                  .verb = tr("Add"),
                                  .text = isSwitch ? tr("New switch") : tr("New unit")};
    Prompt::ask(&m_canvas, wording, [this, isSwitch, where](const QString& typed) -> Result<void> {
        const QString name = typed.trimmed();
        if (name.isEmpty())
            return failure(tr("A unit needs a name."));
        if (const auto objection = standard::checkValue(obj::unitName, standard::toValue(name)))
            return failure(objection->reason);
        m_context.rig()->addUnit(name, isSwitch,
                                 [self = QPointer(this), where](const Result<QString>& address) {
                                     if (self && address)
                                         emit self->unitStarted(*address, where);
                                     else if (self)
                                         self->m_canvas.explain(where, address.error());
                                 });
        return {};
    });
}

network::Rig::Handler<void> MapEditor::afterCabling(network::UnitId from, network::UnitId to)
{
    return [self = QPointer(this), from, to](const Result<void>& done) {
        if (!self)
            return;
        if (!done)
            return self->explainAt(to, done.error());
        for (const network::UnitId unit : {from, to})
            self->m_context.terminal().unit(unit)->refresh();
    };
}

void MapEditor::addCable(const QString& fromKey, const QString& toKey)
{
    const network::Unit* from = m_projection.unitFor(fromKey);
    const network::Unit* to = m_projection.unitFor(toKey);
    if (!from)
        return;
    if (!m_context.rigFor(from) || !m_context.rigFor(to))
        return explainAt(from->id(), tr("Cables can be added only between reference units."));
    if (const auto allowed = checkBuilding(); !allowed)
        return explainAt(to->id(), allowed.error());
    m_context.rig()->addCable(*from, *to, afterCabling(from->id(), to->id()));
}

void MapEditor::removeCable(const network::Cable& cable)
{
    const network::Unit* from = m_context.terminal().unit(cable.from.unit);
    if (!m_context.rigFor(from))
        return explainAt(cable.to, tr("Only a cable between reference units can be removed here."));
    if (const auto allowed = checkBuilding(); !allowed)
        return explainAt(cable.to, allowed.error());
    if (confirm(&m_canvas, tr("Remove the cable at %1?").arg(m_projection.portName(cable.from)),
                tr("Calls that cross it will be interrupted."), tr("Remove")))
        m_context.rig()->removeCable(*from, cable.from.block, afterCabling(cable.from.unit, cable.to));
}

void MapEditor::fillMenu(QMenu& menu, QPointF where)
{
    if (const CableItem* item = m_canvas.selectedCable()) {
        if (const auto cable = m_projection.cableFor(item->face().key))
            fillCableMenu(menu, *cable);
    } else if (const Card* card = m_canvas.currentCard()) {
        fillUnitMenu(menu, card->key());
    } else if (m_context.rig()) {
        offerNewUnits(menu, where);
    }
}

void MapEditor::fillUnitMenu(QMenu& menu, const QString& key)
{
    if (const auto partner = m_projection.unreachedFor(key))
        addEntry(menu, Remedy::commandFor(*partner), [this, key] { open(key); });
    network::Unit* unit = m_projection.unitFor(key);
    if (!unit)
        return;
    addEntry(menu, tr("Open its diagram"), [this, key] { open(key); });
    addEntry(
        menu, tr("Rename"), [this, key] { rename(key); },
        m_context.terminal().changes().checkRole(obj::unitName));
    addEntry(menu, tr("Read again"), [unit] { unit->refresh(); });
    if (!m_context.rigFor(unit))
        return;
    QMenu* partners = menu.addMenu(tr("Add a cable to"));
    std::vector<network::Unit*> others = m_context.terminal().units();
    std::ranges::stable_sort(others, nameCollator(), &network::Unit::name);
    for (const network::Unit* other : others)
        if (other != unit && m_context.rigFor(other))
            addEntry(
                *partners, other->name(),
                [this, key, to = MapProjection::keyOf(other->id())] { addCable(key, to); }, checkBuilding());
    partners->setEnabled(!partners->isEmpty());
}

void MapEditor::fillCableMenu(QMenu& menu, const MapCable& cable)
{
    const auto offerPort = [&](network::BlockRef port) {
        addEntry(menu, tr("Open %1").arg(m_projection.portName(port)), [this, port] {
            m_context.select(port.unit, port.block);
            emit m_context.viewRequested("unit");
        });
    };
    offerPort(cable.from);
    if (cable.toPort)
        offerPort({cable.to, *cable.toPort});

    const network::Unit* from = m_context.terminal().unit(cable.from.unit);
    network::Rig* rig = m_context.rigFor(from);
    if (!cable.fault)
        return;
    menu.addSeparator();
    auto* faults = new QActionGroup(&menu);
    const std::pair<CableFault, QString> choices[] = {{CableFault::None, tr("Working")},
                                                      {CableFault::Pulled, tr("Pulled out")},
                                                      {CableFault::LosesCells, tr("Losing cells")},
                                                      {CableFault::DamagesCells, tr("Damaging cells")}};
    for (const auto& choice : choices) {
        QAction* entry = addEntry(menu, choice.second, [this, rig, from, cable, fault = choice.first] {
            rig->setCableFault(*from, cable.from.block, fault, afterCabling(cable.from.unit, cable.to));
        });
        entry->setCheckable(true);
        entry->setChecked(choice.first == cable.fault);
        faults->addAction(entry);
    }
    menu.addSeparator();
    addEntry(menu, tr("Remove cable…"), [this, cable] { removeCable(cable); }, checkBuilding());
}

} // namespace signalbox::widgets
