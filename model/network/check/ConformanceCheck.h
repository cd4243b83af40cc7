#pragma once

#include "model/network/check/PageChecks.h"

#include <QObject>

namespace signalbox::network {

class Unit;

/// Reads a unit, listens to the pages that the terminal has subscribed to, reads it again, and reports where
/// it departs from the standards. It writes nothing. It starts at once, and must not outlive the unit.
class ConformanceCheck : public QObject {
    Q_OBJECT

public:
    /// Long enough for two of the slowest page at the default rate.
    static constexpr Duration listeningTime{4500};

    /// With no time to listen, pages are not checked.
    explicit ConformanceCheck(Unit& unit, Duration listenFor = listeningTime);

    bool isFinished() const { return m_finished; }
    const ConformanceReport& report() const { return m_report; }
    /// The same report, untranslated, as it is saved.
    QJsonObject toJson() const { return m_untranslated.value_or(m_report).toJson(); }

signals:
    void finished();

private:
    void walk(void (ConformanceCheck::*next)(const snmp::Reply&));
    void listen(const snmp::Reply& first);
    void judge(const snmp::Reply& second);
    ConformanceReport verdict(const standard::ObjectStore& after) const;
    void finish();

    Unit& m_unit;
    Duration m_listenFor;
    Timer m_listening;
    snmp::Reply m_first;
    std::optional<ConformanceReport> m_untranslated;
    std::optional<PageChecks> m_pages;
    ConformanceReport m_report;
    bool m_finished = false;
};

} // namespace signalbox::network
