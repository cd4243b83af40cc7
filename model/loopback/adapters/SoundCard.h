#pragma once

#include "model/loopback/Loop.h"

#include <QString>

namespace signalbox::loopback {

/// This is how equipment with real connectors is measured. Cards are named as io::findCard() takes them.
Result<std::unique_ptr<Loop>> soundCardLoop(const QString& playback, const QString& capture,
                                            audio::Shape shape);

} // namespace signalbox::loopback
