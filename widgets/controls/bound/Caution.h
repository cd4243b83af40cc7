#pragma once

#include "model/network/Terminal.h"

class QWidget;

namespace signalbox::widgets {

/// Asks first where a write can harm equipment or cut calls, from whichever control it is made: phantom
/// power, closing a network port, ending a call. True at once for any other write.
bool mayProceed(QWidget* parent, network::Terminal& terminal, const network::Unit& unit,
                const standard::Assignment& write);

} // namespace signalbox::widgets
