#include "app/window/FileOpener.h"

#include "widgets/window/MainWindow.h"

#include <QApplication>
#include <QFileOpenEvent>

namespace signalbox::app {

FileOpener::FileOpener(widgets::MainWindow& window) : QObject(&window), m_window(window)
{
    QApplication::instance()->installEventFilter(this);
}

bool FileOpener::eventFilter(QObject*, QEvent* event)
{
    if (event->type() != QEvent::FileOpen)
        return false;
    // A dialog that is open belongs to the network that the file would replace.
    if (QApplication::activeModalWidget())
        QApplication::beep();
    else if (const QString path = static_cast<QFileOpenEvent*>(event)->file(); !path.isEmpty())
        m_window.openFile(path);
    return true;
}

} // namespace signalbox::app
