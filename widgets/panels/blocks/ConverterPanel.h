#pragma once

#include "widgets/panels/Panel.h"
#include "widgets/panels/blocks/ModeList.h"

namespace signalbox::widgets {

/// A format converter and the modes that it may put out (Part 2, 5.4.5).
class ConverterPanel final : public Panel {
    Q_OBJECT

public:
    explicit ConverterPanel(const Subject& subject);

private:
    void refresh() override;

    Note* m_state;
    Label* m_inputFormat;
    MeterRow* m_output = nullptr;
    std::optional<ModeList> m_modes;
};

} // namespace signalbox::widgets
