#include "model/reference/blocks/ClipPlayerBlock.h"

#include <algorithm>

namespace signalbox::reference {

using standard::ClipActivation;
using standard::ClipRepeat;

namespace {

/// For a sequence whose tracks the file does not give.
std::vector<ClipTrack> generatedTracks(int sequence)
{
    std::vector<ClipTrack> tracks(3);
    auto seed = static_cast<std::uint32_t>(sequence) * 10;
    for (ClipTrack& track : tracks)
        track.signal = {.kind = audio::Signal::Kind::Music, .amplitudes = {0.25F}, .seed = ++seed};
    return tracks;
}

} // namespace

ClipPlayerBlock::ClipPlayerBlock(BlockContext& context, BlockId id, const BlockPlan& plan)
    : Block(context, id, plan),
      m_sequences(plan.clips),
      m_playsAtPowerOn(objects().get(obj::acpActivation(id)) == ClipActivation::Play),
      m_trackTimer(context.clock, [this] { trackEnded(); })
{
    for (const auto& [key, name] : objects().values().column(obj::aClipSequenceName, id))
        m_sequences[static_cast<int>(key.index[1])];
    objects().setDefault(obj::acpSelection(id), m_sequences.empty() ? 1 : m_sequences.begin()->first);
    m_sequences[objects().get(obj::acpSelection(id))];
    for (auto& [sequence, list] : m_sequences) {
        objects().setDefault(obj::aClipSequenceName(id, sequence),
                             QStringLiteral("Sequence %1").arg(sequence));
        if (list.empty())
            list = generatedTracks(sequence);
    }

    objects().setDefault(obj::acpMainFaderLevelStart(id), Level::fromDecibels(-12));
    for (const auto* level :
         {&obj::acpMainFaderLevelStop, &obj::acpClipFaderLevelStart, &obj::acpClipFaderLevelStop})
        objects().setDefault((*level)(id), Level::unity());
    objects().setDefault(
        obj::acpMainFaderLevelNow(id),
        objects().get(m_playsAtPowerOn ? obj::acpMainFaderLevelStart(id) : obj::acpMainFaderLevelStop(id)));
    objects().setDefault(
        obj::acpClipFaderLevelNow(id),
        objects().get(m_playsAtPowerOn ? obj::acpClipFaderLevelStart(id) : obj::acpClipFaderLevelStop(id)));
    for (const auto* time : {&obj::acpMainFaderDuration, &obj::acpClipFaderDuration, &obj::acpStartDelay})
        objects().setDefault((*time)(id), 0);
    objects().setDefault(obj::acpRepeat(id), ClipRepeat::None);
    objects().set(obj::acpActivation(id), ClipActivation::Stop);
    objects().set(obj::acpTrackNumber(id), 0);
    setDefaultMode();
}

const std::vector<ClipTrack>& ClipPlayerBlock::tracks() const
{
    return m_sequences.at(objects().get(obj::acpSelection(id())));
}

audio::AfterTrack ClipPlayerBlock::afterTrack() const
{
    using enum audio::AfterTrack;
    if (objects().get(obj::acpActivation(id())) != ClipActivation::Play)
        return Stop;
    const ClipRepeat repeat = objects().get(obj::acpRepeat(id()));
    return repeat == ClipRepeat::Track ? Repeat : repeat == ClipRepeat::All ? NextOrFirst : Next;
}

Refusal ClipPlayerBlock::check(const Assignment& write, const Assignments& request) const
{
    const auto number = static_cast<int>(write.value.number().value_or(0));
    if (write.key.is(obj::acpSelection) && !m_sequences.contains(number))
        return ErrorStatus::WrongValue;
    if (write.key.is(obj::acpStartDelay) && number < 0) // That needs scheduled operations (5.4.3.13).
        return ErrorStatus::WrongValue;
    if (write.key.is(obj::acpTrackControl) && !m_track)
        return ErrorStatus::InconsistentValue;
    if (write.key.is(obj::acpTrackNumber)) {
        const auto selection = obj::acpSelection(id());
        const auto sequence =
            m_sequences.find(writtenValue(request, selection).value_or(objects().get(selection)));
        if (sequence != m_sequences.end() &&
            (number < 1 || std::cmp_greater(number, sequence->second.size())))
            return ErrorStatus::InconsistentValue;
    }
    return std::nullopt;
}

void ClipPlayerBlock::write(const Assignments& writes)
{
    const int selectionBefore = objects().get(obj::acpSelection(id()));
    Block::write(writes);

    std::optional<std::size_t> jump;
    if (selectionBefore != objects().get(obj::acpSelection(id())))
        jump = 0;
    if (const auto number = writtenValue(writes, obj::acpTrackNumber(id())))
        jump = static_cast<std::size_t>(*number - 1);
    if (const auto control = writtenValue(writes, obj::acpTrackControl(id()))) {
        const std::size_t step = *control == standard::TrackControl::Next ? 1 : tracks().size() - 1;
        jump = (jump.value_or(*m_track) + step) % tracks().size();
    }

    const auto activation = writtenValue(writes, obj::acpActivation(id()));
    if (m_track && activation == ClipActivation::Stop) {
        tell([](audio::ClipPlayer& player) { player.stop(); });
        finish();
    }
    if (m_track) {
        if (activation)
            objects().set(obj::acpActivation(id()), *activation);
        if (jump)
            playTrack(*jump, {});
    } else {
        m_cuedTrack = jump.value_or(m_cuedTrack);
        if (activation == ClipActivation::Play) {
            objects().set(obj::acpActivation(id()), ClipActivation::Play);
            moveFaders(objects().get(obj::acpMainFaderLevelStart(id())),
                       objects().get(obj::acpClipFaderLevelStart(id())));
            playTrack(std::exchange(m_cuedTrack, 0), Duration(objects().get(obj::acpStartDelay(id()))));
        }
    }
    moveFaders(objects().get(obj::acpMainFaderLevelNow(id())),
               objects().get(obj::acpClipFaderLevelNow(id())));
    tell([rule = afterTrack()](audio::ClipPlayer& player) { player.setAfterTrack(rule); });
}

void ClipPlayerBlock::powerOn()
{
    if (!m_playsAtPowerOn)
        return;
    objects().set(obj::acpActivation(id()), ClipActivation::Play);
    if (node())
        moveFaders(objects().get(obj::acpMainFaderLevelStart(id())),
                   objects().get(obj::acpClipFaderLevelStart(id())));
    playTrack(0, {});
}

void ClipPlayerBlock::powerOff()
{
    if (!m_track)
        return;
    tell([](audio::ClipPlayer& player) { player.stop(); });
    finish();
}

void ClipPlayerBlock::playTrack(std::size_t track, Duration delay)
{
    m_track = track;
    m_trackEnd = clock().now() + delay;
    timeTrack();
    const auto sequence =
        std::distance(m_sequences.begin(), m_sequences.find(objects().get(obj::acpSelection(id()))));
    tell([sequence, track, delay, rule = afterTrack()](audio::ClipPlayer& player) {
        player.setAfterTrack(rule);
        player.play(static_cast<std::size_t>(sequence), track,
                    player.inputShape().framesIn(std::chrono::duration<double>(delay).count()));
    });
}

void ClipPlayerBlock::timeTrack()
{
    objects().set(obj::acpTrackNumber(id()), static_cast<int>(*m_track) + 1);
    m_trackEnd += std::chrono::duration<double>(tracks()[*m_track].seconds);
    m_trackTimer.start(std::max(std::chrono::round<Duration>(m_trackEnd - clock().now()), Duration(0)));
}

void ClipPlayerBlock::trackEnded()
{
    m_track = audio::trackAfter(*m_track, tracks().size(), afterTrack());
    if (m_track) {
        timeTrack();
        return;
    }
    finish();
    outputChanged();
}

void ClipPlayerBlock::finish()
{
    m_track.reset();
    m_trackTimer.stop();
    objects().set(obj::acpActivation(id()), ClipActivation::Stop);
    objects().set(obj::acpTrackNumber(id()), 0);
    tell([](audio::ClipPlayer& player) { player.setAfterTrack(audio::AfterTrack::Stop); });
    moveFaders(objects().get(obj::acpMainFaderLevelStop(id())),
               objects().get(obj::acpClipFaderLevelStop(id())));
}

void ClipPlayerBlock::moveFaders(Level mainLevel, Level clipLevel)
{
    objects().set(obj::acpMainFaderLevelNow(id()), mainLevel);
    objects().set(obj::acpClipFaderLevelNow(id()), clipLevel);
    tell([mainGain = gainOf(mainLevel), mainTime = objects().get(obj::acpMainFaderDuration(id())) / 1000.0,
          clipGain = gainOf(clipLevel),
          clipTime = objects().get(obj::acpClipFaderDuration(id())) / 1000.0](audio::ClipPlayer& player) {
        player.fadeMain(mainGain, mainTime);
        player.fadeClip(clipGain, clipTime);
    });
}

void ClipPlayerBlock::tell(std::function<void(audio::ClipPlayer&)> command) const
{
    if (node())
        engine()->post(
            [player = nodeAs<audio::ClipPlayer>(), command = std::move(command)] { command(*player); });
}

void ClipPlayerBlock::createNode(audio::Shape shape)
{
    std::vector<audio::ClipPlayer::Sequence> sequences;
    for (const auto& [number, list] : m_sequences) {
        auto& sequence = sequences.emplace_back();
        for (const ClipTrack& track : list)
            sequence.push_back({audio::makeSource(track.signal, shape), shape.framesIn(track.seconds)});
    }
    setNode(std::make_shared<audio::ClipPlayer>(shape, std::move(sequences),
                                                gainOf(objects().get(obj::acpMainFaderLevelNow(id()))),
                                                gainOf(objects().get(obj::acpClipFaderLevelNow(id())))));
    if (m_track)
        playTrack(*m_track, {});
}

Stream ClipPlayerBlock::process(std::span<const Stream> inputs)
{
    Stream stream = inputs[0];
    if (needsNode(stream.shape))
        createNode(stream.shape);
    if (m_track && !stream.isLinear())
        stream = {.format = AudioFormat::pcm(stream.shape.channels, 24, stream.shape.rate),
                  .shape = stream.shape};
    return stream;
}

std::optional<standard::StatusPage> ClipPlayerBlock::page(standard::PageGroup group) const
{
    if (group != standard::PageGroup::Blocks)
        return std::nullopt;
    return standard::ClipPlayerPage{id(),
                                    objects().get(obj::acpActivation(id())),
                                    static_cast<std::uint32_t>(objects().get(obj::acpSelection(id()))),
                                    static_cast<std::uint32_t>(objects().get(obj::acpTrackNumber(id()))),
                                    objects().get(obj::acpMainFaderLevelNow(id())),
                                    objects().get(obj::acpClipFaderLevelNow(id()))};
}

} // namespace signalbox::reference
