#include "model/network/check/Findings.h"

#include <QCoreApplication>
#include <QJsonArray>

#include <array>

namespace signalbox::network {
namespace {

struct FindingText {
    Q_DECLARE_TR_FUNCTIONS(FindingText)
};

struct FindingName {
    const char* keyword;
    const char* label;
};

/// In the order of Finding::Kind.
constexpr std::array findingNames{
    FindingName{"missing", QT_TRANSLATE_NOOP("FindingText", "Missing")},
    FindingName{"wrongType", QT_TRANSLATE_NOOP("FindingText", "Wrong type")},
    FindingName{"outOfRange", QT_TRANSLATE_NOOP("FindingText", "Out of range")},
    FindingName{"badIndex", QT_TRANSLATE_NOOP("FindingText", "Bad index")},
    FindingName{"looseConnector", QT_TRANSLATE_NOOP("FindingText", "Connector to nowhere")},
    FindingName{"brokenWalk", QT_TRANSLATE_NOOP("FindingText", "Broken walk")},
    FindingName{"malformedPage", QT_TRANSLATE_NOOP("FindingText", "Malformed page")},
    FindingName{"missingPage", QT_TRANSLATE_NOOP("FindingText", "Missing page")},
    FindingName{"pageDisagrees", QT_TRANSLATE_NOOP("FindingText", "Page disagrees")},
};

} // namespace

QString Finding::kindInWords() const
{
    return FindingText::tr(findingNames.at(static_cast<std::size_t>(kind)).label);
}

QString clauseOf(const standard::ObjectDef& def)
{
    const auto arcs =
        def.table->published.view().empty() ? def.table->draft.view() : def.table->published.view();
    if (arcs.front() == 1)
        return FindingText::tr("Part 1");
    return (arcs.front() == 2 ? FindingText::tr("Part 2, %1") : FindingText::tr("Part 5-1, %1"))
        .arg(def.clause);
}

void Findings::add(Finding::Kind kind, const standard::ObjectKey& key, const QString& text,
                   const QString& clause)
{
    add({kind, key.toString(), clause.isEmpty() ? clauseOf(*key.def) : clause, text}, key.def);
}

void Findings::add(Finding finding, const standard::ObjectDef* column)
{
    if (++m_counts[{finding.kind, column}] > mostOfAKind)
        ++m_unlisted;
    else
        m_listed.push_back(std::move(finding));
}

QString ConformanceReport::summary() const
{
    if (!failure.isEmpty())
        return failure;
    const QString counts = FindingText::tr("Objects: %1. Pages: %2. Findings: %3.")
                               .arg(objects)
                               .arg(pages)
                               .arg(std::ssize(findings.listed()) + findings.unlisted());
    return findings.unlisted() == 0
               ? counts
               : FindingText::tr("%1 Repeats that are not listed: %2.").arg(counts).arg(findings.unlisted());
}

QJsonObject ConformanceReport::toJson() const
{
    QJsonArray list;
    for (const Finding& finding : findings.listed())
        list.append(QJsonObject{{"kind", findingNames.at(static_cast<std::size_t>(finding.kind)).keyword},
                                {"subject", finding.subject},
                                {"clause", finding.clause},
                                {"text", finding.text}});
    return {{"format", "signalbox-conformance"},
            {"version", 1},
            {"unit", unit},
            {"address", address},
            {"failure", failure.isEmpty() ? QJsonValue() : failure},
            {"objects", static_cast<qint64>(objects)},
            {"pages", static_cast<qint64>(pages)},
            {"findings", list},
            {"unlisted", findings.unlisted()},
            {"notes", QJsonArray::fromStringList(notes)}};
}

} // namespace signalbox::network
