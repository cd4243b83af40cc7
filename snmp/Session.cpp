#include "snmp/Session.h"

namespace signalbox::snmp {
namespace {

QString refusalInWords(ErrorStatus error)
{
    using enum ErrorStatus;
    switch (error) {
    case TooBig:
        return Session::tr("The request is too big for the unit.");
    case NoSuchName:
        return Session::tr("The unit has no such object, or does not let this credential use it.");
    case BadValue:
    case WrongValue:
        return Session::tr("The unit does not take that value.");
    case ReadOnly:
    case NotWritable:
        return Session::tr("The unit does not allow this to be changed.");
    case NoAccess:
    case AuthorizationError:
        return Session::tr("The unit needs a higher privilege for this.");
    case WrongType:
    case WrongEncoding:
        return Session::tr("The unit expects another type of value.");
    case WrongLength:
        return Session::tr("The value is too long or too short for the unit.");
    case NoCreation:
    case InconsistentName:
        return Session::tr("The unit has no such object.");
    case InconsistentValue:
        return Session::tr("The unit cannot take that value in its present state.");
    case ResourceUnavailable:
        return Session::tr("The unit has run out of room for this.");
    case UndoFailed:
        return Session::tr("The unit failed part of the way through, and could not go back.");
    case NoError:
    case GenErr:
    case CommitFailed:
        break;
    }
    return Session::tr("The unit reported a failure without a cause.");
}

} // namespace

QString Reply::reason() const
{
    switch (outcome) {
    case Outcome::Refused:
        return refusalInWords(error);
    case Outcome::NoAnswer:
        return Session::tr("The unit did not answer.");
    case Outcome::QueueFull:
        return Session::tr("Too many requests are waiting for this unit.");
    case Outcome::Invalid:
        return Session::tr("The request cannot be sent from here.");
    case Outcome::Cancelled:
        return Session::tr("The request was cancelled.");
    case Outcome::Denied:
        return denial;
    case Outcome::Done:
        break;
    }
    return {};
}

} // namespace signalbox::snmp
