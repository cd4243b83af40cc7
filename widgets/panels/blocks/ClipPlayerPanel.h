#pragma once

#include "widgets/controls/KeyedWidgets.h"
#include "widgets/panels/Panel.h"

class QPushButton;

namespace signalbox::widgets {

/// A clip player: transport, sequences and its two faders (Part 2, 5.4.3).
class ClipPlayerPanel final : public Panel {
    Q_OBJECT

public:
    explicit ClipPlayerPanel(const Subject& subject);

private:
    void refresh() override;
    void addTransport();
    void addFaders();
    QWidget* makeSequenceRow(int sequence);
    void showState();

    Note* m_state;
    Binding& m_selection;
    std::vector<QPushButton*> m_skipButtons;
    Section* m_sequenceSection = nullptr;
    Field* m_selectionByNumber = nullptr;
    KeyedWidgets<int> m_sequences;
    QWidget* m_faders = nullptr;
    /// Each is left out while the unit lacks its object.
    std::vector<std::pair<Binding*, QWidget*>> m_optionalParts;
};

} // namespace signalbox::widgets
