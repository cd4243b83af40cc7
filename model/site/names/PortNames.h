#pragma once

#include "model/network/Changes.h"

#include <QCoreApplication>

#include <vector>

namespace signalbox::site {

/// One row of a file of names, against the plant as it is.
struct NameRow {
    int line = 0;
    network::BlockRef port; ///< Null where the row names no port.
    QString before;
    QString after;
    QString problem; ///< A sentence, where the row cannot be applied.

    bool isChange() const { return problem.isEmpty() && before != after; }
};

struct NameImport {
    std::vector<NameRow> rows;
    /// What a person should check, though nothing is known to be wrong.
    QString caution;
};

/// The names of audio and network ports, as a table with the columns unit, block and name.
struct PortNames {
    Q_DECLARE_TR_FUNCTIONS(PortNames)

public:
    /// Every port that has a name to write, by unit name and then by block.
    static std::vector<network::BlockRef> portsOf(const network::Terminal& terminal);
    /// Why that cannot be a port's name.
    static Result<void> check(const QString& name);
    static network::Change renaming(const network::Terminal& terminal, network::BlockRef port,
                                    const QString& name, std::uint64_t gesture);

    /// A unit goes by its name where that is enough to find it again, and otherwise by its address.
    static QByteArray toCsv(const network::Terminal& terminal);
    /// Sends nothing. It fails only where the file as a whole cannot be understood.
    static Result<NameImport> fromCsv(const QByteArray& content, const network::Terminal& terminal);
};

} // namespace signalbox::site
