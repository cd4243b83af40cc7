#pragma once

#include "model/audio/Fader.h"
#include "model/audio/Node.h"
#include "model/audio/Source.h"

#include <memory>
#include <optional>
#include <vector>

namespace signalbox::audio {

/// What a clip player does when a track ends.
enum class AfterTrack { Stop, Repeat, Next, NextOrFirst };

/// The track that follows, counting from 0, if any does.
std::optional<std::size_t> trackAfter(std::size_t track, std::size_t tracks, AfterTrack rule);

/// Mixes a sequence of tracks, played without gaps, into its input (Part 2, 5.4.3).
class ClipPlayer final : public Node {
public:
    struct Track {
        std::shared_ptr<Source> source;
        /// At least 1.
        std::size_t frames = 1;
    };
    using Sequence = std::vector<Track>;

    ClipPlayer(Shape shape, std::vector<Sequence> sequences, float mainGain, float clipGain);

    /// Whatever is playing fades out over one tick; the track begins after that,
    /// or after the delay if longer.
    void play(std::size_t sequence, std::size_t track, std::size_t delayFrames);
    void stop();
    void setAfterTrack(AfterTrack rule) { m_afterTrack = rule; }
    void fadeMain(float gain, double seconds) { m_mainFader.moveTo(gain, seconds, inputShape()); }
    void fadeClip(float gain, double seconds) { m_clipFader.moveTo(gain, seconds, inputShape()); }

    void render(Inputs inputs, const Slice& slice) override;

private:
    struct Position {
        std::size_t sequence = 0;
        std::size_t track = 0;
        std::size_t delay = 0;
        std::size_t played = 0;
    };
    void renderTracks();

    std::vector<Sequence> m_sequences;
    Fader m_mainFader;
    Fader m_clipFader;
    Buffer m_clip;
    Buffer m_silence;
    AfterTrack m_afterTrack = AfterTrack::Next;
    std::optional<Position> m_position;
    bool m_interrupted = false;
    bool m_fadingOut = false;
    std::optional<Position> m_cued;
};

} // namespace signalbox::audio
