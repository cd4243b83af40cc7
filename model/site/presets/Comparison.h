#pragma once

#include "model/network/calls/Calls.h"
#include "model/site/presets/Preset.h"

#include <QCoreApplication>

namespace signalbox::site {

/// One thing in which the plant differs from a preset: a value, or what feeds an input.
struct Difference {
    Q_DECLARE_TR_FUNCTIONS(Difference)

public:
    /// The order of a recall. Whatever gets quieter goes first, and whatever gets louder last, so that
    /// nothing is heard on the way that is in neither state.
    enum class Stage { Lower, AllowModes, Settings, Disconnect, Wire, Call, Raise, ArmAlarms };

    network::UnitId unit;
    Stage stage = Stage::Settings;
    /// For a feed, the input's connTxBlockId.
    standard::ObjectKey key;
    snmp::Value live; ///< Null where the unit does not hold it.
    snmp::Value wanted;

    std::optional<standard::Pin> input; ///< Set for a feed.
    Feed liveFeed;
    Feed wantedFeed;
    std::optional<network::Take> take; ///< What makes the wanted call.

    QString obstacle; ///< Why it cannot be recalled now; empty if it can.
    QString caution;  ///< What a person should agree to first.

    /// For people. Blocks carry their ids, since two may share a name.
    QString blockText(const network::Terminal& terminal) const;
    QString settingText() const;
    QString liveText(network::Terminal& terminal) const;
    QString wantedText(const network::Terminal& terminal) const;
};

/// Live against preset, from the terminal's picture.
struct Comparison {
    Q_DECLARE_TR_FUNCTIONS(Comparison)

public:
    /// In the order of a recall.
    std::vector<Difference> differences;
    /// A sentence for each unit that is missing, silent, replaced, or has other blocks.
    QStringList flags;
    /// The live units that were compared.
    std::vector<network::UnitId> units;
    /// False where a unit is missing or not answering, so that no differences does not mean a match.
    bool complete = true;

    static Comparison of(network::Terminal& terminal, const Preset& preset);
    bool matches() const { return complete && differences.empty(); }
};

} // namespace signalbox::site
