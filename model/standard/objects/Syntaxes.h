#pragma once

#include "model/standard/objects/ObjectDef.h"

/// The types of managed objects: Part 2, 5.2.1 and Part 5-1, 5.2.
/// The ranges of Part 1's types are our reading.
namespace signalbox::standard::syntax {

constexpr std::int64_t largestInteger = 2147483647;

inline constexpr Syntax cardinal{"CardinalNumber", Form::Number, 0, largestInteger};
inline constexpr Syntax indexNumber{"IndexNumber", Form::Number, 1, largestInteger};
inline constexpr Syntax integer{"IntegerNumber", Form::Number, -largestInteger - 1, largestInteger};
inline constexpr Syntax blockId{"BlockId", Form::Number, 1, BlockId::highest};
inline constexpr Syntax blockIdOrNull{"SourceBlockId", Form::Number, 0, BlockId::highest};
inline constexpr Syntax text{"Utf8String", Form::Text, 0, 255};
inline constexpr Syntax octets{"OCTET STRING", Form::Octets, 0, 255};
inline constexpr Syntax eui64{"Eui64", Form::Octets, 8, 8};
inline constexpr Syntax dateTime{"DateTime", Form::DateTime, 0, 11};
inline constexpr Syntax objectId{"OBJECT IDENTIFIER", Form::ObjectId};
inline constexpr Syntax mediaFormat{"MediaFormat", Form::MediaFormat};
inline constexpr Syntax transport{"AudioTransportType", Form::Transport};
inline constexpr Syntax level{"AudioLevel", Form::Decibels, Level::off().value, Level::highest().value};
inline constexpr Syntax phase{"AudioPhase", Form::Degrees, -18000, 18000};
inline constexpr Syntax channel{"AudioChannel", Form::Number, 1, 240};
inline constexpr Syntax aes3ChannelData{"Aes3ChannelData", Form::Octets, 24, 24};
inline constexpr Syntax aes3UserData{"Aes3UserData", Form::Octets, 24, 24};
inline constexpr Syntax clipSelector{"AudioClipSelector", Form::Number, 1, largestInteger};
inline constexpr Syntax addressType{"TDomain", Form::ObjectId};
inline constexpr Syntax address{"TAddress", Form::Octets, 0, 255};
inline constexpr Syntax cause{"CauseCode", Form::ObjectId};
inline constexpr Syntax importance{"Importance", Form::Number, 1, 255};
inline constexpr Syntax priority{"Priority", Form::Number, 1, 255};

inline constexpr Enumerator truthNames[] = {
    {1, "true", QT_TRANSLATE_NOOP("Catalogue", "Yes")},
    {2, "false", QT_TRANSLATE_NOOP("Catalogue", "No")},
};
inline constexpr Syntax truth{"TruthValue", Form::Enumeration, 1, 2, truthNames};

inline constexpr Enumerator privilegeNames[] = {
    {1, "listener", QT_TRANSLATE_NOOP("Catalogue", "Listener")},
    {2, "operator", QT_TRANSLATE_NOOP("Catalogue", "Operator")},
    {3, "supervisor", QT_TRANSLATE_NOOP("Catalogue", "Supervisor")},
    {4, "maintenance", QT_TRANSLATE_NOOP("Catalogue", "Maintenance")},
};
inline constexpr Syntax privilege{"PrivilegeLevel", Form::Enumeration, 1, 4, privilegeNames};

inline constexpr Enumerator directionNames[] = {
    {1, "input", QT_TRANSLATE_NOOP("Catalogue", "Input")},
    {2, "output", QT_TRANSLATE_NOOP("Catalogue", "Output")},
};
inline constexpr Syntax direction{"PortDirection", Form::Enumeration, 1, 2, directionNames};

inline constexpr Enumerator qualityNames[] = {
    {1, "worst", QT_TRANSLATE_NOOP("Catalogue", "Worst")},
    {32, "low", QT_TRANSLATE_NOOP("Catalogue", "Low")},
    {96, "high", QT_TRANSLATE_NOOP("Catalogue", "High")},
    {127, "best", QT_TRANSLATE_NOOP("Catalogue", "Best")},
};
inline constexpr Syntax quality{"AudioQuality", Form::Number, 1, 127, qualityNames};

inline constexpr Enumerator clipActivationNames[] = {
    {1, "play", QT_TRANSLATE_NOOP("Catalogue", "Play")},
    {2, "stop", QT_TRANSLATE_NOOP("Catalogue", "Stop")},
    {3, "stopAtEnd", QT_TRANSLATE_NOOP("Catalogue", "Stop at end")},
};
inline constexpr Syntax clipActivation{"AudioClipActivation", Form::Enumeration, 1, 3, clipActivationNames};

inline constexpr Enumerator trackControlNames[] = {
    {1, "previous", QT_TRANSLATE_NOOP("Catalogue", "Previous")},
    {2, "next", QT_TRANSLATE_NOOP("Catalogue", "Next")},
};
inline constexpr Syntax trackControl{"AudioClipTrackControl", Form::Enumeration, 1, 2, trackControlNames};

inline constexpr Enumerator clipRepeatNames[] = {
    {1, "none", QT_TRANSLATE_NOOP("Catalogue", "None")},
    {2, "track", QT_TRANSLATE_NOOP("Catalogue", "Track")},
    {3, "all", QT_TRANSLATE_NOOP("Catalogue", "All")},
};
inline constexpr Syntax clipRepeat{"AudioClipRepeat", Form::Enumeration, 1, 3, clipRepeatNames};

inline constexpr Enumerator recoveryModeNames[] = {
    {1, "auto", QT_TRANSLATE_NOOP("Catalogue", "Automatic")},
    {2, "slow", QT_TRANSLATE_NOOP("Catalogue", "Slow")},
    {3, "fast", QT_TRANSLATE_NOOP("Catalogue", "Fast")},
};
inline constexpr Syntax recoveryMode{"AudioRecoveryMode", Form::Enumeration, 1, 3, recoveryModeNames};

inline constexpr Enumerator alarmStatusNames[] = {
    {1, "ok", QT_TRANSLATE_NOOP("Catalogue", "OK")},
    {2, "warning", QT_TRANSLATE_NOOP("Catalogue", "Warning")},
    {3, "failure", QT_TRANSLATE_NOOP("Catalogue", "Failure")},
};
inline constexpr Syntax alarmStatus{"AudioAlarmStatus", Form::Enumeration, 1, 3, alarmStatusNames};

inline constexpr Enumerator alarmTypeNames[] = {
    {1, "lower", QT_TRANSLATE_NOOP("Catalogue", "Silence")},
    {2, "higher", QT_TRANSLATE_NOOP("Catalogue", "Overload")},
};
inline constexpr Syntax alarmType{"AudioLevelAlarmType", Form::Enumeration, 1, 2, alarmTypeNames};

/// Hardware adds the last state of each of these two.
inline constexpr Enumerator portStateNames[] = {
    {1, "disabled", QT_TRANSLATE_NOOP("Catalogue", "Disabled")},
    {2, "closing", QT_TRANSLATE_NOOP("Catalogue", "Closing")},
    {3, "linkDown", QT_TRANSLATE_NOOP("Catalogue", "Link down")},
    {4, "linkUp", QT_TRANSLATE_NOOP("Catalogue", "Link up")},
    {5, "pointToPoint", QT_TRANSLATE_NOOP("Catalogue", "Point to point")},
    {6, "peerGroup", QT_TRANSLATE_NOOP("Catalogue", "Peer group")},
    {7, "sharedMedia", QT_TRANSLATE_NOOP("Catalogue", "Shared media")},
    {8, "tunnel", QT_TRANSLATE_NOOP("Catalogue", "Tunnel")},
};
inline constexpr Syntax portState{"NetPortState", Form::Enumeration, 1, 8, portStateNames};

inline constexpr Enumerator callStateNames[] = {
    {1, "readyToConnect", QT_TRANSLATE_NOOP("Catalogue", "Ready to connect")},
    {2, "connectionRequested", QT_TRANSLATE_NOOP("Catalogue", "Connection requested")},
    {3, "terminating", QT_TRANSLATE_NOOP("Catalogue", "Terminating")},
    {4, "active", QT_TRANSLATE_NOOP("Catalogue", "Active")},
    {5, "failed", QT_TRANSLATE_NOOP("Catalogue", "Failed")},
    {6, "disconnected", QT_TRANSLATE_NOOP("Catalogue", "Disconnected")},
    {7, "pending", QT_TRANSLATE_NOOP("Catalogue", "Pending")},
    {8, "inactive", QT_TRANSLATE_NOOP("Catalogue", "Inactive")},
    {9, "finished", QT_TRANSLATE_NOOP("Catalogue", "Finished")},
    {10, "callProceeding", QT_TRANSLATE_NOOP("Catalogue", "Call proceeding")},
    {11, "receivedOffer", QT_TRANSLATE_NOOP("Catalogue", "Received offer")},
    {12, "acceptedOffer", QT_TRANSLATE_NOOP("Catalogue", "Accepted offer")},
    {13, "reservationRequested", QT_TRANSLATE_NOOP("Catalogue", "Reservation requested")},
    {14, "clearing", QT_TRANSLATE_NOOP("Catalogue", "Clearing")},
    {15, "transferred", QT_TRANSLATE_NOOP("Catalogue", "Transferred")},
};
inline constexpr Syntax callState{"ConnectionState", Form::Enumeration, 1, 15, callStateNames};

} // namespace signalbox::standard::syntax
