#pragma once

#include "model/standard/objects/ObjectKey.h"
#include "model/standard/objects/Syntaxes.h"

/// What a Signalbox unit says of its trunks, its sound devices and its disk. No standard has these.
namespace signalbox::standard::obj {

// clang-format off
inline constexpr IndexPart trunkTableIndex[] = {
    {"trunkBlockId", &syntax::blockId}};
inline constexpr Table trunkTable{
    25, "trunkTable", "trunkEntry",
    trunkTableIndex, BlockKind::NetworkPort, {5, 1, 1}, {5, 1, 1}, Root::Private};
inline constexpr Object<QString, BlockId> trunkAddress{{
    "trunkAddress", &trunkTable, 2, &syntax::text, readOnly, Optional,
    "Signalbox", QT_TRANSLATE_NOOP("Catalogue", "Trunk address"),
    "Where this end listens, or what it calls."}};
inline constexpr Object<QString, BlockId> trunkProblem{{
    "trunkProblem", &trunkTable, 3, &syntax::text, readOnly, Volatile | Optional,
    "Signalbox", QT_TRANSLATE_NOOP("Catalogue", "Trunk problem"),
    "Why the trunk is down; empty while it is up."}};
inline constexpr Object<int, BlockId> trunkRoundTrip{{
    "trunkRoundTrip", &trunkTable, 4, &syntax::cardinal, readOnly, Volatile | Optional,
    "Signalbox", QT_TRANSLATE_NOOP("Catalogue", "Round trip"),
    "The smoothed time to the partner and back. This and the columns after it are absent while the trunk is down.",
    Measure::Microseconds}};
inline constexpr Object<int, BlockId> trunkLoss{{
    "trunkLoss", &trunkTable, 5, &syntax::cardinal, readOnly, Volatile | Optional,
    "Signalbox", QT_TRANSLATE_NOOP("Catalogue", "Loss per million"),
    "Of each million datagrams sent to this end in the last ten seconds, how many the network lost."}};
inline constexpr Object<int, BlockId> trunkRepaired{{
    "trunkRepaired", &trunkTable, 6, &syntax::cardinal, readOnly, Volatile | Optional,
    "Signalbox", QT_TRANSLATE_NOOP("Catalogue", "Repaired"),
    "Lost datagrams that were sent again in time, since the trunk came up."}};
inline constexpr Object<int, BlockId> trunkUnrepaired{{
    "trunkUnrepaired", &trunkTable, 7, &syntax::cardinal, readOnly, Volatile | Optional,
    "Signalbox", QT_TRANSLATE_NOOP("Catalogue", "Not repaired"),
    "Lost datagrams that did not come in time, since the trunk came up."}};
inline constexpr Object<int, BlockId> trunkBuffer{{
    "trunkBuffer", &trunkTable, 8, &syntax::cardinal, readOnly, Volatile | Optional,
    "Signalbox", QT_TRANSLATE_NOOP("Catalogue", "Buffer"),
    "How long what arrives is held, so that a loss can be repaired: the greater latency of the two ends.",
    Measure::Milliseconds}};

inline constexpr IndexPart deviceTableIndex[] = {
    {"deviceBlockId", &syntax::blockId}};
inline constexpr Table deviceTable{
    26, "deviceTable", "deviceEntry",
    deviceTableIndex, BlockKind::Port, {5, 2, 1}, {5, 2, 1}, Root::Private};
inline constexpr Object<QString, BlockId> deviceName{{
    "deviceName", &deviceTable, 2, &syntax::text, readOnly, Volatile | Optional,
    "Signalbox", QT_TRANSLATE_NOOP("Catalogue", "Sound device"),
    "The JACK ports or the sound card behind this port."}};
inline constexpr Object<QString, BlockId> deviceProblem{{
    "deviceProblem", &deviceTable, 3, &syntax::text, readOnly, Volatile | Optional,
    "Signalbox", QT_TRANSLATE_NOOP("Catalogue", "Device problem"),
    "Why the device passes no sound; empty while it works."}};

inline constexpr Table keptState{
    27, "keptState", "",
    {}, BlockKind::Unknown, {5, 3}, {5, 3}, Root::Private};
inline constexpr Object<QString> stateProblem{{
    "stateProblem", &keptState, 1, &syntax::text, readOnly, Volatile | Optional,
    "Signalbox", QT_TRANSLATE_NOOP("Catalogue", "Saving problem"),
    "Why the latest changes would not survive a restart; empty if they would. Absent where nothing is kept."}};

inline constexpr const ObjectDef* privateObjects[] = {
    &trunkAddress, &trunkProblem, &trunkRoundTrip, &trunkLoss, &trunkRepaired, &trunkUnrepaired, &trunkBuffer,
    &deviceName, &deviceProblem, &stateProblem,
};
// clang-format on

} // namespace signalbox::standard::obj
