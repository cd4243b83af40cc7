#pragma once

#include "widgets/panels/Panel.h"
#include "widgets/panels/blocks/ModeList.h"

class QCheckBox;
class QComboBox;

namespace signalbox::widgets {

/// An audio port, with its phantom power, lock statistics and AES3 data (Part 2, 5.3).
class PortPanel final : public Panel {
    Q_OBJECT

public:
    explicit PortPanel(const Subject& subject);

private:
    void refresh() override;
    void addSilenceWatch();
    void showSilenceWatch();
    void addPhantomPower();
    void addLockStatistics();
    QWidget* makeAes3Channel(int channel);

    MeterRow* m_meter;
    FormRow* m_sourceRow = nullptr;
    Label* m_source;
    Note* m_deviceProblem = nullptr;
    QCheckBox* m_watched = nullptr;
    Note* m_watchRule = nullptr;
    std::vector<Field*> m_phantomFields;
    std::vector<Field*> m_lockFields;
    Section* m_aes3Section = nullptr;
    QComboBox* m_channelChoice;
    QWidget* m_channelRow = nullptr;
    QVBoxLayout* m_channelLayout;
    KeyedWidgets<int> m_shownChannel;
    std::optional<ModeList> m_modes;
};

} // namespace signalbox::widgets
