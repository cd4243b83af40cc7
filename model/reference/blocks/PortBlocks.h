#pragma once

#include "model/audio/Source.h"
#include "model/reference/blocks/Block.h"

namespace signalbox::reference {

/// What input and output ports share: format, AES3 data, lock statistics and the meter (Part 2, 5.3).
class PortBlock : public Block {
public:
    QString name() const { return objects().get(obj::aPortName(id())); }
    standard::Direction direction() const;

    /// The highest sample on each channel since this was last asked.
    std::vector<float> takePeaks();
    standard::PortPage portPage(const std::vector<float>& peaks) const;
    /// The AES3 page.
    std::optional<standard::StatusPage> page(standard::PageGroup group) const override;

    /// For samples that a call's receiver made up, or left out, on their way here.
    void countSlipsUpstream(std::int64_t inserted, std::int64_t dropped);
    void write(const Assignments& writes) override;
    void powerOn() override;
    void supervise() override;

protected:
    PortBlock(BlockContext& context, BlockId id, const BlockPlan& plan);

    bool isAnalogue() const;
    /// Null for a port that has none.
    DevicePort* device() const { return m_device; }
    bool lacksDevice() const;
    /// Shows the signal in the port's objects.
    void report(const Stream& stream, const snmp::Oid& format);
    void countSlips(std::int64_t inserted, std::int64_t dropped);

private:
    void reportDevice();
    void latchValidityError();
    void restartLockTime();

    DevicePort* m_device;
    bool m_hasAes3 = false;
    bool m_hasLockStatistics = false;
    bool m_live = false;
    std::optional<Stream> m_reported;
    std::int64_t m_inserted = 0;
    std::int64_t m_dropped = 0;
    Instant m_nextHalving;
};

class InputPortBlock final : public PortBlock {
public:
    InputPortBlock(BlockContext& context, BlockId id, const BlockPlan& plan);

    /// The format that the port has whenever it has a signal and the mode table allows.
    const snmp::Oid& nativeFormat() const { return m_nativeFormat; }
    /// Null goes back to the port's own signal.
    void inject(std::shared_ptr<audio::Source> source) { m_injected = std::move(source); }
    void supervise() override;

private:
    Stream process(std::span<const Stream> inputs) override;
    void followDeviceRate();
    snmp::Oid permittedFormat() const;
    void play(const Stream& stream);

    std::optional<PortFeed> m_feed;
    snmp::Oid m_nativeFormat;
    standard::aes3::Block m_userData{};
    std::shared_ptr<audio::Source> m_own;
    std::shared_ptr<audio::Source> m_injected;
    /// What the node was last given: the source and the word length.
    std::pair<std::shared_ptr<audio::Source>, int> m_playing;
};

class OutputPortBlock final : public PortBlock {
public:
    OutputPortBlock(BlockContext& context, BlockId id, const BlockPlan& plan) : PortBlock(context, id, plan)
    {
    }

    void addTo(audio::Wiring& wiring) const override;

private:
    Stream process(std::span<const Stream> inputs) override;

    int m_wordLength = 0;
    std::shared_ptr<audio::Node> m_sink;
};

} // namespace signalbox::reference
