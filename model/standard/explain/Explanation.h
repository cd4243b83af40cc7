#pragma once

#include "model/standard/codec/Cell.h"
#include "model/standard/codec/StatusPage.h"
#include "snmp/Oid.h"
#include "snmp/Result.h"

#include <QByteArrayView>
#include <QJsonObject>
#include <QStringList>

#include <vector>

/// Octets from a capture, explained for people and for scripts.
namespace signalbox::standard {

struct Explanation {
    QString summary;
    std::vector<QStringList> rows; ///< A table, to follow the summary.
    QJsonObject json;              ///< Holds wire values.
};

/// A signal format or a transport.
Result<Explanation> explainFormat(const snmp::Oid& oid);
Result<Explanation> explainAddress(QByteArrayView octets);
/// Also takes the 12 octets of a call identifier, and the 13 of a route identifier.
Result<Explanation> explainFlow(QByteArrayView octets);
Result<Explanation> explainMessage(QByteArrayView octets);
/// The 48 octets of payload, with or without the five of an ATM header before them.
Result<Explanation> explainCell(const CellFormat& format, QByteArrayView octets);
Result<Explanation> explainPage(PageGroup group, QByteArrayView octets);

} // namespace signalbox::standard
