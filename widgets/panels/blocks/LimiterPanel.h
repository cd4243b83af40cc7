#pragma once

#include "widgets/panels/Panel.h"

namespace signalbox::widgets {

class Plot;

/// A limiter and its transfer curve (Part 2, 5.4.4).
class LimiterPanel final : public Panel {
    Q_OBJECT

public:
    explicit LimiterPanel(const Subject& subject);

private:
    void refresh() override;
    void drawCurve();

    Plot* m_curve;
    Label* m_summary;
    MeterRow* m_input = nullptr;
    MeterRow* m_output = nullptr;
    /// The threshold and the make-up gain that the curve shows.
    std::optional<std::pair<std::optional<standard::Level>, standard::Level>> m_drawn;
};

} // namespace signalbox::widgets
