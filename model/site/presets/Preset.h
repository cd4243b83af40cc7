#pragma once

#include "model/network/calls/Call.h"
#include "model/standard/codec/Eui64.h"
#include "model/standard/objects/ObjectKey.h"
#include "snmp/Result.h"

#include <QJsonObject>

#include <map>

namespace signalbox::network {
class Terminal;
class Unit;
} // namespace signalbox::network

namespace signalbox::site {

/// Every way in which a unit may be recognised later, the most trusted first.
struct UnitMark {
    std::optional<standard::Eui64> identifier;
    QString name;
    QString address;

    static UnitMark of(const network::Unit& unit);
    QString toString() const { return name.isEmpty() ? address : name; }
};

struct StoredCall {
    std::optional<UnitMark> unit; ///< Unset where the source's unit was not known.
    standard::BlockId block;
    QByteArray address;
    network::CallOptions options; ///< Without times.
};

/// What feeds an input: a wire, a call, or with neither, nothing.
struct Feed {
    std::optional<standard::Pin> wire;
    std::optional<StoredCall> call;

    /// A booking does not feed it yet, and nor does a call that has yet to replace a wire.
    static Feed of(network::Terminal& terminal, network::InputRef input);
};

/// Settings, wiring and calls of some blocks, all known by id; see docs/sites.md.
struct Preset {
    static constexpr int version = 1;

    struct Unit {
        UnitMark mark;
        /// Whether it holds the whole unit, so that a block which has been added since is worth a word.
        bool whole = true;
        std::map<standard::BlockId, QString> blocks; ///< As blockSignature() gives them.
        std::map<standard::ObjectKey, snmp::Value> values;
        std::map<standard::Pin, Feed> inputs;
    };

    QString name;
    std::vector<Unit> units;

    /// Of every block of those units, or only of `block`. Fails if one is not answering.
    static Result<Preset> capture(network::Terminal& terminal, const std::vector<network::UnitId>& units,
                                  std::optional<standard::BlockId> block = {});

    /// The same settings always give the same JSON.
    QJsonObject toJson() const;
    static Result<Preset> fromJson(const QJsonObject& json);
    static Result<Preset> load(const QString& path);
    /// Replaces the file in one step. A file that this version could not have written is left alone.
    Result<void> save(const QString& path) const;
};

/// Whether presets hold it as a value. Readings, actions and names are never held,
/// and wiring is held as feeds.
bool isPresetSetting(const standard::ObjectDef& def);
/// What a block is, in words that do not change with the language: "mixer", "input port".
QString blockSignature(const network::Unit& unit, standard::BlockId block);

} // namespace signalbox::site
