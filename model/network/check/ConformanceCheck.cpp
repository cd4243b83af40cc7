#include "model/network/check/ConformanceCheck.h"

#include "model/network/check/ObjectChecks.h"
#include "model/network/unit/Unit.h"
#include "model/standard/Locale.h"
#include "model/standard/objects/Catalogue.h"

#include <QPointer>

namespace signalbox::network {

ConformanceCheck::ConformanceCheck(Unit& unit, Duration listenFor)
    : m_unit(unit),
      m_listenFor(listenFor),
      m_listening(unit.clock(), [this] { walk(&ConformanceCheck::judge); }),
      m_report{unit.name(), unit.address()}
{
    connect(&unit, &Unit::notified, this, [this](const snmp::Notification& notification) {
        if (m_listening.isActive())
            m_pages->take(notification);
    });
    connect(&unit, &Unit::restarted, this, [this] {
        if (m_finished)
            return;
        m_report.failure = tr("The unit restarted while it was being checked.");
        finish();
    });
    walk(&ConformanceCheck::listen);
}

void ConformanceCheck::walk(void (ConformanceCheck::*next)(const snmp::Reply&))
{
    m_unit.walk(standard::standardRoot(), snmp::Priority::Background,
                [this, alive = QPointer(this), next](const snmp::Reply& reply) {
                    if (!alive || m_finished)
                        return;
                    if (reply.isDone() && !(reply.bindings.empty() && reply.gaps.empty())) {
                        (this->*next)(reply);
                        return;
                    }
                    m_report.unanswered = reply.outcome == snmp::Reply::Outcome::NoAnswer;
                    m_report.failure = reply.isDone()
                                           ? tr("This host answers SNMP, but shows no IEC 62379 objects.")
                                           : reply.reason();
                    finish();
                });
}

void ConformanceCheck::listen(const snmp::Reply& first)
{
    m_first = first;
    m_pages.emplace(objectsAsServed(first, m_unit.layout()));
    m_listening.start(m_listenFor);
}

void ConformanceCheck::judge(const snmp::Reply& second)
{
    const standard::ObjectStore after = objectsAsServed(second, m_unit.layout());
    m_report = verdict(after);
    {
        const standard::Unlocalised forFile;
        m_untranslated = verdict(after);
    }
    finish();
}

ConformanceReport ConformanceCheck::verdict(const standard::ObjectStore& after) const
{
    ConformanceReport report{m_report.unit, m_report.address};
    m_pages->listMalformed(report.findings);
    checkObjects(m_first, after, m_unit.layout(), report.findings);
    m_pages->judge(after, report.findings);
    report.objects = m_first.bindings.size();
    report.pages = m_pages->pages();
    if (report.pages == 0)
        report.notes << (m_listenFor == Duration(0) ? tr("Status pages were not asked for.")
                                                    : tr("No status pages came, so none were checked."));
    if (m_unit.layout() == standard::Layout::None)
        report.notes << tr(
            "The unit shows no layout of Part 5-1, so network ports and calls were not checked.");
    return report;
}

void ConformanceCheck::finish()
{
    m_listening.stop();
    m_finished = true;
    emit finished();
}

} // namespace signalbox::network
