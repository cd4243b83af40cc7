#pragma once

#include "widgets/panels/Panel.h"

namespace signalbox::widgets {

class BoundEntry;
class BoundFader;
class LampButton;

/// One input of a mixer: its source's name and meter, the fader, mute, and the level prepared for a fade.
class MixerStrip final : public QWidget {
    Q_OBJECT

public:
    /// Refusals are explained in `reasons`, since a strip is too narrow for a sentence.
    MixerStrip(const Subject& subject, int input, Note& reasons);

    /// Drops the levels that muted strips of that mixer would return to.
    static void forgetMutes(network::Annotations& notes, const network::Unit& unit, standard::BlockId mixer);

    void refresh();
    void focusNextLevel();

signals:
    void nextLevelEntered();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    /// No object holds a mute. It is a write of off, and the terminal remembers the level to go back to.
    std::optional<standard::Level> levelBeforeMute() const;
    void rememberLevelBeforeMute(std::optional<standard::Level> level);
    QString muteKey() const;
    void toggleMute();
    void showMute();

    Subject m_subject;
    int m_input;
    Binding& m_level;
    Binding& m_next;
    Label* m_name;
    Label* m_origin;
    BoundFader* m_fader;
    MeterView* m_meter;
    LampButton* m_mute;
    Label* m_nextCaption;
    BoundEntry* m_nextEntry;
};

} // namespace signalbox::widgets
