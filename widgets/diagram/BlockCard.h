#pragma once

#include "snmp/Clock.h"
#include "widgets/canvas/Card.h"
#include "widgets/diagram/DiagramPicture.h"

#include <optional>
#include <set>

namespace signalbox::widgets {

class Meter;

/// One input or output, as something to drag a wire from or to.
struct Socket {
    standard::Pin pin;
    standard::Direction direction = standard::Direction::Input;

    friend auto operator<=>(const Socket&, const Socket&) = default;
};

class BlockCard final : public Card {
public:
    explicit BlockCard(const BlockFace& face);

    const BlockFace& face() const { return m_face; }
    void setFace(const BlockFace& face);
    QSize size() const override;

    /// In the card's own coordinates.
    std::vector<std::pair<Socket, QPoint>> sockets() const;
    void setWired(std::set<Socket> wired);
    /// While a wire is being dragged, the sockets that could take it. The rest are dimmed.
    void setWelcoming(std::optional<std::set<Socket>> welcoming);
    bool isDimmed(Socket socket) const { return m_welcoming && !m_welcoming->contains(socket); }

    /// The meter must stay valid until the next call.
    void showLevels(const Meter* meter, Instant now);
    /// The bars and their lamp, in the card's own coordinates.
    QRectF meterArea() const;

    void paint(QPainter* painter, const QStyleOptionGraphicsItem* option, QWidget* widget) override;

private:
    bool hasRows() const;
    int rowPitch() const;
    int pinOffset(standard::Direction direction, std::size_t index) const;
    QRectF footer() const;
    void paintText(QPainter& painter) const;
    void paintSubtitle(QPainter& painter) const;
    void paintRows(QPainter& painter) const;
    void paintSockets(QPainter& painter) const;
    void paintLevels(QPainter& painter, bool withFigure) const;

    BlockFace m_face;
    std::set<Socket> m_wired;
    std::optional<std::set<Socket>> m_welcoming;
    const Meter* m_meter = nullptr;
    Instant m_now;
};

} // namespace signalbox::widgets
