#pragma once

#include "model/standard/objects/ObjectKey.h"

#include <QJsonObject>
#include <QStringList>

#include <map>
#include <vector>

namespace signalbox::network {

/// One way in which a unit departs from the standards.
struct Finding {
    enum class Kind {
        Missing,
        WrongType,
        OutOfRange,
        BadIndex,
        LooseConnector,
        BrokenWalk,
        MalformedPage,
        MissingPage,
        PageDisagrees,
    };

    Kind kind = Kind::Missing;
    QString subject; ///< An object or a block.
    QString clause;
    QString text;

    QString kindInWords() const;
};

/// Collects findings. A fault that runs through a column is listed for its first rows, and counted after.
class Findings {
public:
    static constexpr int mostOfAKind = 10;

    /// Under the object's own clause, unless another is given.
    void add(Finding::Kind kind, const standard::ObjectKey& key, const QString& text,
             const QString& clause = {});
    void add(Finding finding, const standard::ObjectDef* column = nullptr);

    const std::vector<Finding>& listed() const { return m_listed; }
    int unlisted() const { return m_unlisted; }

private:
    std::vector<Finding> m_listed;
    std::map<std::pair<Finding::Kind, const standard::ObjectDef*>, int> m_counts;
    int m_unlisted = 0;
};

/// "Part 2, 5.4.1.10"
QString clauseOf(const standard::ObjectDef& def);

struct ConformanceReport {
    QString unit;
    QString address;
    /// Why the unit could not be judged; empty if it was.
    QString failure;
    bool unanswered = false;
    std::size_t objects = 0;
    std::size_t pages = 0;
    Findings findings;
    QStringList notes; ///< What was not checked.

    bool isClean() const { return failure.isEmpty() && findings.listed().empty(); }
    QString summary() const;
    QJsonObject toJson() const;
};

} // namespace signalbox::network
