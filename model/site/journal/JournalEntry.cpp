#include "model/site/journal/JournalEntry.h"

namespace signalbox::site {

QString JournalEntry::nameOf(Kind kind)
{
    return kind == Kind::Alarm        ? tr("Alarm")
           : kind == Kind::ChangeHere ? tr("Made here")
                                      : tr("Seen elsewhere");
}

QStringList JournalEntry::texts() const
{
    return {nameOf(kind), unit, block, subject, before, after, role, outcome};
}

} // namespace signalbox::site
