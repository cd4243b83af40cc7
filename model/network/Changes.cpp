#include "model/network/Changes.h"

#include "model/network/LateWrites.h"
#include "model/network/Terminal.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/Validation.h"
#include "model/standard/objects/ValueText.h"

#include <QPointer>

#include <algorithm>

namespace signalbox::network {
namespace {

using namespace standard;
using snmp::Reply;
using Kind = Outcome::Kind;

/// A unit that showed its up-time this recently cannot have restarted since.
constexpr Duration upTimeFreshness{500};
constexpr int mostReadBacks = 3;

/// Every read asks for SNMP's own up-time. This adds the unit's, where that is all it has.
std::vector<ObjectKey> withUpTime(const Unit& unit, std::vector<ObjectKey> keys)
{
    if (!unit.lastReadAt() && unit.objects().contains(obj::unitUpTime()))
        keys.push_back(obj::unitUpTime());
    return keys;
}

bool isAction(const Assignment& assignment)
{
    return assignment.key.def->is(Action);
}

/// Whether `newer` writes every object that `older` does, so that `older` need not be sent.
bool replaces(const Change& newer, const Change& older)
{
    if (older.values.size() > Changes::mostValuesInRequest)
        return false;
    return std::ranges::all_of(older.values, [&](const Assignment& old) {
        return !isAction(old) &&
               std::ranges::find(newer.values, old.key, &Assignment::key) != newer.values.end();
    });
}

Assignments heldBy(const Unit& unit, std::span<const Assignment> values)
{
    Assignments held;
    for (const Assignment& assignment : values) {
        if (const snmp::Value* value = unit.objects().find(assignment.key))
            held.push_back({assignment.key, *value});
    }
    return held;
}

} // namespace

struct Changes::Job {
    Outcome outcome;
    QPointer<QObject> receiver;
    Handler handler;
    std::optional<snmp::Credential>
        credential;          ///< Of the role that asked, whatever the role is when it is sent.
    std::size_t written = 0; ///< Values that the unit has taken so far.
    int looks = 0;
    int attempts = 0;
    bool superseded = false;
    bool restarted = false;

