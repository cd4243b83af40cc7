#pragma once

#include "widgets/controls/KeyedWidgets.h"
#include "widgets/panels/Panel.h"

namespace signalbox::widgets {

/// A unit's name, identity, problems and network ports.
class UnitPanel final : public Panel {
    Q_OBJECT

public:
    explicit UnitPanel(const Subject& subject);

private:
    void refresh() override;
    void showPorts();
    void showVideoPorts();

    Note* m_health;
    Label* m_address;
    Section* m_problemSection = nullptr;
    KeyedWidgets<QString, Note> m_problems;
    Section* m_portSection = nullptr;
    KeyedWidgets<standard::BlockId, FormRow> m_ports;
    Section* m_videoSection = nullptr;
    KeyedWidgets<standard::BlockId, FormRow> m_videoPorts;
    QWidget* m_drain = nullptr;
};

} // namespace signalbox::widgets
