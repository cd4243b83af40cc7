#pragma once

#include "snmp/Result.h"

#include <functional>

class QAction;
class QMenu;
class QPoint;
class QWidget;

namespace signalbox::widgets {

/// An entry in plain text. One that is not allowed is disabled, and says why.
QAction* addEntry(QMenu& menu, const QString& text, const std::function<void()>& chosen,
                  const Result<void>& allowed = {});

/// Opens a menu without blocking, unless `fill` leaves it empty. It deletes itself.
void popUpMenu(QWidget& parent, QPoint onScreen, const std::function<void(QMenu&)>& fill);

} // namespace signalbox::widgets
