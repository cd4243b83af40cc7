#pragma once

#include "snmp/Clock.h"
#include "widgets/canvas/CanvasView.h"
#include "widgets/canvas/Card.h"

#include <QPointer>

#include <functional>
#include <map>

class QLineEdit;

namespace signalbox::widgets {

class Callout;

/// A canvas of cards that can be selected, moved and renamed, by mouse or by keyboard.
class CardCanvas : public CanvasView {
    Q_OBJECT

public:
    CardCanvas(Clock& clock, QSize clearance, QWidget* parent = nullptr);
    ~CardCanvas() override;

    Card* card(const QString& key) const;
    const std::map<QString, Card*>& cards() const { return m_cards; }
    /// The selected card, if exactly one is.
    Card* currentCard() const;
    Placement placement() const;
    /// Where the cards would stand if none had been placed.
    Placement freshPlacement() const { return layOut({}); }
    /// Follows a selection that was made elsewhere, without a signal. An unknown key selects nothing.
    void setCurrent(const QString& key);
    void reveal(const QString& key);
    /// Selects a card or a line, as a click on it would.
    void choose(QGraphicsItem& item);

    /// Says something beside a point of the scene.
    void explain(QPointF where, const QString& text, theme::Token tone = theme::Token::Failure);
    QString explanation() const;

    /// Opens an editor over the card. Only a changed name is committed; a refusal keeps what was typed.
    void editName(const QString& key, const QString& name,
                  const std::function<Result<void>(const QString&)>& commit);

signals:
    /// A person selected one card, or none.
    void currentChanged(const QString& key);
    void activated(const QString& key);
    void renameRequested(const QString& key);
    /// A person moved cards. `continued` is set for each repeat of a held key.
    void moved(const signalbox::widgets::Placement& before, const signalbox::widgets::Placement& after,
               bool continued);
    /// The scene's position and the screen's, from the mouse or from the keyboard.
    void menuRequested(QPointF where, QPoint onScreen);

protected:
    void addCard(Card* card);
    void removeCardsExcept(const std::function<bool(const QString&)>& keep);
    Card* cardAt(QPoint position) const;
    bool isDraggingCards() const { return !m_dragOrigin.empty(); }
    void dismissExplanation();
    /// Puts the cards in `placed` there and lays the others out,
    /// unless neither they nor `placed` have changed.
    void place(const Placement& placed, bool cardsChanged);
    /// Where every card would stand, given those in `placed`.
    virtual Placement layOut(const Placement& placed) const = 0;
    /// Redraws whatever joins cards: roughly while they are being dragged, properly once they have settled.
    virtual void followCards(bool settled) = 0;

    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    Placement selectedPlacement() const;
    void announceSelection();
    void step(QPoint direction);
    void nudge(QPoint direction, bool continued);
    void settle(const Placement& before, bool continued);
    void closeEditor();

    QSize m_clearance;
    std::map<QString, Card*> m_cards;
    Placement m_placed;
    Placement m_dragOrigin;
    Callout* m_callout;
    QPointer<QLineEdit> m_editor;
};

} // namespace signalbox::widgets
