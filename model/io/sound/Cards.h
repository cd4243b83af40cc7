#pragma once

#include "model/io/sound/SoundStream.h"
#include "snmp/Result.h"

#include <memory>
#include <optional>
#include <vector>

/// Sound cards: through PulseAudio or PipeWire where one runs, and otherwise the system's own interface.
namespace signalbox::io {

enum class Side { Capture, Playback };

/// One side of a card.
struct Card {
    QString id;
    QString name;
    int channels = 2;
    /// The one that it prefers.
    int rate = 48000;
    bool isOnSoundServer = false;
};

/// The system's default comes first.
std::vector<Card> soundCards(Side side);
/// By its id, its name, a part of its name that fits no other, or "default".
Result<Card> findCard(Side side, const QString& wanted);

/// Given both sides, they must be of one card, since they share a callback.
struct CardRequest {
    std::optional<Card> capture;
    std::optional<Card> playback;
    int rate = 48000;

    const Card& either() const { return playback ? *playback : *capture; }
};

/// Each period has all the channels of the sides that were asked for.
Result<std::unique_ptr<SoundStream>> openCard(const CardRequest& request, Process process);

} // namespace signalbox::io
