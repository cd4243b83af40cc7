#pragma once

#include "snmp/Result.h"

#include <QHostAddress>
#include <QStringList>

namespace signalbox::network {

/// The addresses that a crawl may contact. Partner addresses come from the network, and following one sends
/// it a credential.
class Scope {
public:
    /// In CIDR form; a bare address is a range of one.
    Result<void> add(const QString& range);
    /// The loopback or private range that holds the address, or else its /24 or /64.
    static QString rangeAround(const QHostAddress& address);

    bool isEmpty() const { return m_ranges.isEmpty(); }
    bool contains(const QHostAddress& address) const;
    QStringList ranges() const;

private:
    QList<std::pair<QHostAddress, int>> m_ranges;
};

} // namespace signalbox::network
