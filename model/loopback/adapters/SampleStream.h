#pragma once

#include "model/audio/sources/Recording.h"
#include "snmp/Result.h"

#include <QAudioDevice>
#include <QAudioFormat>
#include <QByteArray>

/// Between the model's samples and a sound device's stream. Only the adapters include this.
namespace signalbox::loopback {

/// See soundCardLoop() for the ways to name one.
Result<QAudioDevice> findSoundDevice(QAudioDevice::Mode mode, const QString& wanted);
/// That shape, in the deepest sample format that the device takes.
Result<QAudioFormat> streamFormat(const QAudioDevice& device, audio::Shape shape);

/// The recording's channels repeat to fill a wider format.
QByteArray interleave(const audio::Recording& recording, const QAudioFormat& format);
/// Moves the whole frames in `stream` to the end of the recording.
void deinterleave(QByteArray& stream, const QAudioFormat& format, audio::Recording& recording);

} // namespace signalbox::loopback
