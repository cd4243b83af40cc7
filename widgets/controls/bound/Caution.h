#pragma once

#include "model/network/Terminal.h"

class QWidget;

namespace signalbox::widgets {

struct Risk {
    QString question;
    QString detail;
    QString verb;
};

/// Set where a write can harm equipment or cut calls: phantom power, closing a network port, ending a call.
std::optional<Risk> riskOf(network::Terminal& terminal, const network::Unit& unit,
                           const standard::Assignment& write);

/// Asks first about such a write, from whichever control it is made. True at once for any other.
bool mayProceed(QWidget* parent, network::Terminal& terminal, const network::Unit& unit,
                const standard::Assignment& write);

} // namespace signalbox::widgets
