#pragma once

#include "widgets/panels/Panel.h"

namespace signalbox::widgets {

class LampButton;

/// One input of a mixer that is shown as a switch. Every input that is not off is lit, so a mixer that is not
/// really switching shows as it is.
class SelectorRow final : public QWidget {
    Q_OBJECT

public:
    SelectorRow(const Subject& subject, int input);

    void refresh();

private:
    void select();

    Subject m_subject;
    int m_input;
    Binding& m_level;
    LampButton* m_button;
    Label* m_state;
    Note* m_reason;
    bool m_pressed = false;
};

} // namespace signalbox::widgets
