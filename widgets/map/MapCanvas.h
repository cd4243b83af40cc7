#pragma once

#include "widgets/canvas/CardCanvas.h"
#include "widgets/map/MapPicture.h"
#include "widgets/map/UnitCard.h"

#include <map>
#include <vector>

class QGraphicsLineItem;

namespace signalbox::widgets {

class CableItem;

/// Draws a MapPicture, and turns gestures into requests.
class MapCanvas final : public CardCanvas {
    Q_OBJECT

public:
    explicit MapCanvas(Clock& clock, QWidget* parent = nullptr);

    /// Reconciles by key, so that the selection and any gesture survive. Cards not in `placed` are laid out.
    void present(const MapPicture& picture, const Placement& placed);

    UnitCard* unitCard(const QString& key) const { return static_cast<UnitCard*>(card(key)); }
    const std::map<QString, CableItem*>& cables() const { return m_cables; }
    const CableItem* selectedCable() const;

signals:
    void cableRequested(const QString& from, const QString& to);
    /// Shift+Delete on a unit or a cable.
    void removalRequested();

private:
    bool reconcileCards(const std::vector<UnitFace>& units);
    bool reconcileCables(const std::vector<CableFace>& cables);
    Placement layOut(const Placement& placed) const override;
    void followCards(bool settled) override;
    void selectNextCable();
    void dropCable();

    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void drawForeground(QPainter* painter, const QRectF& area) override;

    std::vector<UnitCard*> m_order;
    std::map<QString, CableItem*> m_cables;
    /// The unit whose cables Space steps through.
    QString m_steppingFrom;
    QString m_cableFrom;
    QGraphicsLineItem* m_looseCable = nullptr;
};

} // namespace signalbox::widgets
