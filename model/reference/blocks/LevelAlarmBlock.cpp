#include "model/reference/blocks/LevelAlarmBlock.h"

#include "model/audio/blocks/Ports.h"

#include <algorithm>

namespace signalbox::reference {

using standard::AlarmStatus;
using standard::AlarmType;

LevelAlarmBlock::LevelAlarmBlock(BlockContext& context, BlockId id, const BlockPlan& plan)
    : Block(context, id, plan)
{
    objects().setDefault(obj::alaType(id), AlarmType::Lower);
    const bool silence = objects().get(obj::alaType(id)) == AlarmType::Lower;
    objects().setDefault(obj::alaThreshold(id), Level::fromDecibels(silence ? -50 : -1));
    objects().setDefault(obj::alaFailureTime(id), 30);
    objects().setDefault(obj::alaWarningTime(id), std::min(10, objects().get(obj::alaFailureTime(id))));
    objects().setDefault(obj::alaEnabled(id), true);
    setDefaultMode();
}

void LevelAlarmBlock::powerOn()
{
    m_level.reset();
    m_lastLook = clock().now();
    judge(m_lastLook);
}

void LevelAlarmBlock::write(const Assignments& writes)
{
    const bool turnedRound =
        writtenValue(writes, obj::alaType(id())).value_or(objects().get(obj::alaType(id()))) !=
        objects().get(obj::alaType(id()));
    Block::write(writes);
    if (turnedRound)
        m_breachBegan.reset();
    if (const auto counter = writtenValue(writes, obj::alaCounter(id())))
        m_breachBegan = clock().now() - std::chrono::seconds(*counter);
    judge(clock().now());
}

void LevelAlarmBlock::supervise()
{
    float peak = 0;
    if (const auto monitor = nodeAs<audio::Monitor>()) {
        for (int channel = 0; channel < pins().inputChannels; ++channel)
            peak = std::max(peak, monitor->meter().take(channel));
    }
    m_level = Level::fromAmplitude(peak);
    judge(std::exchange(m_lastLook, clock().now()));
}

void LevelAlarmBlock::judge(Instant began)
{
    const Level threshold = objects().get(obj::alaThreshold(id()));
    const bool lower = objects().get(obj::alaType(id())) == AlarmType::Lower;
    const bool breach = m_level && (lower ? *m_level < threshold : *m_level > threshold);
    m_breachBegan = breach ? std::optional(m_breachBegan.value_or(began)) : std::nullopt;

    const std::int64_t seconds = breach ? (clock().now() - *m_breachBegan) / std::chrono::seconds(1) : 0;
    const auto counter = static_cast<int>(std::min(seconds, standard::syntax::largestInteger));
    AlarmStatus status = AlarmStatus::Ok;
    if (breach && objects().get(obj::alaEnabled(id()))) {
        if (counter >= objects().get(obj::alaFailureTime(id())))
            status = AlarmStatus::Failure;
        else if (counter >= objects().get(obj::alaWarningTime(id())))
            status = AlarmStatus::Warning;
    }
    objects().set(obj::alaCounter(id()), counter);
    objects().set(obj::alaStatus(id()), status);
}

Stream LevelAlarmBlock::process(std::span<const Stream> inputs)
{
    if (needsNode(inputs[0].shape))
        setNode(std::make_shared<audio::Monitor>(inputs[0].shape));
    return inputs[0];
}

std::optional<standard::StatusPage> LevelAlarmBlock::page(standard::PageGroup group) const
{
    if (group != standard::PageGroup::Alarms)
        return std::nullopt;
    const auto count = [&](const standard::Key<int>& key) {
        return static_cast<std::uint32_t>(objects().get(key));
    };
    return standard::LevelAlarmPage{id(),
                                    objects().get(obj::alaEnabled(id())),
                                    objects().get(obj::alaStatus(id())),
                                    count(obj::alaCounter(id())),
                                    objects().get(obj::alaThreshold(id())),
                                    count(obj::alaWarningTime(id())),
                                    count(obj::alaFailureTime(id()))};
}

} // namespace signalbox::reference
