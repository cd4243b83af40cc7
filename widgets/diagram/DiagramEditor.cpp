#include "widgets/diagram/DiagramEditor.h"

#include "model/network/Terminal.h"
#include "model/network/alarms/SilenceWatch.h"
#include "model/network/calls/Calls.h"
#include "model/network/unit/Wiring.h"
#include "model/standard/objects/Catalogue.h"
#include "widgets/diagram/DiagramCanvas.h"
#include "widgets/diagram/DiagramProjection.h"
#include "widgets/history/History.h"
#include "widgets/panels/mixer/MixerStrip.h"
#include "widgets/shell/Context.h"
#include "widgets/shell/Menus.h"
#include "widgets/theme/Label.h"

#include <QMenu>
#include <QPointer>

namespace signalbox::widgets {

namespace obj = standard::obj;
using standard::BlockId;
using standard::BlockKind;
using standard::Direction;
using standard::Pin;

namespace {

/// Nothing for a block whose name only the terminal keeps.
std::optional<standard::Key<QString>> nameObjectOf(const network::Unit& unit, BlockId block)
{
    for (const auto& key : {obj::aPortName(block), obj::nPortName(block)})
        if (unit.objects().contains(key))
            return key;
    return std::nullopt;
}

Result<void> checkRenaming(const Context& context, const network::Unit& unit, BlockId block)
{
    const auto object = nameObjectOf(unit, block);
    return object ? context.terminal().changes().checkRole(*object->def) : Result<void>();
}

} // namespace

DiagramEditor::DiagramEditor(Context& context, DiagramCanvas& canvas) : m_context(context), m_canvas(canvas)
{
    const auto showMenu = [this](QPoint onScreen) {
        popUpMenu(m_canvas, onScreen, [this](QMenu& menu) { fillMenu(menu); });
    };
    connect(&canvas, &DiagramCanvas::connectRequested, this, [this](Pin from, Pin to) { rewire(from, to); });
    connect(&canvas, &DiagramCanvas::disconnectRequested, this,
            [this](Pin input) { rewire(std::nullopt, input); });
    connect(&canvas, &DiagramCanvas::removalRequested, this, &DiagramEditor::removeBlock);
    connect(&canvas, &CardCanvas::renameRequested, this, &DiagramEditor::rename);
    connect(&canvas, &CardCanvas::menuRequested, this,
            [showMenu](QPointF, QPoint onScreen) { showMenu(onScreen); });
    connect(&canvas, &CardCanvas::activated, this, [this, showMenu](const QString& key) {
        showMenu(
            m_canvas.viewport()->mapToGlobal(m_canvas.mapFromScene(m_canvas.card(key)->area().bottomLeft())));
    });
}

Result<void> DiagramEditor::checkWiring(const Context& context, std::optional<Pin> from, Pin to)
{
    const network::Unit* unit = context.selectedUnit();
    if (!unit)
        return failure(tr("No unit is selected."));
    if (unit->structure().kindOf(to.block) == BlockKind::NetworkPort)
        return failure(tr("Calls make and remove this wire. Use the Routing view."));
    if (const auto call = context.terminal().calls().current({unit->id(), to}); call && call->onAir)
        return failure(tr("A call feeds this input. Clear it in the Routing view first."));
    if (const auto allowed = context.terminal().changes().check({unit->id(), network::wireValues(to, from)});
        !allowed)
        return allowed;
    return from ? network::checkWire(*unit, *from, to) : Result<void>();
}

void DiagramEditor::rewire(std::optional<Pin> from, Pin to)
{
    if (const auto allowed = checkWiring(m_context, from, to); !allowed)
        return m_canvas.springBack(from, to, allowed.error());
    const network::UnitId unit = m_context.selection().unit;
    m_context.terminal().changes().submit(
        {unit, network::wireValues(to, from)}, this, [this, unit, from, to](const network::Outcome& outcome) {
            if (outcome.reason.isEmpty() || outcome.kind == network::Outcome::Kind::Superseded)
                return;
            if (m_context.selection().unit == unit && m_canvas.isVisible())
                m_canvas.springBack(from, to, outcome.reason);
            else
                explainAt({unit, to.block}, outcome.reason);
        });
}

void DiagramEditor::explainAt(network::BlockRef block, const QString& text)
{
    if (m_context.selection().unit != block.unit || !m_canvas.isVisible())
        emit m_context.noticed(m_context.terminal().unit(block.unit)->name() + ": " + text, true);
    else if (const Card* card = m_canvas.card(DiagramProjection::keyOf(block.block)))
        m_canvas.explain(card->area().bottomLeft(), text);
    else
        m_canvas.explain(m_canvas.mapToScene(m_canvas.viewport()->rect().bottomLeft()), text);
}

void DiagramEditor::rename(const QString& key)
{
    const network::Unit* unit = m_context.selectedUnit();
    const BlockCard* card = m_canvas.blockCard(key);
    if (!unit || !card)
        return;
    const network::BlockRef block{unit->id(), card->face().block};
    if (const auto allowed = checkRenaming(m_context, *unit, block.block); !allowed)
        return m_canvas.explain(card->area().bottomLeft(), allowed.error());
    m_canvas.editName(key, card->face().name,
                      [this, block](const QString& name) { return commitName(block, name); });
}

Result<void> DiagramEditor::commitName(network::BlockRef block, const QString& name)
{
    network::Terminal& terminal = m_context.terminal();
    const network::Unit* unit = terminal.unit(block.unit);
    const auto object = nameObjectOf(*unit, block.block);
    if (!object) {
        const auto label = [&](const QString& text) {
            return [notes = &terminal.annotations(), unit, block, text] {
                notes->setLabel(*unit, block.block, text);
            };
        };
        m_context.history().perform(
            tr("Name of %1").arg(terminal.annotations().blockName(*unit, block.block)), label(name.trimmed()),
            label(terminal.annotations().label(*unit, block.block)));
        return {};
    }
    const network::Change change{block.unit, {object->to(name)}};
    if (const auto allowed = terminal.changes().check(change); !allowed)
        return allowed;
    terminal.changes().submit(change, this, [this, block](const network::Outcome& outcome) {
        if (!outcome.reason.isEmpty() && outcome.kind != network::Outcome::Kind::Superseded)
            explainAt(block, outcome.reason);
    });
    return {};
}

Result<void> DiagramEditor::checkBuilding() const
{
    if (!m_context.rigFor(m_context.selectedUnit()))
        return failure(tr("Only reference units can gain or lose blocks."));
    return m_context.terminal().changes().checkRole(obj::connTxBlockId);
}

void DiagramEditor::addBlock(const network::BlockRecipe& recipe)
{
    network::Unit* unit = m_context.selectedUnit();
    if (!checkBuilding())
        return;
    m_context.rig()->addBlock(*unit, recipe, [self = QPointer(this), unit](const Result<BlockId>& block) {
        if (self && !block)
            return self->explainAt({unit->id(), {}}, block.error());
        if (self) {
            emit self->blockAdded({unit->id(), *block});
            unit->refresh();
        }
    });
}

void DiagramEditor::removeBlock(const QString& key)
{
    network::Unit* unit = m_context.selectedUnit();
    if (!unit || !m_canvas.card(key))
        return;
    const BlockFace face = m_canvas.blockCard(key)->face();
    if (const auto allowed = checkBuilding(); !allowed)
        return explainAt({unit->id(), face.block}, allowed.error());
    if (!confirm(&m_canvas, tr("Remove %1?").arg(face.name),
                 tr("Its settings and wires go with it, and this cannot be undone."), tr("Remove")))
        return;
    m_context.rig()->removeBlock(
        *unit, face.block, [self = QPointer(this), unit, block = face.block](const Result<void>& removed) {
            if (!self)
                return;
            if (!removed)
                return self->explainAt({unit->id(), block}, removed.error());
            if (self->m_context.selection() == network::BlockRef{unit->id(), block})
                self->m_context.select(unit->id());
            // The next block may be given the same id.
            network::Annotations& notes = self->m_context.terminal().annotations();
            notes.setLabel(*unit, block, {});
            notes.setSelector(*unit, block, false);
            network::SilenceWatch::set(notes, *unit, block, std::nullopt);
            MixerStrip::forgetMutes(notes, *unit, block);
            unit->refresh([self, unit, block](const snmp::Reply&) {
                if (self)
                    self->m_context.terminal().annotations().setPosition(
                        *unit, DiagramProjection::keyOf(block), std::nullopt);
            });
        });
}

void DiagramEditor::fillMenu(QMenu& menu)
{
    const network::Unit* unit = m_context.selectedUnit();
    if (const auto wire = m_canvas.selectedWire())
        addEntry(
            menu, tr("Disconnect"), [this, to = wire->to] { rewire(std::nullopt, to); },
            checkWiring(m_context, std::nullopt, wire->to));
    if (!unit || !m_canvas.currentCard())
        return;
    const BlockFace& face = m_canvas.blockCard(m_canvas.currentCard()->key())->face();
    for (const PinFace& pin : face.inputs) {
        const QString input = face.inputs.size() == 1 ? tr("Input") : tr("Input %1").arg(pin.number);
        QMenu* sources = menu.addMenu(
            plainCaption(tr("%1: %2").arg(input, pin.label.isEmpty() ? tr("not connected") : pin.label)));
        connect(sources, &QMenu::aboutToShow, this,
                [this, sources, to = Pin{face.block, pin.number}] { fillSources(*sources, to); });
    }
    menu.addSeparator();
    addEntry(
        menu, tr("Rename"), [this, key = face.key] { rename(key); },
        checkRenaming(m_context, *unit, face.block));
    if (m_context.rigFor(unit) && unit->structure().kindOf(face.block) != BlockKind::NetworkPort)
        addEntry(menu, tr("Remove block…"), [this, key = face.key] { removeBlock(key); }, checkBuilding());
}

void DiagramEditor::fillSources(QMenu& menu, Pin input)
{
    menu.clear();
    const network::Unit& unit = *m_context.selectedUnit();
    const auto held = unit.structure().sourceOf(input);
    const Result<void> changeable = checkWiring(m_context, std::nullopt, input);
    if (!changeable) {
        addEntry(menu, tr("Connect"), [] {}, changeable);
        return;
    }
    const DiagramProjection names(m_context.terminal(), unit);
    for (const auto& [id, block] : unit.structure().blocks) {
        for (const int number : block.outputs) {
            const Pin from{id, number};
            if (id == input.block)
                continue;
            QAction* entry = addEntry(
                menu, names.pinName(from, Direction::Output), [this, from, input] { rewire(from, input); },
                checkWiring(m_context, from, input));
            entry->setCheckable(from == held);
            entry->setChecked(from == held);
        }
    }
    menu.addSeparator();
    addEntry(menu, tr("Disconnect"), [this, input] {
        rewire(std::nullopt, input);
    })->setEnabled(held.has_value());
}

} // namespace signalbox::widgets
