#include "widgets/canvas/CardCanvas.h"

#include "widgets/canvas/Callout.h"
#include "widgets/canvas/FloorPlan.h"

#include <QContextMenuEvent>
#include <QKeyEvent>
#include <QLineEdit>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace signalbox::widgets {
namespace {

QPoint directionOfArrow(int key)
{
    return {int{key == Qt::Key_Right} - int{key == Qt::Key_Left},
            int{key == Qt::Key_Down} - int{key == Qt::Key_Up}};
}

} // namespace

CardCanvas::CardCanvas(Clock& clock, QSize clearance, QWidget* parent)
    : CanvasView(parent), m_clearance(clearance), m_callout(new Callout(clock, this))
{
    setDragMode(RubberBandDrag);
    connect(this, &CanvasView::viewpointChanged, m_callout, &QWidget::hide);
}

CardCanvas::~CardCanvas()
{
    closeEditor();
}

Card* CardCanvas::card(const QString& key) const
{
    const auto found = m_cards.find(key);
    return found == m_cards.end() ? nullptr : found->second;
}

Card* CardCanvas::cardAt(QPoint position) const
{
    for (QGraphicsItem* item : items(position))
        if (auto* found = dynamic_cast<Card*>(item))
            return found;
    return nullptr;
}

Card* CardCanvas::currentCard() const
{
    const Placement selected = selectedPlacement();
    return selected.size() == 1 ? card(selected.begin()->first) : nullptr;
}

Placement CardCanvas::placement() const
{
    Placement all;
    for (const auto& [key, each] : m_cards)
        all[key] = each->pos().toPoint();
    return all;
}

Placement CardCanvas::selectedPlacement() const
{
    Placement selected;
    for (const QGraphicsItem* item : scene()->selectedItems())
        if (const auto* each = dynamic_cast<const Card*>(item))
            selected[each->key()] = each->pos().toPoint();
    return selected;
}

void CardCanvas::place(const Placement& placed, bool cardsChanged)
{
    if (!cardsChanged && placed == m_placed)
        return;
    m_placed = placed;
    for (const auto& [key, corner] : layOut(placed))
        if (!isDraggingCards() || !card(key)->isSelected())
            card(key)->setPos(corner);
    followCards(true);
    contentChanged();
}

void CardCanvas::addCard(Card* card)
{
    m_cards[card->key()] = card;
    scene()->addItem(card);
}

void CardCanvas::removeCardsExcept(const std::function<bool(const QString&)>& keep)
{
    for (auto entry = m_cards.begin(); entry != m_cards.end();) {
        if (keep(entry->first)) {
            ++entry;
            continue;
        }
        m_dragOrigin.erase(entry->first);
        if (m_editor && m_editor->objectName() == entry->first)
            closeEditor();
        delete entry->second;
        entry = m_cards.erase(entry);
    }
}

void CardCanvas::setCurrent(const QString& key)
{
    Card* wanted = card(key);
    if (wanted == currentCard())
        return;
    scene()->clearSelection();
    if (wanted)
        wanted->setSelected(true);
}

void CardCanvas::reveal(const QString& key)
{
    const Card* wanted = card(key);
    if (!wanted)
        return;
    constexpr qreal leastLegible = 0.4;
    if (zoom() < leastLegible) {
        setViewpoint(Viewpoint{2 * leastLegible, wanted->area().center()});
    } else if (!viewport()->rect().contains(mapFromScene(wanted->area()).boundingRect())) {
        holdStill();
        ensureVisible(wanted);
    }
}

void CardCanvas::choose(QGraphicsItem& item)
{
    scene()->clearSelection();
    item.setSelected(true);
    if (const Card* current = currentCard())
        reveal(current->key());
    announceSelection();
}

void CardCanvas::announceSelection()
{
    const Card* current = currentCard();
    if (current || scene()->selectedItems().isEmpty())
        emit currentChanged(current ? current->key() : QString());
}

void CardCanvas::explain(QPointF where, const QString& text, theme::Token tone)
{
    m_callout->showAt(mapFromScene(where), text, tone);
}

QString CardCanvas::explanation() const
{
    return m_callout->text();
}

void CardCanvas::dismissExplanation()
{
    m_callout->hide();
}

void CardCanvas::editName(const QString& key, const QString& name,
                          const std::function<Result<void>(const QString&)>& commit)
{
    closeEditor();
    if (!card(key))
        return;
    reveal(key);
    const QRect area = card(key)->area();
    m_editor = new QLineEdit(name, viewport());
    m_editor->setObjectName(key);
    m_editor->setAccessibleName(tr("Name"));
    const QRect onScreen = mapFromScene(area).boundingRect();
    m_editor->setGeometry(onScreen.x(), onScreen.y(), std::max(onScreen.width(), 160),
                          m_editor->sizeHint().height());
    m_editor->installEventFilter(this);
    connect(m_editor, &QLineEdit::returnPressed, this, [this, name, commit, area] {
        const QString typed = m_editor->text();
        if (const auto done = typed == name ? Result<void>() : commit(typed); !done)
            return explain(area.topLeft() + QPoint(0, 24), done.error());
        dismissExplanation();
        closeEditor();
    });
    m_editor->selectAll();
    m_editor->show();
    m_editor->setFocus();
}

void CardCanvas::closeEditor()
{
    QLineEdit* editor = std::exchange(m_editor, nullptr);
    if (!editor)
        return;
    if (editor->hasFocus())
        setFocus();
    editor->hide();
    editor->deleteLater();
}

