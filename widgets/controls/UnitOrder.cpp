#include "widgets/controls/UnitOrder.h"

#include <algorithm>

namespace signalbox::widgets {

QCollator nameCollator()
{
    // The C locale has no numeric collation.
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    return collator;
}

std::vector<NamedUnit> unitsByName(const network::Terminal& terminal)
{
    std::vector<NamedUnit> units;
    QHash<QString, int> uses;
    for (const network::Unit* unit : terminal.units()) {
        units.push_back({unit, unit->name()});
        ++uses[units.back().name];
    }
    for (NamedUnit& named : units)
        if (uses.value(named.name) > 1)
            named.name = QStringLiteral("%1 (%2)").arg(named.name, named.unit->address());
    const QCollator collator = nameCollator();
    std::ranges::stable_sort(
        units, [&](const QString& left, const QString& right) { return collator.compare(left, right) < 0; },
        &NamedUnit::name);
    return units;
}

bool matchesWords(const QString& text, const QStringList& words)
{
    return std::ranges::all_of(words,
                               [&](const QString& word) { return text.contains(word, Qt::CaseInsensitive); });
}

} // namespace signalbox::widgets
