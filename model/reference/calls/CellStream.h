#pragma once

#include "model/audio/Node.h"
#include "model/audio/clocks/ElasticBuffer.h"
#include "model/reference/calls/Circuit.h"

#include <array>
#include <atomic>
#include <functional>
#include <memory>
#include <vector>

/// The two ends of a call's audio, which travels as IEC 62365 cells.
namespace signalbox::reference {

/// The 192 bits of an AES3 block of channel status or user data.
using AncillaryBlock = std::array<std::uint8_t, 24>;

class CellSender final : public audio::Node {
public:
    struct Settings {
        /// One for each channel.
        std::vector<AncillaryBlock> channelStatus;
        AncillaryBlock userData{};
        bool invalid = false;

        friend bool operator==(const Settings&, const Settings&) = default;
    };
    /// Runs on the audio thread.
    using Outlet = std::function<void(const CellPacket&, audio::Time)>;

    CellSender(const Circuit& circuit, Outlet outlet);

    void apply(Settings& settings) { std::swap(m_settings, settings); }
    void render(audio::Inputs inputs, const audio::Slice& slice) override;

private:
    /// One cell's subframes. Their group begins at `firstWord` of m_words,
    /// and at `firstBit` of an AES3 block.
    void fill(std::span<standard::Subframe> subframes, const standard::SamplePlace* places,
              std::size_t firstWord, std::size_t firstBit) const;
    /// Sends the cells that are waiting, of which the last has the number before `endCell`.
    void flush(std::int64_t endCell, audio::Time now);

    Circuit m_circuit;
    Outlet m_outlet;
    Settings m_settings;
    /// Where each subframe of a group of cells belongs.
    std::vector<standard::SamplePlace> m_places;
    /// For each channel, the frames that did not fill a cell in the last tick, then this tick's.
    std::vector<std::vector<std::int32_t>> m_words;
    std::array<standard::Cell, CellPacket::mostCells> m_waiting{};
    std::size_t m_waitingCount = 0;
};

/// Turns cells back into audio, and conceals what is missing or damaged.
///
/// Within one engine, what is sent in one tick is heard in the next, whatever the route. So a call's latency
/// is constant, and a change of route joins up sample for sample. Across a trunk, an ElasticBuffer keeps
/// time.
class CellReceiver final : public audio::Node {
public:
    /// `rate` is that of its output. It may differ from the circuit's only where the clocks do.
    CellReceiver(const Circuit& circuit, int rate);

    /// On the thread that brings the cells.
    void take(const CellPacket& packet, audio::Time arrived) noexcept;
    void render(audio::Inputs inputs, const audio::Slice& slice) override;

    /// These three are for the control thread.
    audio::SlipCounter& slips() { return m_elastic ? m_elastic->slips() : m_slips; }
    bool isFlaggedInvalid() const { return m_invalid; }
    /// The last whole block of the first channel.
    AncillaryBlock userData() const;

private:
    void collectAncillary(const standard::Subframe& subframe);
    void renderLastTick(const audio::Slice& slice);

    Circuit m_circuit;
    std::vector<standard::SamplePlace> m_places;
    std::optional<audio::ElasticBuffer> m_elastic;

    // Within one engine.
    std::optional<audio::FrameRing> m_ring;
    std::vector<float> m_interleaved;
    audio::SlipCounter m_slips;
    bool m_hasBegun = false;
    std::int64_t m_missingLately = 0;

    std::int64_t m_nextCell = 0;
    std::int64_t m_cellAfterLeap = 0;
    AncillaryBlock m_userBits{};
    int m_userBitCount = -1;
    std::atomic<bool> m_invalid{false};
    std::array<std::atomic<std::uint8_t>, 24> m_userData{};
};

} // namespace signalbox::reference
