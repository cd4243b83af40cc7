#pragma once

#include "model/network/Terminal.h"

#include <QCollator>

namespace signalbox::widgets {

struct NamedUnit {
    const network::Unit* unit;
    /// With its address, where another unit has the same name.
    QString name;
};

/// Puts "Studio 2" before "Studio 10".
QCollator nameCollator();

/// In that order.
std::vector<NamedUnit> unitsByName(const network::Terminal& terminal);

/// Whether every word of the filter is somewhere in the text, in any letter case.
bool matchesWords(const QString& text, const QStringList& words);

} // namespace signalbox::widgets
