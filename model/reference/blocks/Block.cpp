#include "model/reference/blocks/Block.h"

namespace signalbox::reference {

Block::Block(BlockContext& context, BlockId id, const BlockPlan& plan)
    : m_context(context), m_id(id), m_kind(plan.kind), m_pins(plan.pins)
{
    m_output.shape.channels = m_pins.outputChannels;
}

Stream Block::idleInput() const
{
    return {.shape = {m_pins.inputChannels, m_node ? m_node->inputShape().rate : m_inputRate}};
}

Refusal Block::check(const Assignment& /*write*/, const Assignments& /*request*/) const
{
    return std::nullopt;
}

void Block::write(const Assignments& writes)
{
    for (const Assignment& each : writes) {
        if (!each.key.def->is(standard::Action))
            objects().set(each);
    }
}

void Block::follow(std::span<const Stream> inputs)
{
    if (!inputs.empty())
        m_inputRate = inputs.front().shape.rate;
    m_output = process(inputs);
    if (mutesDisabledModes() && m_output.format.carriesAudio() && isDisabled(m_output.format))
        m_output.format = AudioFormat::invalid();
    m_output.node = m_output.format.codec == Codec::Invalid && m_pins.outputs > 0 ? nullptr : m_node;
}

void Block::showRateInMode()
{
    const std::vector<Mode> listed = modes();
    if (m_kind == BlockKind::Port || m_kind == BlockKind::Converter || !m_output.format.carriesAudio() ||
        listed.size() != 1 || !listed.front().enabled)
        return;
    AudioFormat format = listed.front().format;
    if (format.codec != Codec::Pcm ||
        std::exchange(format.sampleRate, m_output.shape.rate) == m_output.shape.rate)
        return;
    objects().eraseRows(obj::modeTable, {m_id.value});
    setDefaultMode(format.toOid());
}

std::vector<Block::Mode> Block::modes() const
{
    std::vector<Mode> rows;
    for (const auto& [key, value] : objects().values().column(obj::mEnabled, snmp::Oid{m_id.value, 1})) {
        const snmp::Oid oid = key.index.mid(3);
        rows.push_back(
            {oid, AudioFormat::fromOid(oid).value_or(AudioFormat::invalid()), value.number() == 1});
    }
    return rows;
}

void Block::setDefaultMode(const snmp::Oid& format)
{
    if (m_pins.outputs > 0 && objects().values().column(obj::mEnabled, m_id).empty())
        objects().set(obj::mEnabled(m_id, 1, format), true);
}

void Block::setDefaultMode()
{
    setDefaultMode(AudioFormat::pcm(m_pins.outputChannels, 24, audio::Shape().rate).toOid());
}

bool Block::isDisabled(const AudioFormat& format) const
{
    bool listed = false;
    for (const Mode& mode : modes()) {
        if (mode.format.admits(format) && mode.enabled)
            return false;
        listed = listed || mode.format.admits(format);
    }
    return listed;
}

} // namespace signalbox::reference
