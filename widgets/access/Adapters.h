#pragma once

class QAccessibleInterface;
class QObject;

namespace signalbox::widgets {

/// Lets screen readers read the widgets that paint themselves, marks the pane that has the focus, and orders
/// Tab in dialogs. Call it before any of those widgets is made.
void installAccessibility();

/// Each gives null for an object that is not of its kind.
QAccessibleInterface* accessibleCanvas(QObject* object);
QAccessibleInterface* accessibleMatrix(QObject* object);
QAccessibleInterface* accessibleWall(QObject* object);

} // namespace signalbox::widgets
