#pragma once

#include <QComboBox>

namespace signalbox::network {
class Access;
}

namespace signalbox::widgets {

/// Shows and changes the role. A role's community is asked for on first use, and kept only in memory.
class RoleSelector final : public QComboBox {
    Q_OBJECT

public:
    explicit RoleSelector(network::Access& access, QWidget* parent = nullptr);

    /// Asks for the present role's community again, to correct it.
    void changeCommunity();

private:
    void showRole();
    void askForCommunity(int index);
    void wheelEvent(QWheelEvent* event) override;

    network::Access& m_access;
};

} // namespace signalbox::widgets
