#pragma once

#include "model/standard/Types.h"

#include <QComboBox>

namespace signalbox::network {
class Access;
}

namespace signalbox::widgets {

/// Shows and changes the role.
class RoleSelector final : public QComboBox {
    Q_OBJECT

public:
    explicit RoleSelector(network::Access& access, QWidget* parent = nullptr);

signals:
    /// A role was chosen that has no credential yet, so the role stays as it was.
    void credentialNeeded(signalbox::standard::Privilege role);

private:
    void showRole();
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

    network::Access& m_access;
};

} // namespace signalbox::widgets
