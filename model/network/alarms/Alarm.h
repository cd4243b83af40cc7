#pragma once

#include "model/network/UnitId.h"
#include "snmp/Clock.h"

#include <QCoreApplication>

namespace signalbox::network {

class Terminal;

enum class AlarmKind {
    UnitLost,
    LinkDown,
    CallFailed,
    Silence,  ///< From a level alarm block.
    Overload, ///< From a level alarm block.
    WatchedSilence,
    ConverterError,
    Clipping,
    InvalidSamples,
    SampleSlips,
    UnitRestarted,
    DeviceLost,
    ChangesNotKept,
};

enum class Severity { Warning, Failure };

/// However often the same thing goes wrong in the same place, it is one alarm.
struct AlarmKey {
    UnitId unit;
    standard::BlockId block; ///< Null for the unit as a whole.
    AlarmKind kind = AlarmKind::UnitLost;
    int input = 0; ///< Of a call's destination.

    BlockRef place() const { return {unit, block}; }
    friend constexpr auto operator<=>(const AlarmKey&, const AlarmKey&) = default;
};

struct Alarm {
    enum class State {
        Active,
        Unknown, ///< It was active when its unit, or that unit's pages, were last heard.
        Cleared,
    };

    AlarmKey key;
    /// While it is active, the present one; afterwards, the last.
    Severity severity = Severity::Warning;
    State state = State::Active;
    QString detail;
    QDateTime first; ///< When it was first raised.
    QDateTime last;  ///< When it was last raised.
    Instant since;   ///< When the present fault began, which may be before it was raised.
    int count = 0;
    bool acknowledged = false;
    std::optional<Instant> shelvedUntil;

    bool isShelved() const { return shelvedUntil.has_value(); }
    /// It marks the views.
    bool isStanding() const { return state == State::Active && !isShelved(); }
};

/// An alarm in the same words for the window, the journal and the command line.
struct AlarmWords {
    Q_DECLARE_TR_FUNCTIONS(AlarmWords)

public:
    static QString nameOf(AlarmKind kind);
    static QString nameOf(Severity severity);
    /// For scripts, and never translated: "unitLost".
    static QString keywordOf(AlarmKind kind);
    /// The block's name; empty for the unit as a whole.
    static QString blockOf(const Terminal& terminal, const AlarmKey& key);
    /// "Transmitter / Main out"
    static QString placeOf(const Terminal& terminal, const AlarmKey& key);
    /// "Silence: Transmitter / Main out"
    static QString headlineOf(const Terminal& terminal, const AlarmKey& key);
    /// "14 s", "3 min", "2 h 5 min"
    static QString spanOf(Duration span);
};

} // namespace signalbox::network
