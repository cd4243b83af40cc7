#pragma once

#include "widgets/canvas/CardCanvas.h"
#include "widgets/diagram/BlockCard.h"
#include "widgets/diagram/DiagramPicture.h"

#include <functional>
#include <map>
#include <optional>
#include <vector>

namespace signalbox::widgets {

class LooseWire;
class WireItem;

/// Draws a DiagramPicture, and turns gestures into requests. It changes nothing in the unit itself.
class DiagramCanvas final : public CardCanvas {
    Q_OBJECT

public:
    using WireCheck = std::function<Result<void>(standard::Pin from, standard::Pin to)>;

    DiagramCanvas(Clock& clock, WireCheck check, QWidget* parent = nullptr);

    /// Reconciles by key, so that the selection and any gesture survive. Cards not in `placed` are laid out.
    void present(const DiagramPicture& picture, const Placement& placed);

    BlockCard* blockCard(const QString& key) const { return static_cast<BlockCard*>(card(key)); }
    std::vector<BlockCard*> meteredCards() const;
    std::optional<QPoint> positionOf(Socket socket) const;
    std::vector<WireFace> wires() const;
    const std::map<std::pair<standard::Pin, standard::Pin>, WireItem*>& wireItems() const { return m_wires; }
    std::optional<WireFace> selectedWire() const;
    /// Shows a wire that was refused recoiling to its output, and says why beside the input.
    void springBack(std::optional<standard::Pin> from, standard::Pin to, const QString& reason);

signals:
    void connectRequested(signalbox::standard::Pin from, signalbox::standard::Pin to);
    void disconnectRequested(signalbox::standard::Pin input);
    void removalRequested(const QString& key);
    void meterClicked(signalbox::standard::BlockId block);

private:
    struct SocketPlace {
        BlockCard* card;
        QPoint offset;

        QPoint position() const { return card->pos().toPoint() + offset; }
    };

    bool reconcileCards(const std::vector<BlockFace>& blocks);
    bool reconcileWires(const std::vector<WireFace>& wires);
    Placement layOut(const Placement& placed) const override;
    void followCards(bool settled) override;

    std::optional<Socket> socketNear(QPoint position, std::optional<standard::Direction> direction) const;
    Result<void> checkDrop(Socket target) const;
    void pickUp(Socket socket);
    void putDown();
    void selectNextWire();

    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

    WireCheck m_check;
    std::vector<BlockCard*> m_order;
    std::map<Socket, SocketPlace> m_sockets;
    /// By input, then output: while a wire is being replaced, an input has two.
    std::map<std::pair<standard::Pin, standard::Pin>, WireItem*> m_wires;
    LooseWire* m_looseWire;
    std::optional<Socket> m_held;
};

} // namespace signalbox::widgets
