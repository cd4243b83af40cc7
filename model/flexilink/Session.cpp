#include "model/flexilink/Session.h"

#include "model/flexilink/HardwareObjects.h"
#include "model/flexilink/wire/CallSetup.h"
#include "model/standard/objects/Catalogue.h"
#include "snmp/Walk.h"

namespace signalbox::flexilink {
namespace {

using namespace standard;
using snmp::ErrorStatus;
using snmp::Oid;
using snmp::Reply;
using snmp::Value;

/// A subscription lapses after two minutes.
constexpr std::chrono::seconds subscriptionRenewal{40};

bool isName(const Oid& oid)
{
    const ObjectDef* def = columnOf(oid, Layout::Published);
    return def == &obj::unitName || def == &obj::unitLocation || def == &obj::aPortName ||
           def == &obj::nPortName || oid.startsWith(videoPortName);
}

ErrorStatus errorFor(const Answer& answer, const Oid& oid)
{
    switch (answer.status) {
    case Status::NoSuchObject:
        return ErrorStatus::NoSuchName;
    case Status::BadValue:
        return ErrorStatus::WrongValue;
    case Status::ReadOnly: {
        // The one status serves for an object that nobody may write, and for too low a privilege.
        const ObjectDef* def = columnOf(oid, Layout::Published);
        const bool outranked = def && def->write && (answer.privilege < def->write || def->is(CallRules));
        return outranked ? ErrorStatus::NoAccess : ErrorStatus::NotWritable;
    }
    case Status::OutOfResources:
    case Status::Busy:
        return ErrorStatus::ResourceUnavailable;
    default:
        return ErrorStatus::GenErr;
    }
}

Reply failedAt(const Answer& answer, const snmp::Bindings& bindings, std::size_t position)
{
    Reply reply{answer.outcome};
    reply.denial = answer.denial;
    if (answer.outcome == Reply::Outcome::Done) {
        reply.outcome = Reply::Outcome::Refused;
        reply.error = errorFor(answer, bindings[position].oid);
        reply.errorIndex = static_cast<int>(position) + 1;
    }
    return reply;
}

bool isAnswered(const Answer& answer, std::initializer_list<Status> statuses)
{
    return answer.outcome == Reply::Outcome::Done && std::ranges::count(statuses, answer.status) > 0;
}

} // namespace

const Oid& statusReportOid()
{
    return managementDataType();
}

Session::Session(Clock& clock, std::shared_ptr<Link> link, std::optional<Eui64> unit,
                 const snmp::SessionOptions& options)
    : m_timeout(options.timeout),
      m_renewal(clock, [this] { renewSubscription(); }),
      m_queue(clock, std::move(link), unit, options,
              {[this] { greet(); }, std::bind_front(&Session::takeUnasked, this)})
{
}

void Session::subscribe()
{
    if (!std::exchange(m_subscribes, true))
        renewSubscription();
}

void Session::begin(Series series, void (Session::*step)(const std::shared_ptr<Series>&))
{
    const auto shared = std::make_shared<Series>(std::move(series));
    if (shared->position < shared->reply.bindings.size())
        (this->*step)(shared);
    else
        QMetaObject::invokeMethod(this, [shared] { shared->handler(shared->reply); }, Qt::QueuedConnection);
}

void Session::get(std::vector<Oid> names, const snmp::RequestOptions& options, Handler handler)
{
    Series series{options, std::move(handler)};
    for (Oid& name : names)
        series.reply.bindings.push_back({std::move(name), Value(Value::Type::NoSuchObject)});
    // Every read leads with SNMP's own clock, which would cost a round trip here to learn that there is none.
    if (!names.empty() && series.reply.bindings.front().oid == snmp::sysUpTimeOid())
        series.position = 1;
    begin(std::move(series), &Session::continueGet);
}

void Session::continueGet(const std::shared_ptr<Series>& series)
{
    const ManagementMessage request{.bindings = {{series->reply.bindings[series->position].oid, {}}}};
    m_queue.submit(request, series->options, [this, series](const Answer& answer) {
        snmp::Bindings& bindings = series->reply.bindings;
        if (!isAnswered(answer, {Status::Success, Status::NoSuchObject})) {
            series->handler(failedAt(answer, bindings, series->position));
            return;
        }
        if (answer.status == Status::Success && !answer.bindings.empty() && answer.bindings[0].value.exists())
            bindings[series->position].value = answer.bindings[0].value;
        if (++series->position < bindings.size())
            continueGet(series);
        else
            series->handler(series->reply);
    });
}

void Session::set(snmp::Bindings bindings, const snmp::RequestOptions& options, Handler handler)
{
    Series series{options, std::move(handler)};
    series.reply.bindings = std::move(bindings);
    // A non-volatile Set without a value would delete the stored setting.
    if (!std::ranges::all_of(series.reply.bindings, &Value::exists, &snmp::Binding::value))
        series.reply = {Reply::Outcome::Invalid};
    begin(std::move(series), &Session::continueSet);
}

void Session::continueSet(const std::shared_ptr<Series>& series)
{
    const snmp::Binding& next = series->reply.bindings[series->position];
    const ManagementMessage request{.operation = isName(next.oid) ? Operation::StoredSet : Operation::Set,
                                    .bindings = {next}};
    m_queue.submit(request, series->options, [this, series](const Answer& answer) {
        snmp::Bindings& bindings = series->reply.bindings;
        if (!isAnswered(answer, {Status::Success, Status::Truncated, Status::NotStorable})) {
            series->handler(failedAt(answer, bindings, series->position));
            return;
        }
        if (answer.status == Status::NotStorable)
            series->reply.caveat = tr("The unit could not store this, and will forget it when it restarts.");
        if (!answer.bindings.empty() && answer.bindings[0].value.exists())
            bindings[series->position].value = answer.bindings[0].value;
        if (++series->position < bindings.size())
            continueSet(series);
        else
            series->handler(series->reply);
    });
}

void Session::walk(Oid root, const snmp::RequestOptions& options, Handler handler)
{
    continueWalk(std::make_shared<snmp::Walk>(std::move(root)), options, handler);
}

void Session::continueWalk(const std::shared_ptr<snmp::Walk>& walk, const snmp::RequestOptions& options,
                           const Handler& handler)
{
    const ManagementMessage request{
        .operation = Operation::GetNext, .code = asManyAsFit, .bindings = {{walk->cursor, {}}}};
    m_queue.submit(request, options, [this, walk, options, handler](const Answer& answer) {
        bool goOn = false;
        if (isAnswered(answer, {Status::Success, Status::Truncated})) {
            snmp::Bindings bindings = answer.bindings;
            if (!bindings.empty() && bindings.back().oid == endOfMib())
                bindings.back().value = Value(Value::Type::EndOfMibView);
            else if (!bindings.empty() && bindings.back().value == Value())
                bindings.pop_back(); // Cut short after its OID: the next step reads it.
            goOn = walk->take(std::move(bindings));
        } else if (answer.outcome != Reply::Outcome::Done) {
            walk->reply.outcome = answer.outcome;
            walk->reply.denial = answer.denial;
        } else if (answer.status != Status::NoSuchObject) {
            goOn = walk->skip();
        }
        if (goOn)
            continueWalk(walk, options, handler);
        else
            handler(walk->reply);
    });
}

void Session::greet()
{
    // The maker's controller opens every call with this, so units are known to expect nothing else first.
    constexpr std::uint8_t tenObjects = 9;
    m_queue.post({.operation = Operation::GetNext,
                  .code = tenObjects,
                  .bindings = {{*entryOid(obj::unitInformation, Layout::None), {}}}});
    m_reports = {};
    if (m_subscribes)
        renewSubscription();
}

void Session::renewSubscription()
{
    m_queue.post({.operation = Operation::Status});
    m_renewal.start(2 * m_timeout);
}

void Session::takeUnasked(const ManagementMessage& message)
{
    snmp::Bindings news;
    if (message.isResponse && message.status() == Status::Success && message.bindings.empty()) {
        // The acknowledgement of a subscription, whose serial must not pass for a place in the cycle.
        if (m_subscribes)
            m_renewal.start(subscriptionRenewal);
    } else if (message.isResponse) {
        if (message.status() == Status::Success || message.status() == Status::EndOfCycle)
            news = m_reports.take(message);
    } else if (message.operation == Operation::Set) { // It stands in for a trap.
        std::ranges::copy_if(message.bindings, std::back_inserter(news), &Value::exists,
                             &snmp::Binding::value);
        m_queue.post(message.answered(Status::Success, message.bindings));
    } else {
        m_queue.post(message.answered(message.operation == Operation::Console ? Status::Success
                                                                              : Status::NoSuchObject));
    }
    if (!news.empty())
        emit notified({0, statusReportOid(), std::move(news)});
}

} // namespace signalbox::flexilink
