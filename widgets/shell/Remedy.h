#pragma once

#include "model/network/crawl/Topology.h"

#include <QCoreApplication>

class QWidget;

namespace signalbox::network {
class Terminal;
}

namespace signalbox::widgets {

/// What a person can do about a unit that the crawl has not reached.
struct Remedy {
    Q_DECLARE_TR_FUNCTIONS(Remedy)

public:
    /// For a menu: "Widen the scope…"
    static QString commandFor(const network::Unreached& partner);
    /// For a card: "Double-click to allow it"
    static QString promptFor(const network::Unreached& partner);
    static QString toolTipFor(const network::Unreached& partner);
    static void apply(QWidget* parent, network::Terminal& terminal, const network::Unreached& partner);

    static void askForAddress(QWidget* parent, network::Terminal& terminal);
    static void askForRange(QWidget* parent, network::Terminal& terminal, const QString& suggestion = {});
};

} // namespace signalbox::widgets
