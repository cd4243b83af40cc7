#pragma once

#include "widgets/meters/LiveMeters.h"

namespace signalbox::widgets {

class Meter;

/// One port's meter in a panel. A horizontal one has a scale and a readout; a vertical one is a bare bar that
/// stands beside a fader.
class MeterView final : public QWidget {
    Q_OBJECT

public:
    MeterView(network::Terminal& terminal, MeterBank& bank, Qt::Orientation orientation);

    /// With no port, it is blank.
    void setPort(std::optional<network::BlockRef> port);
    std::optional<network::BlockRef> port() const { return m_port; }
    void setThreshold(std::optional<standard::Level> threshold);
    std::optional<standard::Level> threshold() const { return m_threshold; }

    QRectF barRect() const;
    /// Null with no port.
    const Meter* meter() const;
    Instant now() const;
    /// "-18.0 dBFS"
    QString reading() const;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void paintThreshold(QPainter& painter) const;

    network::Terminal& m_terminal;
    MeterBank& m_bank;
    Qt::Orientation m_orientation;
    LiveMeters m_live;
    std::optional<network::BlockRef> m_port;
    std::optional<standard::Level> m_threshold;
};

} // namespace signalbox::widgets
