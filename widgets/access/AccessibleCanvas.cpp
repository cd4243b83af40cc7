// The cards and lines of the map and of the diagram, for a screen reader.
#include "model/network/Terminal.h"
#include "widgets/access/Adapters.h"
#include "widgets/access/Announce.h"
#include "widgets/access/PaintedParts.h"
#include "widgets/diagram/DiagramView.h"
#include "widgets/diagram/WireItem.h"
#include "widgets/map/CableItem.h"
#include "widgets/map/MapCanvas.h"
#include "widgets/meters/MeterBank.h"
#include "widgets/shell/Context.h"

#include <QCoreApplication>

#include <variant>

namespace signalbox::widgets {
namespace {

struct CanvasWords {
    Q_DECLARE_TR_FUNCTIONS(AccessibleCanvas)
};

/// Cards by their keys, and then the lines between them. A line's key is the second alternative.
template <typename LineKey, typename Line>
class CardsAndLines : public PaintedParts<std::variant<QString, LineKey>> {
public:
    using Key = std::variant<QString, LineKey>;
    using Lines = std::map<LineKey, Line*>;

    CardsAndLines(CardCanvas* canvas, const Lines& lines)
        : PaintedParts<Key>(canvas, QAccessible::List), m_canvas(*canvas), m_lines(lines)
    {
    }

    int partCount() const override { return cardCount() + static_cast<int>(m_lines.size()); }
    Key keyAt(int index) const override
    {
        if (index < cardCount())
            return Key(std::in_place_index<0>, std::next(m_canvas.cards().begin(), index)->first);
        return Key(std::in_place_index<1>, std::next(m_lines.begin(), index - cardCount())->first);
    }
    int indexOf(const Key& key) const override
    {
        const auto placeIn = [](const auto& items, const auto& wanted) {
            return static_cast<int>(std::distance(items.begin(), items.find(wanted)));
        };
        if (!itemOf(key))
            return -1;
        return key.index() == 0 ? placeIn(m_canvas.cards(), std::get<0>(key))
                                : cardCount() + placeIn(m_lines, std::get<1>(key));
    }
    std::optional<Key> keyUnder(QPoint inViewport) const override
    {
        return keyOf(m_canvas.itemAt(inViewport));
    }
    std::optional<Key> currentKey() const override
    {
        const auto selected = m_canvas.scene()->selectedItems();
        return selected.size() == 1 ? keyOf(selected.front()) : std::nullopt;
    }
    std::optional<PaintedPart> describe(const Key& key) const override
    {
        const QGraphicsItem* item = itemOf(key);
        if (!item)
            return std::nullopt;
        PaintedPart part = key.index() == 0 ? describeCard(*static_cast<const Card*>(item))
                                            : describeLine(*static_cast<const Line*>(item));
        part.area = m_canvas.mapFromScene(item->sceneBoundingRect()).boundingRect();
        return part;
    }
    void choose(const Key& key) override { m_canvas.choose(*itemOf(key)); }

    QString text(QAccessible::Text kind) const override
    {
        return kind == QAccessible::Description ? m_canvas.hint() : QAccessibleWidget::text(kind);
    }

private:
    virtual PaintedPart describeCard(const Card& card) const = 0;
    virtual PaintedPart describeLine(const Line& line) const = 0;

    int cardCount() const { return static_cast<int>(m_canvas.cards().size()); }
    QGraphicsItem* itemOf(const Key& key) const
    {
        if (key.index() == 0)
            return m_canvas.card(std::get<0>(key));
        const auto found = m_lines.find(std::get<1>(key));
        return found == m_lines.end() ? nullptr : found->second;
    }
    std::optional<Key> keyOf(const QGraphicsItem* item) const
    {
        if (const auto* card = dynamic_cast<const Card*>(item))
            return Key(std::in_place_index<0>, card->key());
        for (const auto& [key, line] : m_lines)
            if (line == item)
                return Key(std::in_place_index<1>, key);
        return std::nullopt;
    }

