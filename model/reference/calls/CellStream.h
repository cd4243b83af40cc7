#pragma once

#include "model/audio/Node.h"
#include "model/standard/codec/Cell.h"

#include <array>
#include <atomic>
#include <memory>
#include <vector>

/// The audio of a call, as IEC 62365 cells. What is sent in one tick is heard in the next, whatever the
/// route, so a call's latency is constant and a change of route joins up sample for sample. Switches pass
/// cells on untouched.
namespace signalbox::reference {

/// The 192 bits of an AES3 block of channel status or user data.
using AncillaryBlock = std::array<std::uint8_t, 24>;

/// What a cable does to cells. It belongs to the audio thread.
struct Line {
    std::uint64_t seed = 0;
    bool up = false;
    double loss = 0;
    double damage = 0;
};

class CellSender final : public audio::Node {
public:
    struct Settings {
        /// One for each channel.
        std::vector<AncillaryBlock> channelStatus;
        AncillaryBlock userData{};
        bool invalid = false;
        friend bool operator==(const Settings&, const Settings&) = default;
    };

    /// `stream` tells this call's cells from the others on a cable.
    CellSender(audio::Shape shape, const standard::CellFormat& format, std::uint64_t stream);

    void apply(Settings& settings) { std::swap(m_settings, settings); }
    void render(audio::Inputs inputs, audio::Tick tick) override;

private:
    friend class CellReceiver;
    /// The cells that one tick completed.
    struct Batch {
        audio::Tick tick = -2;
        std::int64_t firstCell = 0;
        std::size_t count = 0;
        std::vector<standard::Cell> cells;
    };
    /// One cell's subframes. Their group begins at `firstWord` of m_words,
    /// and at `firstBit` of an AES3 block.
    void fill(std::span<standard::Subframe> subframes, const standard::SamplePlace* places,
              std::size_t firstWord, std::size_t firstBit) const;

    standard::CellFormat m_format;
    std::uint64_t m_stream;
    Settings m_settings;
    /// Where each subframe of a group of cells belongs.
    std::vector<standard::SamplePlace> m_places;
    /// For each channel, the frames that did not fill a cell last time, then this tick's.
    std::vector<std::vector<std::int32_t>> m_words;
    std::array<Batch, 2> m_batches;
};

/// Takes a sender's cells through a route's cables, finds what is missing or damaged, and conceals it.
class CellReceiver final : public audio::Node {
public:
    CellReceiver(std::shared_ptr<const CellSender> sender, std::vector<std::shared_ptr<const Line>> lines);

    void render(audio::Inputs inputs, audio::Tick tick) override;

    /// These three are for the control thread. The first counts frames since it was last asked.
    std::int64_t takeConcealed() { return m_concealed.exchange(0); }
    bool isFlaggedInvalid() const { return m_invalid; }
    /// The last whole block of the first channel.
    AncillaryBlock userData() const;

private:
    bool carry(standard::Cell& cell, std::int64_t number) const;
    void receive(const CellSender::Batch& batch, std::int64_t firstFrame);
    void collectAncillary(const standard::Subframe& subframe);
    std::int64_t conceal();

    std::shared_ptr<const CellSender> m_sender;
    std::vector<std::shared_ptr<const Line>> m_lines;
    /// Frames of delay that let a cell straddle two ticks; 0 where none ever does.
    std::size_t m_slack;
    /// For each channel, this tick's frames and the slack after them. NaN is a sample that has not come.
    std::vector<std::vector<float>> m_frames;
    std::vector<float> m_lastHeard;
    bool m_receiving = false;
    AncillaryBlock m_userBits{};
    int m_userBitCount = -1;

    std::atomic<std::int64_t> m_concealed{0};
    std::atomic<bool> m_invalid{false};
    std::array<std::atomic<std::uint8_t>, 24> m_userData{};
};

} // namespace signalbox::reference
