#pragma once

#include "model/network/Terminal.h"

#include <QWidget>

#include <set>

namespace signalbox::widgets {

class MeterBank;

/// Keeps a widget's meters moving for as long as it is shown: it repaints the widget on each frame, and asks
/// its units for the fast page rate. A hidden widget costs nothing.
class LiveMeters final : public QObject {
public:
    LiveMeters(network::Terminal& terminal, MeterBank& bank, QWidget& surface);

    void setUnits(std::set<network::UnitId> units);
    /// Each frame repaints only this; all of the widget while it is empty.
    void setMovingRegion(const QRegion& region) { m_moving = region; }

private:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void follow(bool shown);

    network::Terminal& m_terminal;
    MeterBank& m_bank;
    QWidget& m_surface;
    QRegion m_moving;
    std::set<network::UnitId> m_units;
    std::vector<network::Interest> m_interests;
    QMetaObject::Connection m_frames;
};

} // namespace signalbox::widgets
