#pragma once

#include "widgets/panels/Panel.h"

class QProgressBar;

namespace signalbox::widgets {

/// A silence or overload detector (Part 2, 5.4.6).
class LevelAlarmPanel final : public Panel {
    Q_OBJECT

public:
    explicit LevelAlarmPanel(const Subject& subject);

private:
    void refresh() override;
    QString rule() const;
    void showState();

    Note* m_state;
    Label* m_rule;
    QProgressBar* m_progress;
    MeterRow* m_meter;
    Note* m_unmetered;
};

} // namespace signalbox::widgets
