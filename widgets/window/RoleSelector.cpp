#include "widgets/window/RoleSelector.h"

#include "model/network/Access.h"
#include "widgets/theme/Icons.h"

#include <QKeyEvent>
#include <QWheelEvent>

namespace signalbox::widgets {

using standard::Privilege;

RoleSelector::RoleSelector(network::Access& access, QWidget* parent) : QComboBox(parent), m_access(access)
{
    setAccessibleName(tr("Role"));
    const std::pair<Privilege, QString> roles[] = {
        {Privilege::Listener, tr("Watches, and leaves the audio alone")},
        {Privilege::Operator, tr("Also takes sources and moves faders")},
        {Privilege::Supervisor, tr("Also renames, rewires and sets up processing")},
        {Privilege::Maintenance, tr("May do everything")},
    };
    for (const auto& [role, purpose] : roles) {
        addItem(theme::icon("states/role"), standard::nameOf(role), static_cast<int>(role));
        setItemData(count() - 1, purpose, Qt::ToolTipRole);
    }
    connect(&access, &network::Access::changed, this, &RoleSelector::showRole);
    connect(this, &QComboBox::activated, this, [this](int index) {
        if (const auto role = static_cast<Privilege>(itemData(index).toInt()); !m_access.setRole(role))
            emit credentialNeeded(role);
        showRole();
    });
    showRole();
}

void RoleSelector::showRole()
{
    setCurrentIndex(m_access.role() ? findData(static_cast<int>(*m_access.role())) : -1);
}

/// A closed box would take every role that the keys pass over, and ask for each one's credential.
void RoleSelector::keyPressEvent(QKeyEvent* event)
{
    if (QList<int>{Qt::Key_Up, Qt::Key_Down, Qt::Key_Space, Qt::Key_F4}.contains(event->key()))
        showPopup();
    else
        event->ignore();
}

/// A wheel that passes over it must not change what the person may do.
void RoleSelector::wheelEvent(QWheelEvent* event)
{
    event->ignore();
}

} // namespace signalbox::widgets
