#pragma once

#include "widgets/canvas/Card.h"
#include "widgets/map/MapPicture.h"

namespace signalbox::widgets {

class UnitCard final : public Card {
public:
    /// Below this zoom a card is only a patch of colour.
    static constexpr qreal leastZoomForName = 0.25;

    explicit UnitCard(const UnitFace& face);

    const UnitFace& face() const { return m_face; }
    void setFace(const UnitFace& face);
    QSize size() const override;
    /// What a new cable is dragged from, in the card's own coordinates.
    QRectF cableHandle() const;

    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;

private:
    void paintDetail(QPainter& painter, bool hovered) const;

    UnitFace m_face;
};

} // namespace signalbox::widgets
