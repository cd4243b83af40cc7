#include "model/standard/codec/Cause.h"

#include "model/standard/codec/StatusBinding.h"

#include <QCoreApplication>

#include <algorithm>
#include <array>

namespace signalbox::standard {
namespace {

struct CauseText {
    Q_DECLARE_TR_FUNCTIONS(CauseText)
};

struct CauseWords {
    int number;
    const char* words;
};

// Q.850 speaks of telephones, and its "destination" is the called party, which in a take is the source.
constexpr auto causeWords = std::to_array<CauseWords>({
    {1, QT_TRANSLATE_NOOP("CauseText", "No such source at that address")},
    {2, QT_TRANSLATE_NOOP("CauseText", "No route to the transit network")},
    {3, QT_TRANSLATE_NOOP("CauseText", "No route to the other unit")},
    {6, QT_TRANSLATE_NOOP("CauseText", "The channel is not acceptable")},
    {8, QT_TRANSLATE_NOOP("CauseText", "Displaced by another call")},
    {9, QT_TRANSLATE_NOOP("CauseText", "Displaced by another call, for which the channel is reserved")},
    {16, QT_TRANSLATE_NOOP("CauseText", "Cleared normally")},
    {17, QT_TRANSLATE_NOOP("CauseText", "The port is busy")},
    {18, QT_TRANSLATE_NOOP("CauseText", "The other unit is not responding")},
    {19, QT_TRANSLATE_NOOP("CauseText", "The other unit did not accept the call in time")},
    {20, QT_TRANSLATE_NOOP("CauseText", "The other unit is absent")},
    {21, QT_TRANSLATE_NOOP("CauseText", "The call was rejected")},
    {22, QT_TRANSLATE_NOOP("CauseText", "The address has changed")},
    {23, QT_TRANSLATE_NOOP("CauseText", "Redirected to another address")},
    {24, QT_TRANSLATE_NOOP("CauseText", "Rejected by a feature of the other unit")},
    {25, QT_TRANSLATE_NOOP("CauseText", "The route loops or is too long")},
    {27, QT_TRANSLATE_NOOP("CauseText", "The other unit is out of order")},
    {28, QT_TRANSLATE_NOOP("CauseText", "The address is malformed or incomplete")},
    {29, QT_TRANSLATE_NOOP("CauseText", "A requested facility was refused")},
    {31, QT_TRANSLATE_NOOP("CauseText", "Cleared, with no reason given")},
    {34, QT_TRANSLATE_NOOP("CauseText", "No capacity is free on the route")},
    {38, QT_TRANSLATE_NOOP("CauseText", "A link on the route is down")},
    {41, QT_TRANSLATE_NOOP("CauseText", "A temporary failure in the network")},
    {42, QT_TRANSLATE_NOOP("CauseText", "A switch is congested")},
    {44, QT_TRANSLATE_NOOP("CauseText", "The requested channel is not available")},
    {46, QT_TRANSLATE_NOOP("CauseText", "Blocked by a connection of higher privilege")},
    {47, QT_TRANSLATE_NOOP("CauseText", "A unit has run out of resources")},
    {49, QT_TRANSLATE_NOOP("CauseText", "The quality of service is not available")},
    {50, QT_TRANSLATE_NOOP("CauseText", "The facility is not subscribed to")},
    {52, QT_TRANSLATE_NOOP("CauseText", "Outgoing calls are barred")},
    {54, QT_TRANSLATE_NOOP("CauseText", "Incoming calls are barred")},
    {57, QT_TRANSLATE_NOOP("CauseText", "The call is not authorised")},
    {58, QT_TRANSLATE_NOOP("CauseText", "The format is not available at present")},
    {63, QT_TRANSLATE_NOOP("CauseText", "The service is not available")},
    {65, QT_TRANSLATE_NOOP("CauseText", "The format is not supported")},
    {69, QT_TRANSLATE_NOOP("CauseText", "The facility is not implemented")},
    {79, QT_TRANSLATE_NOOP("CauseText", "The service is not implemented")},
    {81, QT_TRANSLATE_NOOP("CauseText", "The call is not known")},
    {88, QT_TRANSLATE_NOOP("CauseText", "The source and the destination are incompatible")},
    {95, QT_TRANSLATE_NOOP("CauseText", "A signalling message was invalid")},
    {96, QT_TRANSLATE_NOOP("CauseText", "The request lacks something that it needs")},
    {97, QT_TRANSLATE_NOOP("CauseText", "A signalling message was of an unknown type")},
    {99, QT_TRANSLATE_NOOP("CauseText", "A signalling element was of an unknown type")},
    {100, QT_TRANSLATE_NOOP("CauseText", "A signalling element was invalid")},
    {101, QT_TRANSLATE_NOOP("CauseText", "A signalling message did not fit the state of the call")},
    {102, QT_TRANSLATE_NOOP("CauseText", "The call timed out")},
    {111, QT_TRANSLATE_NOOP("CauseText", "A signalling error")},
    {127, QT_TRANSLATE_NOOP("CauseText", "A failure in another network")},
});

snmp::Oid causeRoot()
{
    return status::privateRoot() + 3;
}

} // namespace

snmp::Oid oidOf(Cause cause)
{
    return cause == Cause::NormalClearing ? snmp::Oid{0, 0}
                                          : causeRoot() + static_cast<snmp::Oid::Arc>(cause);
}

std::optional<Cause> causeFromOid(const snmp::Oid& oid)
{
    if (oid.empty() || oid == snmp::Oid{0, 0})
        return Cause::NormalClearing;
    if (oid.back() <= 127 && oid == causeRoot() + oid.back())
        return static_cast<Cause>(oid.back());
    return std::nullopt;
}

QString nameOf(Cause cause)
{
    const int number = static_cast<int>(cause);
    const auto known = std::ranges::find(causeWords, number, &CauseWords::number);
    return known != causeWords.end() ? CauseText::tr(known->words)
                                     : CauseText::tr("Q.850 cause %1").arg(number);
}

QString causeName(const snmp::Oid& oid)
{
    const auto cause = causeFromOid(oid);
    return cause ? nameOf(*cause) : CauseText::tr("A cause of the maker's own (%1)").arg(oid.toString());
}

} // namespace signalbox::standard
