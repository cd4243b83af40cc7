#pragma once

#include "widgets/controls/KeyedWidgets.h"
#include "widgets/panels/Panel.h"

#include <map>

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
    /// By input.
    using Levels = std::map<int, standard::Level>;

    void refresh() override;
    bool eventFilter(QObject* watched, QEvent* event) override;
    MixerStrip* makeStrip(int input);
    void addNotes();
    void addFadeSection();
    Levels presentLevels() const;
    /// The next levels that differ from the faders.
    Levels moves() const;
    QString inWords(const Levels& levels) const;
    void rememberFade();
    bool offersWayBack() const;
    void prepare();
    void showFade();

    QCheckBox* m_asSelector;
    MeterRow* m_output;
    Section* m_faderSection;
    QHBoxLayout* m_stripLayout = nullptr;
    Note* m_stripReasons;
    Note* m_fadePlan;
    QWidget* m_notes = nullptr;
    KeyedWidgets<int, MixerStrip> m_strips;
    Section* m_selectorSection;
    KeyedWidgets<int, SelectorRow> m_choices;
    QWidget* m_fadeRow = nullptr;
    Binding* m_fadeNow = nullptr;
    QPushButton* m_fade = nullptr;
    QPushButton* m_prepare = nullptr;
    /// The faders that the latest fade moved. A fade is an action, so undo cannot bring them back.
    Levels m_fadedFrom;
    Levels m_fadedTo;
    Section* m_delaySection = nullptr;
    KeyedWidgets<int, Field> m_delays;
};

} // namespace signalbox::widgets
