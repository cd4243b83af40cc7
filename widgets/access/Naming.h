#pragma once

#include <QWidget>

/// For a name or a description that is set at every refresh. Qt tells a screen reader each time, changed or
/// not, and a reader that is flooded drops announcements.
namespace signalbox::widgets {

inline void updateAccessibleName(QWidget& widget, const QString& name)
{
    if (widget.accessibleName() != name)
        widget.setAccessibleName(name);
}

inline void updateAccessibleDescription(QWidget& widget, const QString& description)
{
    if (widget.accessibleDescription() != description)
        widget.setAccessibleDescription(description);
}

} // namespace signalbox::widgets
