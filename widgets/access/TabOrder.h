#pragma once

#include <QWidget>

#include <vector>

/// The order in which keys move the focus. It is worked out from the layouts at each press, so it follows
/// what is on screen however late a widget was made.
namespace signalbox::widgets {

/// Every widget under `root` that Tab can reach now, in reading order.
std::vector<QWidget*> tabStops(QWidget& root);

/// As Tab and Shift+Tab do. False where there is nowhere else to go.
bool focusNextStop(QWidget& root, bool forwards);

/// To the list or the picture in the next pane, or else to its first control. A pane is one side of a
/// splitter, or one of the strips that `root` lays out.
void focusNextPane(QWidget& root, bool forwards);

/// Gives every dialog this order too. Qt 6.4's own skips some of the buttons in a button box.
void orderTabsInDialogs(QObject* owner);

/// To the page's focus proxy, or else to its first control.
void focusPage(QWidget& page);

} // namespace signalbox::widgets
