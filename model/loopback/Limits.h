#pragma once

#include "snmp/Result.h"

#include <QJsonObject>
#include <QString>

#include <optional>
#include <span>

namespace signalbox::loopback {

/// What a path has to meet. A limit that is unset is not checked. The defaults suit a 24-bit digital path.
struct Limits {
    std::optional<double> gainDb = 0; ///< What the gain should be; unset counts as 0.
    std::optional<double> gainToleranceDb = 0.5;
    std::optional<double> responseToleranceDb = 0.5;
    std::optional<double> responseFromHz = 20; ///< Unset: as far as was measured.
    std::optional<double> responseToHz = 20000;
    std::optional<double> thdnDb = -80;
    std::optional<double> noiseDbfs = -100;
    std::optional<double> crosstalkDb = -80;
    std::optional<double> phaseDegrees = 10; ///< Between channels, as is the next.
    std::optional<double> skewSamples = 0.5;
    std::optional<double> compressionDb = 0.5;
    std::optional<double> latencyMs;
    std::optional<double> dropouts = 0;
    bool bitTransparent = false;

    /// Takes "thdnDb=-70", "latencyMs=off" or "bitTransparent=true".
    Result<void> set(const QString& assignment);
    /// Refuses a band that ends before it begins.
    Result<void> check() const;

    /// Keys that are left out keep their defaults, and null turns a limit off.
    static Result<Limits> fromJson(const QJsonObject& json);
    QJsonObject toJson() const;

    friend bool operator==(const Limits&, const Limits&) = default;
};

/// One of the numbers in Limits, for whatever reads, writes or edits them all.
struct LimitField {
    const char* key;
    std::optional<double> Limits::* member;
    const char* label;
    const char* unit;
    double lowest;
    double highest;
    int decimals;

    QString translatedLabel() const;
};
std::span<const LimitField> limitFields();

struct LimitPreset {
    const char* key;
    const char* label;
    Limits limits;

    QString translatedLabel() const;
};
/// "digital", which is the default, "transparent" and "analogue".
std::span<const LimitPreset> limitPresets();

/// The key of a preset, or the path of a JSON file that holds limits or is a report.
Result<Limits> loadLimits(const QString& presetOrPath);

} // namespace signalbox::loopback
