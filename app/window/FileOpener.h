#pragma once

#include <QObject>

namespace signalbox::widgets {
class MainWindow;
}

namespace signalbox::app {

/// Opens what the Finder hands over: macOS sends the application an event,
/// and puts no file on the command line.
class FileOpener final : public QObject {
public:
    /// The window owns it.
    explicit FileOpener(widgets::MainWindow& window);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    widgets::MainWindow& m_window;
};

} // namespace signalbox::app
