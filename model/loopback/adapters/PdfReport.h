#pragma once

#include "model/loopback/report/Report.h"

namespace signalbox::loopback {

/// A4, for printing: the verdict, the findings, the table and the plots. One page for a stereo path.
QByteArray toPdf(const Report& report);

} // namespace signalbox::loopback
