#include "model/site/journal/JournalEntry.h"

#include <QLocale>
#include <QRegularExpression>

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

QStringList JournalEntry::shownTexts() const
{
    static const QRegularExpression quantity(R"(^([+-]?\d+)\.(\d+\s?(?:dB|V|°))$)",
                                             QRegularExpression::UseUnicodePropertiesOption);
    JournalEntry shown = *this;
    for (QString* value : {&shown.before, &shown.after}) {
        if (const auto parts = quantity.match(*value); parts.hasMatch())
            *value = parts.captured(1) + QLocale().decimalPoint() + parts.captured(2);
    }
    return shown.texts();
}

} // namespace signalbox::site
