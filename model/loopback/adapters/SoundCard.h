#pragma once

#include "model/loopback/Loop.h"

#include <QString>

#include <vector>

/// Sound cards, through Qt Multimedia. This is how equipment with real connectors is measured.
namespace signalbox::loopback {

struct SoundDevice {
    QString id;
    QString name;
};

/// The system's default comes first.
std::vector<SoundDevice> playbackDevices();
std::vector<SoundDevice> captureDevices();

/// A device is named by its id, its name, a part of its name that fits no other, or "default".
Result<std::unique_ptr<Loop>> soundCardLoop(const QString& playback, const QString& capture,
                                            audio::Shape shape);

} // namespace signalbox::loopback
