#pragma once

#include "model/audio/Engine.h"
#include "model/audio/Rack.h"
#include "model/reference/Vocabulary.h"
#include "model/reference/blocks/BlockPlan.h"
#include "model/reference/blocks/Stream.h"
#include "model/reference/unit/UnitObjects.h"
#include "model/standard/codec/StatusPage.h"

#include <functional>
#include <span>

namespace signalbox::reference {

class Devices;

/// What a block may use of its unit.
struct BlockContext {
    UnitObjects& objects;
    Clock& clock;
    /// Null when there is no audio, and then blocks make no nodes.
    audio::Engine* engine;
    const Devices& devices;
    /// For a block whose output has changed of its own accord.
    std::function<void()> outputChanged;
    std::function<void(const QString& part, const QString& sentence)> log;
};

/// The behaviour behind one block's objects. Its constructor gives a value to each object that has none.
class Block {
public:
    Block(BlockContext& context, BlockId id, const BlockPlan& plan);
    virtual ~Block() = default;
    Q_DISABLE_COPY_MOVE(Block)

    BlockId id() const { return m_id; }
    BlockKind kind() const { return m_kind; }
    const BlockPins& pins() const { return m_pins; }
    const Stream& output() const { return m_output; }
    const std::shared_ptr<audio::Node>& node() const { return m_node; }
    /// Stands for an input that is not connected.
    /// It keeps the last rate, so that the old signal can fade out.
    Stream idleInput() const;

    /// The catalogue's checks have been made, and the row exists. Other values in `request` may be unchecked.
    virtual Refusal check(const Assignment& write, const Assignments& request) const;
    /// All that one request writes to this block. This stores what is not an action; follow() comes next.
    virtual void write(const Assignments& writes);
    /// Brings the block's objects, its node and its output into line with its inputs and its settings.
    void follow(std::span<const Stream> inputs);
    /// Where a device sets the rate, a block's only mode must say what really passes through it.
    void showRateInMode();
    /// For any node that it has besides its own.
    virtual void addTo(audio::Wiring& /*wiring*/) const {}
    /// Whether what arrives at an input reaches the output.
    virtual bool isOpen(int /*input*/) const { return true; }

    virtual void powerOn() {}
    virtual void powerOff() {}
    /// Called several times a second.
    virtual void supervise() {}
    virtual std::optional<standard::StatusPage> page(standard::PageGroup group) const = 0;

protected:
    struct Mode {
        snmp::Oid oid;
        AudioFormat format;
        bool enabled = false;
    };

    /// Returns the output, but for its node.
    virtual Stream process(std::span<const Stream> inputs) = 0;
    /// Whether an output in a format that the mode table disables is to be muted, as invalid audio.
    virtual bool mutesDisabledModes() const { return true; }

    UnitObjects& objects() const { return m_context.objects; }
    Clock& clock() const { return m_context.clock; }
    audio::Engine* engine() const { return m_context.engine; }
    const BlockContext& context() const { return m_context; }
    void outputChanged() const { m_context.outputChanged(); }

    /// Whether there is audio, and no node yet for inputs of this shape.
    bool needsNode(audio::Shape shape) const
    {
        return engine() && (!m_node || m_node->inputShape() != shape);
    }
    void setNode(std::shared_ptr<audio::Node> node) { m_node = std::move(node); }
    template <typename T>
    std::shared_ptr<T> nodeAs() const
    {
        return std::static_pointer_cast<T>(m_node);
    }
    /// Hands settings to the node, if there is one, on the audio thread.
    template <typename T>
    void send(typename T::Settings settings) const
    {
        if (m_node)
            engine()->post(
                [node = nodeAs<T>(), settings = std::move(settings)]() mutable { node->apply(settings); });
    }

    /// The mode table's rows for the first output. A format defined outside Part 2 reads as invalid.
    std::vector<Mode> modes() const;
    /// Gives the output one row if it has none, which tells a terminal its number of channels.
    void setDefaultMode(const snmp::Oid& format);
    void setDefaultMode();
    /// Whether the mode table lists this format, and only in rows that are disabled.
    bool isDisabled(const AudioFormat& format) const;

private:
    BlockContext& m_context;
    BlockId m_id;
    BlockKind m_kind;
    BlockPins m_pins;
    Stream m_output;
    std::shared_ptr<audio::Node> m_node;
    int m_inputRate = audio::Shape().rate;
};

/// The value that these writes give an object, if they name it.
template <typename T>
std::optional<T> writtenValue(const Assignments& writes, const standard::Key<T>& key)
{
    std::optional<T> found;
    for (const Assignment& write : writes) {
        if (write.key == key)
            found = standard::fromValue<T>(*key.def->syntax, write.value);
    }
    return found;
}

inline float gainOf(Level level)
{
    return static_cast<float>(level.amplitude());
}

} // namespace signalbox::reference
