#pragma once

#include "model/standard/objects/ObjectKey.h"
#include "model/standard/objects/Syntaxes.h"

/// Part 2's objects: Tables 1 to 11.
namespace signalbox::standard::obj {

using enum Privilege;

// clang-format off

inline constexpr IndexPart aPortTableIndex[] = {
    {"aPortBlockId", &syntax::blockId}};
inline constexpr Table aPortTable{
    5, "aPortTable", "aPortEntry",
    aPortTableIndex, BlockKind::Port, {2, 1, 1, 1, 1}};

inline constexpr Object<Direction, BlockId> aPortDirection{{
    "aPortDirection", &aPortTable, 2, &syntax::direction, readOnly, 0,
    "5.3.1.4", QT_TRANSLATE_NOOP("Catalogue", "Direction"),
    "Whether audio enters or leaves the unit here."}};
inline constexpr Object<snmp::Oid, BlockId> aPortFormat{{
    "aPortFormat", &aPortTable, 3, &syntax::mediaFormat, readOnly, Volatile,
    "5.3.1.5", QT_TRANSLATE_NOOP("Catalogue", "Format"),
    "What the port carries now; noAudio when it is idle."}};
inline constexpr Object<snmp::Oid, BlockId> aPortTransport{{
    "aPortTransport", &aPortTable, 4, &syntax::transport, readOnly, Optional,
    "5.3.1.6", QT_TRANSLATE_NOOP("Catalogue", "Transport"),
    "The kind of interface, such as analogue or AES3."}};
inline constexpr Object<QString, BlockId> aPortName{{
    "aPortName", &aPortTable, 5, &syntax::text, Supervisor, Optional,
    "5.3.1.7", QT_TRANSLATE_NOOP("Catalogue", "Name"),
    "What people call this port."}};

inline constexpr IndexPart aes3DataTableIndex[] = {
    {"aes3BlockId", &syntax::blockId}, {"aes3ChannelId", &syntax::channel}};
inline constexpr Table aes3DataTable{
    6, "aes3DataTable", "aes3DataEntry",
    aes3DataTableIndex, BlockKind::Port, {2, 1, 1, 2, 1}};

inline constexpr Object<QByteArray, BlockId, int> aes3ChannelData{{
    "aes3ChannelData", &aes3DataTable, 3, &syntax::aes3ChannelData, readOnly, Volatile | Optional,
    "5.3.2.5", QT_TRANSLATE_NOOP("Catalogue", "Channel status"),
    "The latest block of channel status bits."}};
inline constexpr Object<QByteArray, BlockId, int> aes3UserData{{
    "aes3UserData", &aes3DataTable, 4, &syntax::aes3UserData, readOnly, Volatile | Optional,
    "5.3.2.6", QT_TRANSLATE_NOOP("Catalogue", "User data"),
    "The latest block of user bits."}};
inline constexpr Object<bool, BlockId, int> aes3ValidityError{{
    "aes3ValidityError", &aes3DataTable, 5, &syntax::truth, Supervisor, Volatile | Optional | Action,
    "5.3.2.7", QT_TRANSLATE_NOOP("Catalogue", "Validity error"),
    "Latches on a sample marked invalid, until a Set clears it."}};

inline constexpr IndexPart aPhantomTableIndex[] = {
    {"aPhantomBlockId", &syntax::blockId}};
inline constexpr Table aPhantomTable{
    7, "aPhantomTable", "aPhantomEntry",
    aPhantomTableIndex, BlockKind::Port, {2, 1, 1, 3, 1}};

inline constexpr Object<bool, BlockId> aPhantomEnabled{{
    "aPhantomEnabled", &aPhantomTable, 2, &syntax::truth, Operator, 0,
    "5.3.3.4", QT_TRANSLATE_NOOP("Catalogue", "Phantom power"),
    "Whether the port powers its microphone."}};
inline constexpr Object<int, BlockId> aPhantomLevel{{
    "aPhantomLevel", &aPhantomTable, 3, &syntax::cardinal, Supervisor, Optional,
    "5.3.3.5", QT_TRANSLATE_NOOP("Catalogue", "Phantom voltage"),
    "The voltage of that supply.", Measure::Millivolts}};

inline constexpr IndexPart aLockedTableIndex[] = {
    {"aLockedBlockId", &syntax::blockId}};
inline constexpr Table aLockedTable{
    8, "aLockedTable", "aLockedEntry",
    aLockedTableIndex, BlockKind::Port, {2, 1, 1, 4, 1}};

inline constexpr Object<int, BlockId> aLockedTime{{
    "aLockedTime", &aLockedTable, 2, &syntax::cardinal, readOnly, Volatile,
    "5.3.4.4", QT_TRANSLATE_NOOP("Catalogue", "Locked for"),
    "How long the signal has kept in step with the reference.", Measure::Seconds}};
inline constexpr Object<int, BlockId> aLockedSamplesInserted{{
    "aLockedSamplesInserted", &aLockedTable, 3, &syntax::cardinal, Supervisor, Volatile | Action,
    "5.3.4.5", QT_TRANSLATE_NOOP("Catalogue", "Samples inserted"),
    "Samples made up lately; the count halves every 10 s."}};
inline constexpr Object<int, BlockId> aLockedSamplesDropped{{
    "aLockedSamplesDropped", &aLockedTable, 4, &syntax::cardinal, Supervisor, Volatile | Action,
    "5.3.4.6", QT_TRANSLATE_NOOP("Catalogue", "Samples dropped"),
    "Samples thrown away lately; the count halves every 10 s."}};

inline constexpr IndexPart aMixerBlockTableIndex[] = {
    {"aMixerBlockId", &syntax::blockId}};
inline constexpr Table aMixerBlockTable{
    9, "aMixerBlockTable", "aMixerBlockEntry",
    aMixerBlockTableIndex, BlockKind::Mixer, {2, 1, 2, 1, 1}};

inline constexpr Object<int, BlockId> aMixerFadeDuration{{
    "aMixerFadeDuration", &aMixerBlockTable, 2, &syntax::cardinal, Operator, Optional,
    "5.4.1.4", QT_TRANSLATE_NOOP("Catalogue", "Fade time"),
    "How long a change of level takes; 0 cuts.", Measure::Milliseconds}};
inline constexpr Object<bool, BlockId> aMixerFadeNow{{
    "aMixerFadeNow", &aMixerBlockTable, 3, &syntax::truth, Operator, Volatile | Optional | Action,
    "5.4.1.5", QT_TRANSLATE_NOOP("Catalogue", "Fade now"),
    "Takes every input to its prepared level; true until that ends."}};

inline constexpr IndexPart aMixerInputTableIndex[] = {
    {"aMixerInputBlockId", &syntax::blockId}, {"aMixerInputNumber", &syntax::indexNumber}};
inline constexpr Table aMixerInputTable{
    10, "aMixerInputTable", "aMixerInputEntry",
    aMixerInputTableIndex, BlockKind::Mixer, {2, 1, 2, 2, 1}};

inline constexpr Object<Level, BlockId, int> aMixerInputLevel{{
    "aMixerInputLevel", &aMixerInputTable, 3, &syntax::level, Operator, 0,
    "5.4.1.10", QT_TRANSLATE_NOOP("Catalogue", "Level"),
    "This input's fader."}};
inline constexpr Object<Level, BlockId, int> aMixerInputFadeToLevel{{
    "aMixerInputFadeToLevel", &aMixerInputTable, 4, &syntax::level, Operator, Optional,
    "5.4.1.11", QT_TRANSLATE_NOOP("Catalogue", "Prepared level"),
    "Where the next cross-fade takes this input."}};
inline constexpr Object<int, BlockId, int> aMixerInputDelay{{
    "aMixerInputDelay", &aMixerInputTable, 5, &syntax::cardinal, Operator, Optional,
    "5.4.1.12", QT_TRANSLATE_NOOP("Catalogue", "Delay"),
    "How far this input is held back.", Measure::Microseconds}};

inline constexpr IndexPart aCrosspointBlockTableIndex[] = {
    {"aCrosspointBlockId", &syntax::blockId}};
inline constexpr Table aCrosspointBlockTable{
    11, "aCrosspointBlockTable", "aCrosspointBlockEntry",
    aCrosspointBlockTableIndex, BlockKind::Crosspoint, {2, 1, 3, 1, 1}};

inline constexpr Object<bool, BlockId> aCrosspointConfigure{{
    "aCrosspointConfigure", &aCrosspointBlockTable, 2, &syntax::truth, Operator, Volatile | Action,
    "5.4.2.4", QT_TRANSLATE_NOOP("Catalogue", "Apply staged"),
    "Puts the staged values on air; false while some wait."}};
inline constexpr Object<BlockId, BlockId> aCrosspointCopy{{
    "aCrosspointCopy", &aCrosspointBlockTable, 3, &syntax::blockId, Operator, Volatile | Optional | Action | WriteOnly,
    "5.4.2.5", QT_TRANSLATE_NOOP("Catalogue", "Copy from"),
    "Takes every gain and phase from a crosspoint of the same shape."}};

inline constexpr IndexPart aCrosspointPathTableIndex[] = {
    {"aCrosspointPathBlockId", &syntax::blockId},
    {"aCrosspointPathSrc", &syntax::channel},
    {"aCrosspointPathDst", &syntax::channel}};
inline constexpr Table aCrosspointPathTable{
    12, "aCrosspointPathTable", "aCrosspointPathEntry",
    aCrosspointPathTableIndex, BlockKind::Crosspoint, {2, 1, 3, 2, 1}};

inline constexpr Object<Level, BlockId, int, int> aCrosspointPathGain{{
    "aCrosspointPathGain", &aCrosspointPathTable, 4, &syntax::level, Operator, 0,
    "5.4.2.11", QT_TRANSLATE_NOOP("Catalogue", "Gain"),
    "The path's gain on air."}};
inline constexpr Object<Level, BlockId, int, int> aCrosspointPathNewGain{{
    "aCrosspointPathNewGain", &aCrosspointPathTable, 5, &syntax::level, Operator, Optional,
    "5.4.2.12", QT_TRANSLATE_NOOP("Catalogue", "Staged gain"),
    "The gain that waits to be applied."}};
inline constexpr Object<Phase, BlockId, int, int> aCrosspointPathPhase{{
    "aCrosspointPathPhase", &aCrosspointPathTable, 6, &syntax::phase, Operator, 0,
    "5.4.2.13", QT_TRANSLATE_NOOP("Catalogue", "Phase"),
    "The path's phase shift on air."}};
inline constexpr Object<Phase, BlockId, int, int> aCrosspointPathNewPhase{{
    "aCrosspointPathNewPhase", &aCrosspointPathTable, 7, &syntax::phase, Operator, Optional,
    "5.4.2.14", QT_TRANSLATE_NOOP("Catalogue", "Staged phase"),
    "The phase shift that waits to be applied."}};

inline constexpr IndexPart aClipPlayerBlockTableIndex[] = {
    {"acpBlockId", &syntax::blockId}};
inline constexpr Table aClipPlayerBlockTable{
    13, "aClipPlayerBlockTable", "aClipPlayerBlockEntry",
    aClipPlayerBlockTableIndex, BlockKind::ClipPlayer, {2, 1, 4, 1, 1}};

inline constexpr Object<int, BlockId> acpSelection{{
    "acpSelection", &aClipPlayerBlockTable, 2, &syntax::clipSelector, Operator, Optional,
    "5.4.3.4", QT_TRANSLATE_NOOP("Catalogue", "Sequence"),
    "Which stored sequence plays."}};
inline constexpr Object<Level, BlockId> acpMainFaderLevelNow{{
    "acpMainFaderLevelNow", &aClipPlayerBlockTable, 3, &syntax::level, Operator, Optional,
    "5.4.3.5", QT_TRANSLATE_NOOP("Catalogue", "Main level"),
    "The fader on the signal that passes through."}};
inline constexpr Object<Level, BlockId> acpMainFaderLevelStart{{
    "acpMainFaderLevelStart", &aClipPlayerBlockTable, 4, &syntax::level, Operator, Optional,
    "5.4.3.6", QT_TRANSLATE_NOOP("Catalogue", "Main level at start"),
    "Where the main fader goes when play starts."}};
inline constexpr Object<Level, BlockId> acpMainFaderLevelStop{{
    "acpMainFaderLevelStop", &aClipPlayerBlockTable, 5, &syntax::level, Operator, Optional,
    "5.4.3.7", QT_TRANSLATE_NOOP("Catalogue", "Main level at stop"),
    "Where the main fader goes when play stops."}};
inline constexpr Object<int, BlockId> acpMainFaderDuration{{
    "acpMainFaderDuration", &aClipPlayerBlockTable, 6, &syntax::cardinal, Operator, Optional,
    "5.4.3.8", QT_TRANSLATE_NOOP("Catalogue", "Main fade time"),
    "How long the main fader takes to move; 0 cuts.", Measure::Milliseconds}};
inline constexpr Object<Level, BlockId> acpClipFaderLevelNow{{
    "acpClipFaderLevelNow", &aClipPlayerBlockTable, 7, &syntax::level, Operator, Optional,
    "5.4.3.9", QT_TRANSLATE_NOOP("Catalogue", "Clip level"),
    "The fader on the sequence."}};
inline constexpr Object<Level, BlockId> acpClipFaderLevelStart{{
    "acpClipFaderLevelStart", &aClipPlayerBlockTable, 8, &syntax::level, Operator, Optional,
    "5.4.3.10", QT_TRANSLATE_NOOP("Catalogue", "Clip level at start"),
    "Where the clip fader goes when play starts."}};
inline constexpr Object<Level, BlockId> acpClipFaderLevelStop{{
    "acpClipFaderLevelStop", &aClipPlayerBlockTable, 9, &syntax::level, Operator, Optional,
    "5.4.3.11", QT_TRANSLATE_NOOP("Catalogue", "Clip level at stop"),
    "Where the clip fader goes when play stops."}};
inline constexpr Object<int, BlockId> acpClipFaderDuration{{
    "acpClipFaderDuration", &aClipPlayerBlockTable, 10, &syntax::cardinal, Operator, Optional,
    "5.4.3.12", QT_TRANSLATE_NOOP("Catalogue", "Clip fade time"),
    "How long the clip fader takes to move; 0 cuts.", Measure::Milliseconds}};
inline constexpr Object<int, BlockId> acpStartDelay{{
    "acpStartDelay", &aClipPlayerBlockTable, 11, &syntax::integer, Operator, Optional,
    "5.4.3.13", QT_TRANSLATE_NOOP("Catalogue", "Start delay"),
    "The wait between the play command and the first sample.", Measure::Milliseconds}};
inline constexpr Object<ClipActivation, BlockId> acpActivation{{
    "acpActivation", &aClipPlayerBlockTable, 12, &syntax::clipActivation, Operator, Volatile | Action,
    "5.4.3.14", QT_TRANSLATE_NOOP("Catalogue", "Transport"),
    "Starts and stops the player, and shows what it is doing."}};
inline constexpr Object<TrackControl, BlockId> acpTrackControl{{
    "acpTrackControl", &aClipPlayerBlockTable, 13, &syntax::trackControl, Operator, Volatile | Optional | Action | WriteOnly,
    "5.4.3.15", QT_TRANSLATE_NOOP("Catalogue", "Skip"),
    "Jumps one track back or forward."}};
inline constexpr Object<int, BlockId> acpTrackNumber{{
    "acpTrackNumber", &aClipPlayerBlockTable, 14, &syntax::cardinal, Operator, Volatile | Optional | Action,
    "5.4.3.16", QT_TRANSLATE_NOOP("Catalogue", "Track"),
    "The track that plays, or 0; writing jumps to a track."}};
inline constexpr Object<ClipRepeat, BlockId> acpRepeat{{
    "acpRepeat", &aClipPlayerBlockTable, 15, &syntax::clipRepeat, Operator, Volatile | Optional,
    "5.4.3.17", QT_TRANSLATE_NOOP("Catalogue", "Repeat"),
    "What starts again when it ends."}};

inline constexpr IndexPart aClipSequenceTableIndex[] = {
    {"aClipSequenceBlockId", &syntax::blockId}, {"aClipSequenceId", &syntax::clipSelector}};
inline constexpr Table aClipSequenceTable{
    14, "aClipSequenceTable", "aClipSequenceEntry",
    aClipSequenceTableIndex, BlockKind::ClipPlayer, {2, 1, 4, 2, 1}};

inline constexpr Object<QString, BlockId, int> aClipSequenceName{{
    "aClipSequenceName", &aClipSequenceTable, 3, &syntax::text, Operator, Optional,
    "5.4.3.22", QT_TRANSLATE_NOOP("Catalogue", "Sequence name"),
    "What people call this sequence."}};

inline constexpr IndexPart aLimiterBlockTableIndex[] = {
    {"aLimiterBlockId", &syntax::blockId}};
inline constexpr Table aLimiterBlockTable{
    15, "aLimiterBlockTable", "aLimiterBlockEntry",
    aLimiterBlockTableIndex, BlockKind::Limiter, {2, 1, 5, 1, 1}};

inline constexpr Object<Level, BlockId> aLimiterThreshold{{
    "aLimiterThreshold", &aLimiterBlockTable, 2, &syntax::level, Supervisor, 0,
    "5.4.4.4", QT_TRANSLATE_NOOP("Catalogue", "Threshold"),
    "The level above which gain is taken away."}};
inline constexpr Object<int, BlockId> aLimiterAttackTime{{
    "aLimiterAttackTime", &aLimiterBlockTable, 3, &syntax::cardinal, Supervisor, Optional,
    "5.4.4.5", QT_TRANSLATE_NOOP("Catalogue", "Attack"),
    "How quickly gain falls on a peak.", Measure::Milliseconds}};
inline constexpr Object<Level, BlockId> aLimiterGainMakeup{{
    "aLimiterGainMakeup", &aLimiterBlockTable, 4, &syntax::level, Supervisor, Optional,
    "5.4.4.6", QT_TRANSLATE_NOOP("Catalogue", "Make-up gain"),
    "Gain added behind the limiter."}};
inline constexpr Object<int, BlockId> aLimiterRecoveryTime{{
    "aLimiterRecoveryTime", &aLimiterBlockTable, 5, &syntax::cardinal, Supervisor, Optional,
    "5.4.4.7", QT_TRANSLATE_NOOP("Catalogue", "Recovery"),
    "How quickly gain comes back after a peak.", Measure::Milliseconds}};
inline constexpr Object<RecoveryMode, BlockId> aLimiterRecoveryMode{{
    "aLimiterRecoveryMode", &aLimiterBlockTable, 6, &syntax::recoveryMode, Supervisor, Optional,
    "5.4.4.8", QT_TRANSLATE_NOOP("Catalogue", "Recovery mode"),
    "The shape of the recovery, as the maker defines it."}};

inline constexpr IndexPart aConverterBlockTableIndex[] = {
    {"aConverterBlockId", &syntax::blockId}};
inline constexpr Table aConverterBlockTable{
    16, "aConverterBlockTable", "aConverterBlockEntry",
    aConverterBlockTableIndex, BlockKind::Converter, {2, 1, 6, 1, 1}};

inline constexpr Object<int, BlockId> aConverterQuality{{
    "aConverterQuality", &aConverterBlockTable, 2, &syntax::quality, Supervisor, Optional,
    "5.4.5.4", QT_TRANSLATE_NOOP("Catalogue", "Quality"),
    "How carefully it converts, from 1 to 127."}};
inline constexpr Object<bool, BlockId> aConverterEnabled{{
    "aConverterEnabled", &aConverterBlockTable, 3, &syntax::truth, Supervisor, Optional,
    "5.4.5.5", QT_TRANSLATE_NOOP("Catalogue", "Convert"),
    "False passes the signal on in the format that it came in."}};
inline constexpr Object<bool, BlockId> aConverterDithering{{
    "aConverterDithering", &aConverterBlockTable, 4, &syntax::truth, Supervisor, Optional,
    "5.4.5.6", QT_TRANSLATE_NOOP("Catalogue", "Dither"),
    "Whether dither is added to the result."}};
inline constexpr Object<snmp::Oid, BlockId> aConverterOutputFormat{{
    "aConverterOutputFormat", &aConverterBlockTable, 5, &syntax::mediaFormat, readOnly, 0,
    "5.4.5.7", QT_TRANSLATE_NOOP("Catalogue", "Output format"),
    "What the converter puts out now."}};
inline constexpr Object<bool, BlockId> aConverterError{{
    "aConverterError", &aConverterBlockTable, 6, &syntax::truth, readOnly, Optional,
    "5.4.5.8", QT_TRANSLATE_NOOP("Catalogue", "Conversion error"),
    "True when it can make none of the enabled modes."}};

inline constexpr IndexPart aLevelAlarmBlockTableIndex[] = {
    {"alaBlockId", &syntax::blockId}};
inline constexpr Table aLevelAlarmBlockTable{
    17, "aLevelAlarmBlockTable", "aLevelAlarmBlockEntry",
    aLevelAlarmBlockTableIndex, BlockKind::LevelAlarm, {2, 1, 7, 1, 1}};

inline constexpr Object<AlarmType, BlockId> alaType{{
    "alaType", &aLevelAlarmBlockTable, 2, &syntax::alarmType, Supervisor, 0,
    "5.4.6.4", QT_TRANSLATE_NOOP("Catalogue", "Watches for"),
    "Which side of the threshold is the fault."}};
inline constexpr Object<Level, BlockId> alaThreshold{{
    "alaThreshold", &aLevelAlarmBlockTable, 3, &syntax::level, Supervisor, 0,
    "5.4.6.5", QT_TRANSLATE_NOOP("Catalogue", "Threshold"),
    "The level that divides good from faulty."}};
inline constexpr Object<int, BlockId> alaWarningTime{{
    "alaWarningTime", &aLevelAlarmBlockTable, 4, &syntax::cardinal, Supervisor, Optional,
    "5.4.6.6", QT_TRANSLATE_NOOP("Catalogue", "Warn after"),
    "How long a fault lasts before it is a warning.", Measure::Seconds}};
inline constexpr Object<int, BlockId> alaFailureTime{{
    "alaFailureTime", &aLevelAlarmBlockTable, 5, &syntax::cardinal, Supervisor, 0,
    "5.4.6.7", QT_TRANSLATE_NOOP("Catalogue", "Fail after"),
    "How long a fault lasts before it is a failure.", Measure::Seconds}};
inline constexpr Object<int, BlockId> alaCounter{{
    "alaCounter", &aLevelAlarmBlockTable, 6, &syntax::cardinal, Supervisor, Action,
    "5.4.6.8", QT_TRANSLATE_NOOP("Catalogue", "Counter"),
    "How long the present fault has lasted.", Measure::Seconds}};
inline constexpr Object<bool, BlockId> alaEnabled{{
    "alaEnabled", &aLevelAlarmBlockTable, 7, &syntax::truth, Supervisor, 0,
    "5.4.6.9", QT_TRANSLATE_NOOP("Catalogue", "Armed"),
    "Whether a fault raises the alarm."}};
inline constexpr Object<AlarmStatus, BlockId> alaStatus{{
    "alaStatus", &aLevelAlarmBlockTable, 8, &syntax::alarmStatus, readOnly, Volatile,
    "5.4.6.10", QT_TRANSLATE_NOOP("Catalogue", "Status"),
    "What the alarm says now."}};

inline constexpr IndexPart audioFormatsMapTableIndex[] = {
    {"afmNumber", &syntax::indexNumber}};
inline constexpr Table audioFormatsMapTable{
    18, "audioFormatsMapTable", "audioFormatsMapEntry",
    audioFormatsMapTableIndex, BlockKind::Unknown, {2, 4, 1, 1}};

inline constexpr Object<snmp::Oid, int> afmFormat{{
    "afmFormat", &audioFormatsMapTable, 2, &syntax::mediaFormat, Supervisor, Volatile,
    "6.3.4", QT_TRANSLATE_NOOP("Catalogue", "Mapped format"),
    "The format that status pages mean by this number."}};

inline constexpr const ObjectDef* audioObjects[] = {
    &aPortDirection, &aPortFormat, &aPortTransport, &aPortName, &aes3ChannelData, &aes3UserData,
    &aes3ValidityError, &aPhantomEnabled, &aPhantomLevel, &aLockedTime, &aLockedSamplesInserted,
    &aLockedSamplesDropped, &aMixerFadeDuration, &aMixerFadeNow, &aMixerInputLevel, &aMixerInputFadeToLevel,
    &aMixerInputDelay, &aCrosspointConfigure, &aCrosspointCopy, &aCrosspointPathGain,
    &aCrosspointPathNewGain, &aCrosspointPathPhase, &aCrosspointPathNewPhase, &acpSelection,
    &acpMainFaderLevelNow, &acpMainFaderLevelStart, &acpMainFaderLevelStop, &acpMainFaderDuration,
    &acpClipFaderLevelNow, &acpClipFaderLevelStart, &acpClipFaderLevelStop, &acpClipFaderDuration,
    &acpStartDelay, &acpActivation, &acpTrackControl, &acpTrackNumber, &acpRepeat, &aClipSequenceName,
    &aLimiterThreshold, &aLimiterAttackTime, &aLimiterGainMakeup, &aLimiterRecoveryTime,
    &aLimiterRecoveryMode, &aConverterQuality, &aConverterEnabled, &aConverterDithering,
    &aConverterOutputFormat, &aConverterError, &alaType, &alaThreshold, &alaWarningTime, &alaFailureTime,
    &alaCounter, &alaEnabled, &alaStatus, &afmFormat,
};
// clang-format on

} // namespace signalbox::standard::obj