bool CardCanvas::eventFilter(QObject* watched, QEvent* event)
{
    if (watched == m_editor && event->type() == QEvent::FocusOut) {
        const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
        if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason)
            closeEditor();
    } else if (watched == m_editor && event->type() == QEvent::KeyPress) {
        // Straight to the editor, or the keys that it passes on would also act on the card.
        if (static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape)
            closeEditor();
        else
            watched->event(event);
        event->accept();
        return true;
    }
    return CanvasView::eventFilter(watched, event);
}

void CardCanvas::keyPressEvent(QKeyEvent* event)
{
    const Card* current = currentCard();
    if (const QPoint direction = directionOfArrow(event->key()); !direction.isNull()) {
        if (event->modifiers().testFlag(Qt::ControlModifier))
            panBy(-direction * 8 * theme::grid);
        else if (event->modifiers().testFlag(Qt::ShiftModifier))
            nudge(direction, event->isAutoRepeat());
        else
            step(direction);
    } else if (event->key() == Qt::Key_Escape) {
        dismissExplanation();
        for (const auto& [key, origin] : std::exchange(m_dragOrigin, {}))
            card(key)->setPos(origin);
        if (QGraphicsItem* held = scene()->mouseGrabberItem())
            held->ungrabMouse();
        scene()->clearSelection();
        followCards(true);
        announceSelection();
    } else if (event->matches(QKeySequence::SelectAll)) {
        for (const auto& [key, each] : m_cards)
            each->setSelected(true);
    } else if (current && event->key() == Qt::Key_F2) {
        emit renameRequested(QString(current->key()));
    } else if (current && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter)) {
        emit activated(QString(current->key()));
    } else {
        event->ignore();
    }
}

void CardCanvas::step(QPoint direction)
{
    const Card* origin = currentCard();
    const Card* best = nullptr;
    qreal least = std::numeric_limits<qreal>::max();
    for (const auto& [key, each] : m_cards) {
        const QPointF offset = each->pos() - (origin ? origin->pos() : QPointF());
        const qreal along = QPointF::dotProduct(offset, direction);
        const qreal across = std::abs(QPointF::dotProduct(offset, direction.transposed()));
        const qreal cost =
            origin ? along + 2 * across + (across > 2 * along ? 1e4 : 0) : 1e3 * offset.x() + offset.y();
        if ((!origin || along > 0) && cost < least) {
            best = each;
            least = cost;
        }
    }
    if (!best)
        return;
    setCurrent(best->key());
    reveal(best->key());
    announceSelection();
}

void CardCanvas::nudge(QPoint direction, bool continued)
{
    const Placement before = selectedPlacement();
    for (const auto& [key, origin] : before)
        card(key)->setPos(origin + direction * theme::grid);
    settle(before, continued);
}

void CardCanvas::settle(const Placement& before, bool continued)
{
    if (std::ranges::all_of(before,
                            [&](const auto& entry) { return card(entry.first)->pos() == entry.second; }))
        return;
    FloorPlan floor(m_clearance);
    for (const auto& [key, each] : m_cards)
        if (!before.contains(key))
            floor.take(each->area());
    Placement after;
    for (const auto& [key, origin] : before) {
        const QRect area = floor.nearestFree(card(key)->area());
        floor.take(area);
        card(key)->setPos(after[key] = area.topLeft());
    }
    holdStill();
    followCards(true);
    contentChanged();
    if (after != before)
        emit moved(before, after, continued);
}

void CardCanvas::mousePressEvent(QMouseEvent* event)
{
    dismissExplanation();
    if (event->button() == Qt::RightButton)
        return;
    CanvasView::mousePressEvent(event);
    if (event->button() == Qt::LeftButton && cardAt(event->pos()))
        m_dragOrigin = selectedPlacement();
}

void CardCanvas::mouseMoveEvent(QMouseEvent* event)
{
    const Placement before = isDraggingCards() ? selectedPlacement() : Placement();
    CanvasView::mouseMoveEvent(event);
    if (isDraggingCards() && selectedPlacement() != before)
        followCards(false);
    if (rubberBandRect().isNull())
        return;
    // A rubber band gathers cards to move. It must not arm the wires between them for Delete.
    for (QGraphicsItem* item : scene()->selectedItems())
        if (!dynamic_cast<Card*>(item))
            item->setSelected(false);
}

void CardCanvas::mouseReleaseEvent(QMouseEvent* event)
{
    CanvasView::mouseReleaseEvent(event);
    if (event->button() != Qt::LeftButton)
        return;
    settle(std::exchange(m_dragOrigin, {}), false);
    announceSelection();
}

void CardCanvas::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (const Card* under = cardAt(event->pos()); under && event->button() == Qt::LeftButton)
        emit activated(QString(under->key()));
}

void CardCanvas::contextMenuEvent(QContextMenuEvent* event)
{
    QPoint position = event->pos();
    if (event->reason() == QContextMenuEvent::Mouse) {
        scene()->clearSelection();
        if (QGraphicsItem* under = itemAt(position))
            under->setSelected(true);
        announceSelection();
    } else if (const auto selected = scene()->selectedItems(); !selected.isEmpty()) {
        position = mapFromScene(selected.front()->sceneBoundingRect().center());
    }
    emit menuRequested(mapToScene(position), viewport()->mapToGlobal(position));
}

} // namespace signalbox::widgets
