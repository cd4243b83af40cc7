#pragma once

#include "snmp/Clock.h"

#include <QCoreApplication>

#include <functional>

namespace signalbox::widgets {
class MainWindow;
}

namespace signalbox::app {

/// Saves the window once the crawl has ended and every unit has sent levels, or has shown that it will not.
class Screenshot {
    Q_DECLARE_TR_FUNCTIONS(Screenshot)

public:
    /// Takes the exit status, and a sentence unless that is 0.
    using Done = std::function<void(int status, const QString& sentence)>;

    /// Views gather changes for a moment before they show them, and meters need a few pages at the fast rate.
    static constexpr Duration settling{700};

    Screenshot(widgets::MainWindow& window, Clock& clock, QString path, Done done);

private:
    void look();
    void save();

    widgets::MainWindow& m_window;
    QString m_path;
    Done m_done;
    Timer m_looking;
    Timer m_saving;
    int m_looksForLevels = 0;
};

} // namespace signalbox::app
