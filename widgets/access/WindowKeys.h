#pragma once

class QWidget;

namespace signalbox::widgets {

/// Adds the keys that stand in for the mouse in every view: F6 and Shift+F6 go from pane to pane, Shift+F10
/// opens the context menu, and Alt+Shift with an arrow moves the nearest divider.
void addWindowKeys(QWidget& workspace);

} // namespace signalbox::widgets
