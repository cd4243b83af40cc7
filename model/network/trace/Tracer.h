#pragma once

#include "model/network/trace/Trace.h"

#include <QCoreApplication>

#include <map>

namespace signalbox::network {

struct Block;
class Unit;

/// Works out one trace. Only ports are metered, so between them it reasons from settings,
/// and a meter has the last word.
class Tracer {
    Q_DECLARE_TR_FUNCTIONS(Tracer)

public:
    enum class State { Sounding, Silent, Unknown };

    /// What is known of the signal at one point, with the path upstream of it.
    struct Finding {
        State state = State::Unknown;
        /// The most that a sounding signal can peak at here.
        standard::Level ceiling = standard::Level::unity();
        QString reason;
        Trace trace;

        /// Adds a step downstream of those that it has.
        void arriveAt(TraceStep step);
        /// Names the step that was added last.
        void blame(State found, Trace::Cause cause, const QString& words);
    };

    Tracer(Terminal& terminal, const RecentPeaks& peaks, standard::Level threshold);

    /// What leaves a block.
    Finding atBlock(BlockRef place);
    /// What arrives at one input; its first step is that block.
    Finding intoBlock(InputRef input);

private:
    Finding reasonAbout(const Unit& unit, const Block& block);
    Finding atInputPort(BlockRef port);
    Finding atMixer(const Unit& unit, const Block& block);
    Finding atClosedMixer(BlockRef mixer, const std::map<int, Finding>& waiting, bool allOff);
    Finding atCrosspoint(const Unit& unit, BlockRef place);
    Finding atClipPlayer(const Unit& unit, BlockRef place);
    Finding atLimiter(const Unit& unit, BlockRef place);
    Finding overCall(const Call& call);
    Finding withoutCall(const Call& call);
    QString whyItFailed(const Call& call) const;

    /// `subject` is what sets the gain: "Mixer 3, input 2".
    void applyGain(Finding& finding, std::optional<standard::Level> gain, const QString& subject) const;
    void applyMeter(Finding& finding, const Unit& unit, const Block& block) const;
    /// Whether the first says more about the mix of the two than the second does.
    static bool tellsMore(const Finding& left, const Finding& right);
    QString nameOf(BlockRef place) const;
    QString nameOf(InputRef input) const;
    QString fullNameOf(BlockRef place) const;

    Terminal& m_terminal;
    const RecentPeaks& m_peaks;
    standard::Level m_threshold;
    /// Unset while a block is being worked out, which shows up a loop.
    std::map<BlockRef, std::optional<Finding>> m_known;
    int m_depth = 0;
};

} // namespace signalbox::network