    const Change& change() const { return outcome.change; }
    std::span<const Assignment> request() const
    {
        const std::span<const Assignment> rest = std::span(change().values).subspan(written);
        return rest.first(std::min(rest.size(), mostValuesInRequest));
    }
};

Changes::Changes(Terminal& terminal)
    : m_terminal(terminal), m_lateWrites(std::make_unique<LateWrites>(terminal))
{
    connect(&terminal, &Terminal::unitAdded, this, [this](UnitId id) {
        connect(m_terminal.unit(id), &Unit::restarted, this, [this, id] { dropWaiting(id); });
    });
}

Changes::~Changes() = default;

Result<void> Changes::checkRole(const ObjectDef& def) const
{
    if (const auto objection = checkPrivilege(def, m_terminal.access().role()))
        return failure(objection->reason);
    return {};
}

Result<void> Changes::check(const Change& change) const
{
    const Unit* unit = m_terminal.unit(change.unit);
    if (!unit || !unit->isOnline())
        return failure(tr("The unit is not answering."));
    if (unit->isOutOfDate())
        return failure(tr("The unit has restarted, and is being read again."));
    if (change.values.empty())
        return failure(tr("There is nothing to write."));
    for (const auto& [key, value] : change.values) {
        if (!key.def || !hasWellFormedIndex(key))
            return failure(tr("%1 is not an object that Signalbox knows how to write.").arg(key.toString()));
        if (auto allowed = checkRole(*key.def); !allowed)
            return allowed;
        if (const auto objection = checkValue(*key.def, value))
            return failure(objection->reason);
        if (!unit->oidOf(key))
            return failure(unit->layout() == Layout::None ? tr("The unit does not show which layout of Part "
                                                               "5-1 it has, so nothing is written there.")
                                                          : tr("The unit has no such object."));
    }
    return {};
}

void Changes::submit(Change change, QObject* receiver, Handler handler)
{
    const auto credential = m_terminal.writeCredential(change.unit);
    const auto job = std::make_shared<Job>(
        Job{{.change = std::move(change)}, receiver ? receiver : this, std::move(handler), credential});
    if (const auto allowed = check(job->change()); !allowed) {
        reportLater(job, Kind::Refused, allowed.error());
        return;
    }
    Queue& queue = m_queues[job->change().unit];
    supersede(queue, job->change());
    m_lateWrites->noteAsked(job->change());
    queue.push_back(job);
    if (queue.size() == 1)
        begin(job);
    emit started(job->change());
}

std::optional<snmp::Value> Changes::pending(UnitId unit, const ObjectKey& key) const
{
    const auto queue = m_queues.find(unit);
    if (queue == m_queues.end())
        return std::nullopt;
    std::optional<snmp::Value> newest;
    for (const auto& job : queue->second) {
        const Assignments& values = job->change().values;
        if (const auto found = std::ranges::find(values, key, &Assignment::key); found != values.end())
            newest = found->value;
    }
    return newest;
}

void Changes::supersede(Queue& queue, const Change& newer)
{
    for (std::size_t position = queue.size(); position-- > 0;) {
        const auto job = queue[position];
        // An action may use the values written before it, as a fade uses its prepared levels.
        if (std::ranges::any_of(job->change().values, isAction))
            return;
        if (!replaces(newer, job->change()))
            continue;
        job->superseded = true;
        if (position > 0) {
            queue.erase(queue.begin() + static_cast<std::ptrdiff_t>(position));
            reportLater(job, Kind::Superseded, {});
        }
    }
}

/// A unit that has restarted unnoticed may have other blocks under the same ids,
/// so its up-time is read first.
void Changes::begin(const std::shared_ptr<Job>& job)
{
    Unit* unit = m_terminal.unit(job->change().unit);
    if (const auto seen = unit->upTimeSeen(); !seen || unit->clock().now() - *seen <= upTimeFreshness) {
        send(job);
        return;
    }
    unit->read(withUpTime(*unit, {}), snmp::Priority::Write, [this, job, unit](const Reply& reply) {
        const bool silent = reply.outcome == Reply::Outcome::NoAnswer;
        if (job->restarted) {
            finish(job, Kind::Refused, tr("The unit restarted before this was sent."));
        } else if (silent && unit->isOnline() && ++job->looks < mostReadBacks) {
            begin(job);
        } else if (silent || reply.outcome == Reply::Outcome::Cancelled) {
            job->outcome.unanswered = true;
            finish(job, Kind::Refused, tr("The unit is not answering."));
        } else {
            send(job);
        }
    });
}

void Changes::send(const std::shared_ptr<Job>& job)
{
    Unit* unit = m_terminal.unit(job->change().unit);
    if (job->written == 0 && job->attempts == 0)
        job->outcome.before = heldBy(*unit, job->change().values);
    ++job->attempts;

    snmp::Bindings bindings;
    for (const auto& [key, value] : job->request())
        bindings.push_back({unit->oidOf(key).value_or(snmp::Oid()), value});
    // The session never repeats it: only a read-back can tell whether that is safe.
    const snmp::RequestOptions once{snmp::Priority::Write, job->credential, false};
    unit->session().set(std::move(bindings), once, [this, job](const Reply& written) {
        m_lateWrites->noteSent(job->change(), written.outcome != Reply::Outcome::NoAnswer);
        readBack(job, written);
    });
}

void Changes::readBack(const std::shared_ptr<Job>& job, const Reply& written, int attempt)
{
    Unit* unit = m_terminal.unit(job->change().unit);
    std::vector<ObjectKey> keys;
    for (const Assignment& value : job->request())
        keys.push_back(value.key);
    unit->read(withUpTime(*unit, std::move(keys)), snmp::Priority::Write,
               [this, job, unit, written, attempt](const Reply& read) {
                   // Only while something else shows that the unit is there.
                   const bool wasLost = read.outcome == Reply::Outcome::NoAnswer && unit->isOnline() &&
                                        m_terminal.options().monitor;
                   if (wasLost && attempt < mostReadBacks)
                       readBack(job, written, attempt + 1);
                   else
                       judge(job, written, read);
               });
}

void Changes::judge(const std::shared_ptr<Job>& job, const Reply& written, const Reply& read)
{
    const auto request = job->request();
    const Assignments held =
        read.isDone() ? heldBy(*m_terminal.unit(job->change().unit), request) : Assignments();
    const bool hasAction = std::ranges::any_of(request, isAction);
    const bool uncertain =
        written.outcome == Reply::Outcome::NoAnswer || written.outcome == Reply::Outcome::Cancelled;
    const bool echoed =
        std::ranges::all_of(written.bindings, [](const snmp::Binding& b) { return b.value.exists(); });
    const bool taken =
        (written.isDone() && echoed) || (uncertain && !hasAction && std::ranges::equal(held, request));
    const bool mayRetry =
        uncertain && !taken && read.isDone() && !hasAction && !job->superseded && !job->restarted;
    if (mayRetry && job->attempts <= 2 * m_terminal.options().session.retries) {
        send(job);
        return;
    }

    std::ranges::copy(held, std::back_inserter(job->outcome.adopted));
    job->outcome.unanswered = uncertain && !taken;
    if (taken && read.isDone()) {
        if (!written.caveat.isEmpty())
            job->outcome.reason = written.caveat;
        for (const Assignment& adopted : held) {
            if (!isAction(adopted) && std::ranges::find(request, adopted) == request.end())
                job->outcome.reason =
                    tr("The unit holds %1 instead.").arg(displayValue(adopted.key.def, adopted.value));
        }
        job->written += request.size();
        job->attempts = 0;
        if (job->request().empty())
            finish(job, Kind::Confirmed, job->outcome.reason);
        else if (job->restarted)
            finish(job, Kind::Refused, tr("The unit restarted before all of this was sent."));
        else
            send(job);
    } else if (taken) {
        finish(job, Kind::Unknown, tr("The unit took the change, but then did not say what it holds."));
    } else if (!uncertain) {
        finish(job, Kind::Refused, written.isDone() ? tr("The unit has no such object.") : written.reason());
    } else if (job->restarted) {
        finish(job, Kind::Unknown, tr("The unit restarted, so this was not sent again."));
    } else if (job->superseded) {
        finish(job, Kind::Superseded, {});
    } else if (hasAction || !read.isDone()) {
        finish(job, Kind::Unknown, tr("The unit did not answer, and may or may not have acted."));
    } else {
        finish(job, Kind::Refused, tr("The unit ignores this write. Check the credential for this role."));
    }
}

void Changes::finish(const std::shared_ptr<Job>& job, Kind kind, const QString& reason)
{
    job->outcome.kind = kind;
    job->outcome.reason = reason;
    Queue& queue = m_queues.at(job->change().unit);
    queue.pop_front();
    if (kind == Kind::Confirmed && !job->restarted)
        m_lateWrites->noteConfirmed(job->change());
    // Writes that waited behind a silent unit must not land long after they were asked for.
    const bool silent = !m_terminal.unit(job->change().unit)->isOnline();
    for (; silent && !queue.empty(); queue.pop_front())
        reportLater(queue.front(), Kind::Refused, tr("The unit is not answering."));
    if (!queue.empty())
        begin(queue.front());
    report(*job);
}

void Changes::reportLater(const std::shared_ptr<Job>& job, Kind kind, const QString& reason)
{
    job->outcome.kind = kind;
    job->outcome.reason = reason;
    QMetaObject::invokeMethod(this, [this, job] { report(*job); }, Qt::QueuedConnection);
}

void Changes::report(const Job& job)
{
    if (job.receiver && job.handler)
        job.handler(job.outcome);
    emit ended(job.outcome);
}

void Changes::dropWaiting(UnitId unit)
{
    m_lateWrites->forget(unit);
    Queue& queue = m_queues[unit];
    for (; queue.size() > 1; queue.pop_back())
        reportLater(queue.back(), Kind::Refused, tr("The unit restarted before this was sent."));
    if (!queue.empty())
        queue.front()->restarted = true;
}

} // namespace signalbox::network
