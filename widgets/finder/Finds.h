#pragma once

#include <QCoreApplication>
#include <QList>

#include <functional>
#include <vector>

class QAction;

namespace signalbox::widgets {

class Context;

/// Something that a search has found.
struct Find {
    QString icon;
    QString title;
    QString detail;
    /// Empty for a command that is disabled now.
    std::function<void()> open;
};

/// Searches the units, their blocks, the calls and the commands.
struct Finds {
    Q_DECLARE_TR_FUNCTIONS(Finds)

public:
    /// Those that have every word, whatever its case and accents, the best first.
    /// Menus are searched to any depth.
    static std::vector<Find> search(const QString& text, Context& context, const QList<QAction*>& menus);
};

} // namespace signalbox::widgets
