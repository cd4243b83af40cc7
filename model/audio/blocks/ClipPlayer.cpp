#include "model/audio/blocks/ClipPlayer.h"

#include <algorithm>
#include <utility>

namespace signalbox::audio {

std::optional<std::size_t> trackAfter(std::size_t track, std::size_t tracks, AfterTrack rule)
{
    if (rule == AfterTrack::Repeat)
        return track;
    if (rule == AfterTrack::Stop || (rule == AfterTrack::Next && track + 1 == tracks))
        return std::nullopt;
    return (track + 1) % tracks;
}

ClipPlayer::ClipPlayer(Shape shape, std::vector<Sequence> sequences, float mainGain, float clipGain)
    : Node(shape, shape),
      m_sequences(std::move(sequences)),
      m_mainFader(mainGain),
      m_clipFader(clipGain),
      m_clip(shape),
      m_silence(shape)
{
}

void ClipPlayer::play(std::size_t sequence, std::size_t track, std::size_t delayFrames)
{
    m_interrupted = true;
    m_cued = Position{sequence, track, delayFrames};
}

void ClipPlayer::stop()
{
    m_interrupted = true;
    m_cued.reset();
}

void ClipPlayer::render(Inputs inputs, const Slice& slice)
{
    if (std::exchange(m_interrupted, false)) {
        m_fadingOut = m_position && m_position->played > 0;
        if (!m_fadingOut)
            m_position = m_cued;
    }
    m_clip.cut(slice);
    renderTracks();
    if (m_fadingOut) {
        m_silence.cut(slice);
        m_clip.crossFade(m_clip, m_silence);
    }
    if (slice.endsTick() && std::exchange(m_fadingOut, false)) {
        m_position = m_cued;
        if (m_position)
            m_position->delay -= std::min(m_position->delay, inputShape().frames());
    }
    out().clear();
    m_mainFader.mix(*inputs[0], out());
    m_clipFader.mix(m_clip, out());
    out().bound();
}

void ClipPlayer::renderTracks()
{
    m_clip.clear();
    for (std::size_t frame = 0; m_position && frame < m_clip.frames();) {
        Position& at = *m_position;
        const std::size_t room = m_clip.frames() - frame;
        if (const std::size_t wait = std::min(at.delay, room); wait > 0) {
            at.delay -= wait;
            frame += wait;
            continue;
        }
        const Sequence& sequence = m_sequences[at.sequence];
        const Track& track = sequence[at.track];
        if (at.played == 0)
            track.source->rewind();
        const std::size_t run = std::min(track.frames - at.played, room);
        track.source->render(m_clip, frame, run);
        frame += run;
        at.played += run;
        if (at.played == track.frames) {
            const auto next = trackAfter(at.track, sequence.size(), m_afterTrack);
            m_position = next ? std::optional(Position{at.sequence, *next}) : std::nullopt;
        }
    }
}

} // namespace signalbox::audio
