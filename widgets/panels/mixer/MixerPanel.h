#pragma once

#include "widgets/controls/KeyedWidgets.h"
#include "widgets/panels/Panel.h"

class QCheckBox;
class QPushButton;

namespace signalbox::widgets {

class MixerStrip;
class SelectorRow;

/// A mixer (Part 2, 5.4.1), as faders or as a selector.
class MixerPanel final : public Panel {
    Q_OBJECT

public:
    explicit MixerPanel(const Subject& subject);

private:
    void refresh() override;
    void addFadeSection();
    void prepareFromPresent();

    QCheckBox* m_asSelector;
    MeterRow* m_output;
    Section* m_faderSection;
    QHBoxLayout* m_stripLayout = nullptr;
    Note* m_stripReasons;
    KeyedWidgets<int, MixerStrip> m_strips;
    Section* m_selectorSection;
    KeyedWidgets<int, SelectorRow> m_choices;
    QWidget* m_fadeRow = nullptr;
    Binding* m_fadeNow = nullptr;
    QPushButton* m_fade = nullptr;
    QPushButton* m_prepare = nullptr;
    Section* m_delaySection = nullptr;
    KeyedWidgets<int, Field> m_delays;
};

} // namespace signalbox::widgets
