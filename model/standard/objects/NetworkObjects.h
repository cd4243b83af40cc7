#pragma once

#include "model/standard/objects/ObjectKey.h"
#include "model/standard/objects/Syntaxes.h"

/// Part 5-1's objects: Tables 1 to 4 of the draft, whose clause numbers these are,
/// at their places in both layouts.
namespace signalbox::standard::obj {

using enum Privilege;

// clang-format off

inline constexpr Table management{
    19, "management", "",
    {}, BlockKind::Unknown, {}, {5, 1, 1, 1}};

inline constexpr Object<int> managementCallPoolSize{{
    "managementCallPoolSize", &management, 1, &syntax::indexNumber, readOnly, Optional,
    "5.4.1.1", QT_TRANSLATE_NOOP("Catalogue", "Management call limit"),
    "How many terminals can hold a management call at once."}};

inline constexpr IndexPart unitPrivilegeListIndex[] = {
    {"upLevel", &syntax::privilege}};
inline constexpr Table unitPrivilegeList{
    20, "unitPrivilegeList", "unitPrivilegeEntry",
    unitPrivilegeListIndex, BlockKind::Unknown, {}, {5, 1, 1, 1, 2, 1}};

inline constexpr Object<Privilege, int> upLevel{{
    "upLevel", &unitPrivilegeList, 1, &syntax::privilege, readOnly, Optional,
    "5.4.1.4", QT_TRANSLATE_NOOP("Catalogue", "Privilege"),
    "The level that this row is about."}};
inline constexpr Object<int, int> upCallPoolSize{{
    "upCallPoolSize", &unitPrivilegeList, 2, &syntax::indexNumber, Supervisor, Optional,
    "5.4.1.5", QT_TRANSLATE_NOOP("Catalogue", "Reserved calls"),
    "Management calls kept free for this level."}};
inline constexpr Object<int, int> upCallsPresent{{
    "upCallsPresent", &unitPrivilegeList, 3, &syntax::cardinal, readOnly, Volatile | Optional,
    "5.4.1.6", QT_TRANSLATE_NOOP("Catalogue", "Calls present"),
    "Management calls open at this level."}};

inline constexpr IndexPart netPortTableIndex[] = {
    {"nPortBlockId", &syntax::blockId}};
inline constexpr Table netPortTable{
    21, "netPortTable", "netPortEntry",
    netPortTableIndex, BlockKind::NetworkPort, {5, 1, 1, 1, 1, 1}, {5, 1, 1, 2, 1, 1}};

inline constexpr Object<QString, BlockId> nPortName{{
    "nPortName", &netPortTable, 2, &syntax::text, Supervisor, 0,
    "5.4.2.4", QT_TRANSLATE_NOOP("Catalogue", "Name"),
    "What people call this network port."}};
inline constexpr Object<PortState, BlockId> nPortState{{
    "nPortState", &netPortTable, 3, &syntax::portState, Supervisor, Volatile | Action,
    "5.4.2.5", QT_TRANSLATE_NOOP("Catalogue", "Link state"),
    "The state of the link; writing closing or linkDown empties the port."}};
inline constexpr Object<snmp::Oid, BlockId> nPortAddressType{{
    "nPortAddressType", &netPortTable, 4, &syntax::addressType, readOnly, 0,
    "5.4.2.6", QT_TRANSLATE_NOOP("Catalogue", "Address type"),
    "How to read the port's address."}};
inline constexpr Object<QByteArray, BlockId> nPortAddress{{
    "nPortAddress", &netPortTable, 5, &syntax::address, readOnly, 0,
    "5.4.2.7", QT_TRANSLATE_NOOP("Catalogue", "Address"),
    "The port's own address, usually a MAC address."}};
inline constexpr Object<snmp::Oid, BlockId> nPortPAddrType{{
    "nPortPAddrType", &netPortTable, 6, &syntax::addressType, readOnly, Volatile,
    "5.4.2.8", QT_TRANSLATE_NOOP("Catalogue", "Partner address type"),
    "How to read the partner's address."}};
inline constexpr Object<QByteArray, BlockId> nPortPartnerAddr{{
    "nPortPartnerAddr", &netPortTable, 7, &syntax::address, readOnly, Volatile,
    "5.4.2.9", QT_TRANSLATE_NOOP("Catalogue", "Partner"),
    "The unit at the far end of the link."}};
inline constexpr Object<bool, BlockId> nPortBarred{{
    "nPortBarred", &netPortTable, 8, &syntax::truth, Supervisor, 0,
    "5.4.2.10", QT_TRANSLATE_NOOP("Catalogue", "Barred"),
    "True keeps new calls off this port."}};

inline constexpr IndexPart unitCallSourceListIndex[] = {
    {"usCallIdentifier", &syntax::octets}, {"usBlockId", &syntax::blockIdOrNull}};
inline constexpr Table unitCallSourceList{
    22, "unitCallSourceList", "unitCallSourceEntry",
    unitCallSourceListIndex, BlockKind::Unknown, {5, 1, 1, 2, 1, 1}, {5, 1, 1, 3, 1, 1}};

inline constexpr Object<BlockId, QByteArray, BlockId> usBlockId{{
    "usBlockId", &unitCallSourceList, 2, &syntax::blockIdOrNull, readOnly, Volatile,
    "5.4.3.4", QT_TRANSLATE_NOOP("Catalogue", "Network port"),
    "The port by which the call leaves."}};
inline constexpr Object<int, QByteArray, BlockId> usBlockInput{{
    "usBlockInput", &unitCallSourceList, 3, &syntax::cardinal, readOnly, Volatile,
    "5.4.3.5", QT_TRANSLATE_NOOP("Catalogue", "Port input"),
    "The input of that port which carries the call."}};
inline constexpr Object<int, QByteArray, BlockId> usPackageSize{{
    "usPackageSize", &unitCallSourceList, 4, &syntax::cardinal, readOnly, Volatile,
    "5.4.3.6", QT_TRANSLATE_NOOP("Catalogue", "Package size"),
    "The most payload octets in one packet or cell."}};
inline constexpr Object<int, QByteArray, BlockId> usPackageRate{{
    "usPackageRate", &unitCallSourceList, 5, &syntax::cardinal, readOnly, Volatile,
    "5.4.3.7", QT_TRANSLATE_NOOP("Catalogue", "Package rate"),
    "Packets or cells a second."}};
inline constexpr Object<Privilege, QByteArray, BlockId> usPrivilege{{
    "usPrivilege", &unitCallSourceList, 6, &syntax::privilege, readOnly, Volatile,
    "5.4.3.8", QT_TRANSLATE_NOOP("Catalogue", "Privilege"),
    "The highest privilege among the call's destinations."}};
inline constexpr Object<CallState, QByteArray, BlockId> usState{{
    "usState", &unitCallSourceList, 7, &syntax::callState, Operator, Volatile | Action | CallRules,
    "5.4.3.9", QT_TRANSLATE_NOOP("Catalogue", "State"),
    "How far the call has come; writing terminating clears it."}};
inline constexpr Object<snmp::Oid, QByteArray, BlockId> usCause{{
    "usCause", &unitCallSourceList, 8, &syntax::cause, Operator, Volatile | Action | CallRules,
    "5.4.3.10", QT_TRANSLATE_NOOP("Catalogue", "Cause"),
    "Why the call ended."}};
inline constexpr Object<QString, QByteArray, BlockId> usSource{{
    "usSource", &unitCallSourceList, 9, &syntax::text, readOnly, Volatile,
    "5.4.3.11", QT_TRANSLATE_NOOP("Catalogue", "Source"),
    "The name of what the call carries."}};
inline constexpr Object<QString, QByteArray, BlockId> usDestination{{
    "usDestination", &unitCallSourceList, 10, &syntax::text, readOnly, Volatile,
    "5.4.3.12", QT_TRANSLATE_NOOP("Catalogue", "Destination"),
    "The most important destination behind this port."}};
inline constexpr Object<QString, QByteArray, BlockId> usService{{
    "usService", &unitCallSourceList, 11, &syntax::text, readOnly, Volatile,
    "5.4.3.13", QT_TRANSLATE_NOOP("Catalogue", "Service"),
    "The service of that destination."}};
inline constexpr Object<int, QByteArray, BlockId> usImportance{{
    "usImportance", &unitCallSourceList, 12, &syntax::importance, readOnly, Volatile,
    "5.4.3.14", QT_TRANSLATE_NOOP("Catalogue", "Importance"),
    "The importance of that destination."}};
inline constexpr Object<int, QByteArray, BlockId> usPriority{{
    "usPriority", &unitCallSourceList, 13, &syntax::priority, readOnly, Volatile,
    "5.4.3.15", QT_TRANSLATE_NOOP("Catalogue", "Priority"),
    "How early this branch is made again after a failure."}};
inline constexpr Object<QDateTime, QByteArray, BlockId> usStartTime{{
    "usStartTime", &unitCallSourceList, 14, &syntax::dateTime, readOnly, Volatile,
    "5.4.3.16", QT_TRANSLATE_NOOP("Catalogue", "Start"),
    "When a booked call begins."}};
inline constexpr Object<QDateTime, QByteArray, BlockId> usEndTime{{
    "usEndTime", &unitCallSourceList, 15, &syntax::dateTime, readOnly, Volatile,
    "5.4.3.17", QT_TRANSLATE_NOOP("Catalogue", "End"),
    "When the network may take the call away."}};
inline constexpr Object<int, QByteArray, BlockId> usConnectTime{{
    "usConnectTime", &unitCallSourceList, 16, &syntax::cardinal, readOnly, Volatile,
    "5.4.3.18", QT_TRANSLATE_NOOP("Catalogue", "Connected for"),
    "How long the call has been active on this port.", Measure::Seconds}};

inline constexpr Table callDestinations{
    23, "callDestinations", "",
    {}, BlockKind::Unknown, {5, 1, 1, 3}, {5, 1, 1, 4}};

inline constexpr Object<QByteArray> unitNextCallId{{
    "unitNextCallId", &callDestinations, 2, &syntax::octets, readOnly, Volatile | Optional | CreatesRow,
    "5.4.4.1", QT_TRANSLATE_NOOP("Catalogue", "Next call"),
    "A Get of it makes a row for a new call, and gives its identifier."}};

inline constexpr IndexPart unitCallDestListIndex[] = {
    {"udCallIdentifier", &syntax::octets}};
inline constexpr Table unitCallDestList{
    24, "unitCallDestList", "unitCallDestEntry",
    unitCallDestListIndex, BlockKind::Unknown, {5, 1, 1, 3, 3, 1}, {5, 1, 1, 4, 2, 1}};

inline constexpr Object<BlockId, QByteArray> udNetBlockId{{
    "udNetBlockId", &unitCallDestList, 2, &syntax::blockIdOrNull, Listener, Volatile | CallRules,
    "5.4.4.5", QT_TRANSLATE_NOOP("Catalogue", "Network port"),
    "The port by which the call arrives; 0 lets the unit choose."}};
inline constexpr Object<int, QByteArray> udNetBlockOutput{{
    "udNetBlockOutput", &unitCallDestList, 3, &syntax::cardinal, readOnly, Volatile,
    "5.4.4.6", QT_TRANSLATE_NOOP("Catalogue", "Port output"),
    "The output of that port which carries the call."}};
inline constexpr Object<snmp::Oid, QByteArray> udSourceAddrType{{
    "udSourceAddrType", &unitCallDestList, 4, &syntax::addressType, Listener, Volatile | CallRules,
    "5.4.4.7", QT_TRANSLATE_NOOP("Catalogue", "Source address type"),
    "How to read the source address."}};
inline constexpr Object<QByteArray, QByteArray> udSourceAddress{{
    "udSourceAddress", &unitCallDestList, 5, &syntax::address, Listener, Volatile | CallRules,
    "5.4.4.8", QT_TRANSLATE_NOOP("Catalogue", "Source address"),
    "The unit and block that are called."}};
inline constexpr Object<int, QByteArray> udPackageSize{{
    "udPackageSize", &unitCallDestList, 6, &syntax::cardinal, readOnly, Volatile,
    "5.4.4.9", QT_TRANSLATE_NOOP("Catalogue", "Package size"),
    "The most payload octets in one packet or cell."}};
inline constexpr Object<int, QByteArray> udPackageRate{{
    "udPackageRate", &unitCallDestList, 7, &syntax::cardinal, readOnly, Volatile,
    "5.4.4.10", QT_TRANSLATE_NOOP("Catalogue", "Package rate"),
    "Packets or cells a second."}};
inline constexpr Object<Privilege, QByteArray> udPrivilege{{
    "udPrivilege", &unitCallDestList, 8, &syntax::privilege, Listener, Volatile | CallRules,
    "5.4.4.11", QT_TRANSLATE_NOOP("Catalogue", "Privilege"),
    "Nobody below this level may disturb the call."}};
inline constexpr Object<CallState, QByteArray> udState{{
    "udState", &unitCallDestList, 9, &syntax::callState, Listener, Volatile | Action | CallRules,
    "5.4.4.12", QT_TRANSLATE_NOOP("Catalogue", "State"),
    "How far the call has come; written to connect, clear and delete it."}};
inline constexpr Object<snmp::Oid, QByteArray> udCause{{
    "udCause", &unitCallDestList, 10, &syntax::cause, Listener, Volatile | Action | CallRules,
    "5.4.4.13", QT_TRANSLATE_NOOP("Catalogue", "Cause"),
    "Why the call failed or ended."}};
inline constexpr Object<QString, QByteArray> udSource{{
    "udSource", &unitCallDestList, 11, &syntax::text, readOnly, Volatile,
    "5.4.4.14", QT_TRANSLATE_NOOP("Catalogue", "Source"),
    "The name that the source gave."}};
inline constexpr Object<QString, QByteArray> udDestination{{
    "udDestination", &unitCallDestList, 12, &syntax::text, Listener, Volatile | CallRules,
    "5.4.4.15", QT_TRANSLATE_NOOP("Catalogue", "Destination"),
    "The name of this end."}};
inline constexpr Object<QString, QByteArray> udService{{
    "udService", &unitCallDestList, 13, &syntax::text, Listener, Volatile | CallRules,
    "5.4.4.16", QT_TRANSLATE_NOOP("Catalogue", "Service"),
    "The programme that the call belongs to."}};
inline constexpr Object<int, QByteArray> udImportance{{
    "udImportance", &unitCallDestList, 14, &syntax::importance, Listener, Volatile | CallRules,
    "5.4.4.17", QT_TRANSLATE_NOOP("Catalogue", "Importance"),
    "How much this destination matters."}};
inline constexpr Object<int, QByteArray> udPriority{{
    "udPriority", &unitCallDestList, 15, &syntax::priority, Listener, Volatile | CallRules,
    "5.4.4.18", QT_TRANSLATE_NOOP("Catalogue", "Priority"),
    "Higher numbers are made again sooner after a failure."}};
inline constexpr Object<QDateTime, QByteArray> udStartTime{{
    "udStartTime", &unitCallDestList, 16, &syntax::dateTime, Listener, Volatile | CallRules,
    "5.4.4.19", QT_TRANSLATE_NOOP("Catalogue", "Start"),
    "When to connect; empty for at once."}};
inline constexpr Object<QDateTime, QByteArray> udEndTime{{
    "udEndTime", &unitCallDestList, 17, &syntax::dateTime, Listener, Volatile | CallRules,
    "5.4.4.20", QT_TRANSLATE_NOOP("Catalogue", "End"),
    "When the network may take the call away; empty for never."}};
inline constexpr Object<int, QByteArray> udConnectTime{{
    "udConnectTime", &unitCallDestList, 18, &syntax::cardinal, readOnly, Volatile,
    "5.4.4.21", QT_TRANSLATE_NOOP("Catalogue", "Connected for"),
    "How long the call has been active.", Measure::Seconds}};
inline constexpr Object<int, QByteArray> udConnectCount{{
    "udConnectCount", &unitCallDestList, 19, &syntax::cardinal, Supervisor, Volatile | Action,
    "5.4.4.22", QT_TRANSLATE_NOOP("Catalogue", "Times connected"),
    "Connections that lasted a minute; only 0 may be written."}};
inline constexpr Object<bool, QByteArray> udRemembered{{
    "udRemembered", &unitCallDestList, 20, &syntax::truth, Listener, Optional | CallRules,
    "5.4.4.23", QT_TRANSLATE_NOOP("Catalogue", "Remembered"),
    "Whether the call comes back after a failure or restart."}};
inline constexpr Object<BlockId, QByteArray> udDestBlockId{{
    "udDestBlockId", &unitCallDestList, 21, &syntax::blockIdOrNull, Listener, Volatile | Optional | CallRules,
    "5.4.4.24", QT_TRANSLATE_NOOP("Catalogue", "Destination block"),
    "The block that the unit wires the call to; 0 for none."}};
inline constexpr Object<int, QByteArray> udDestBlockInput{{
    "udDestBlockInput", &unitCallDestList, 22, &syntax::cardinal, Listener, Volatile | Optional | CallRules,
    "5.4.4.25", QT_TRANSLATE_NOOP("Catalogue", "Destination input"),
    "Which input of that block."}};

inline constexpr const ObjectDef* networkObjects[] = {
    &managementCallPoolSize, &upLevel, &upCallPoolSize, &upCallsPresent, &nPortName, &nPortState,
    &nPortAddressType, &nPortAddress, &nPortPAddrType, &nPortPartnerAddr, &nPortBarred, &usBlockId,
    &usBlockInput, &usPackageSize, &usPackageRate, &usPrivilege, &usState, &usCause, &usSource,
    &usDestination, &usService, &usImportance, &usPriority, &usStartTime, &usEndTime, &usConnectTime,
    &unitNextCallId, &udNetBlockId, &udNetBlockOutput, &udSourceAddrType, &udSourceAddress, &udPackageSize,
    &udPackageRate, &udPrivilege, &udState, &udCause, &udSource, &udDestination, &udService, &udImportance,
    &udPriority, &udStartTime, &udEndTime, &udConnectTime, &udConnectCount, &udRemembered, &udDestBlockId,
    &udDestBlockInput,
};
// clang-format on

} // namespace signalbox::standard::obj