    CardCanvas& m_canvas;
    const Lines& m_lines;
};

QString onRouteIf(bool lit)
{
    return lit ? CanvasWords::tr("on the lit route") : QString();
}

class AccessibleMap final : public CardsAndLines<QString, CableItem> {
public:
    explicit AccessibleMap(MapCanvas* canvas) : CardsAndLines(canvas, canvas->cables()) {}

private:
    PaintedPart describeCard(const Card& card) const override
    {
        const UnitFace& face = static_cast<const UnitCard&>(card).face();
        const QString state = face.absent ? CanvasWords::tr("not answering") : CanvasWords::tr("answering");
        return {.name = face.name,
                .reading =
                    Reading::of({face.badge.text, state, onRouteIf(face.lit), face.location, face.detail})};
    }
    PaintedPart describeLine(const CableItem& cable) const override
    {
        const CableFace& face = cable.face();
        const QStringList ends = face.toolTip.split(u'\n');
        const QString state = face.down ? CanvasWords::tr("not known to be up") : CanvasWords::tr("up");
        return {.name = CanvasWords::tr("Cable from %1 to %2").arg(ends.value(0), ends.value(1)),
                .reading = Reading::of({face.badge.isNull() ? state : face.badge.text, onRouteIf(face.lit),
                                        face.figures.join(". ")})};
    }
};

class AccessibleDiagram final : public CardsAndLines<std::pair<standard::Pin, standard::Pin>, WireItem> {
public:
    explicit AccessibleDiagram(DiagramCanvas* canvas) : CardsAndLines(canvas, canvas->wireItems()) {}

private:
    Context* context() const
    {
        const auto* view = qobject_cast<DiagramView*>(widget()->parentWidget());
        return view ? &view->context() : nullptr;
    }
    QString asKnown(const QStringList& facts) const
    {
        const network::Unit* unit = context() ? context()->selectedUnit() : nullptr;
        const QString list = Reading::of(facts).value;
        return unit && !unit->isOnline() ? lastKnown(list) : list;
    }

    PaintedPart describeCard(const Card& card) const override
    {
        const BlockFace& face = static_cast<const BlockCard&>(card).face();
        QStringList held{face.kind, face.format, face.value};
        // The rest are in the block's panel, and would take too long to hear.
        constexpr std::size_t mostInputsRead = 8;
        for (const PinFace& pin : face.inputs)
            if (face.inputs.size() <= mostInputsRead && !pin.label.isEmpty())
                held << CanvasWords::tr("input %1: %2")
                            .arg(QString::number(pin.number), (pin.label + u' ' + pin.value).trimmed());
        const QStringList facts{face.badge.text, onRouteIf(face.lit), asKnown(held)};
        if (!face.metered || !context())
            return {.name = face.name, .reading = Reading::of(facts)};
        MeterBank& bank = context()->meters();
        return {.name = face.name,
                .reading =
                    Reading::of(facts, bank.meter({context()->selection().unit, face.block}), bank.now())};
    }
    PaintedPart describeLine(const WireItem& wire) const override
    {
        const WireFace& face = wire.face();
        const QString state = face.state == WireFace::State::Held ? CanvasWords::tr("connected")
                              : face.state == WireFace::State::Connecting
                                  ? CanvasWords::tr("being connected")
                                  : CanvasWords::tr("being disconnected");
        return {.name = CanvasWords::tr("Wire: %1").arg(face.toolTip),
                .reading = Reading::of({asKnown({state}), onRouteIf(face.lit)})};
    }
};

} // namespace

QAccessibleInterface* accessibleCanvas(QObject* object)
{
    if (auto* map = qobject_cast<MapCanvas*>(object))
        return new AccessibleMap(map);
    auto* diagram = qobject_cast<DiagramCanvas*>(object);
    return diagram ? new AccessibleDiagram(diagram) : nullptr;
}

} // namespace signalbox::widgets
