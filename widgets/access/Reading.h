#pragma once

#include "snmp/Clock.h"

#include <QAccessible>
#include <QCoreApplication>
#include <QStringList>

namespace signalbox::widgets {

class Meter;

/// What a screen reader is told of a value.
struct Reading {
    Q_DECLARE_TR_FUNCTIONS(Reading)

public:
    /// Asks an accessible object for its `news`.
    static constexpr QAccessible::Text newsText = QAccessible::UserText;

    QString value;
    /// The value without whatever moves all the time. A reader is interrupted only when this changes.
    QString news;

    /// A list of those facts that are not empty.
    static Reading of(QStringList facts);
    /// The same, ending with a level.
    static Reading of(const QStringList& facts, const Meter& meter, Instant now);

    /// The description is the value too, because AT-SPI has no other place for a value that is not a number.
    QString text(QAccessible::Text kind) const;
};

} // namespace signalbox::widgets
