#pragma once

#include "widgets/panels/Panel.h"
#include "widgets/panels/blocks/ModeList.h"

namespace signalbox::widgets {

/// A block of a type that Part 2 does not define.
class ForeignPanel final : public Panel {
    Q_OBJECT

public:
    explicit ForeignPanel(const Subject& subject);

private:
    void refresh() override;

    Section* m_inputSection = nullptr;
    KeyedWidgets<int, FormRow> m_inputs;
    std::optional<ModeList> m_modes;
};

} // namespace signalbox::widgets
