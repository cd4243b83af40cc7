#pragma once

#include <QCoreApplication>
#include <QDateTime>
#include <QStringList>

#include <optional>

namespace signalbox::site {

/// One line of the journal. It holds words, since it must still make sense after the plant has changed.
struct JournalEntry {
    Q_DECLARE_TR_FUNCTIONS(JournalEntry)

public:
    /// Stored as these numbers.
    enum class Kind { Alarm = 1, ChangeHere = 2, ChangeElsewhere = 3 };

    qint64 id = 0; ///< Given when it is stored.
    QDateTime time;
    Kind kind = Kind::Alarm;
    QString unit;
    QString block;
    QString subject;
    QString before;
    QString after;
    QString role;
    QString outcome;

    static QString nameOf(Kind kind);
    /// The kind's name, and then each text in the order above.
    QStringList texts() const;
    /// The same, with the locale's decimal mark in the two values, which are stored with a point.
    QStringList shownTexts() const;
};

struct JournalQuery {
    /// Each word must be somewhere in the entry, in any letter case.
    QString words;
    std::optional<JournalEntry::Kind> kind;
    QDateTime since;
    int limit = 1000;
};

/// The oldest entries go when any of these is passed.
struct JournalRetention {
    int days = 90;
    qint64 entries = 500'000;
    /// A hard limit on the file. Entries of the usual size stay well below it.
    qint64 octets = qint64{1} << 30;
};

} // namespace signalbox::site
