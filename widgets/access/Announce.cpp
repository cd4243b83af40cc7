#include "widgets/access/Announce.h"

#include <QAccessible>

namespace signalbox::widgets {
namespace {

std::function<void(QAccessibleEvent&)> standInReader;

} // namespace

bool isReaderListening()
{
    return standInReader || QAccessible::isActive();
}

void tellReader(QAccessibleEvent& event)
{
    if (standInReader)
        standInReader(event);
    else
        QAccessible::updateAccessibility(&event);
}

void standInForReader(std::function<void(QAccessibleEvent&)> listener)
{
    standInReader = std::move(listener);
}

void announce(const QWidget& source, const QString& text)
{
    if (text.isEmpty() || !isReaderListening())
        return;
    QWidget* window = source.window();
    auto* voice = window->findChild<Announcement*>(QString(), Qt::FindDirectChildrenOnly);
    if (!voice) {
        voice = new Announcement(window);
        voice->resize(0, 0);
    }
    // Qt's bridge to AT-SPI drops alerts, but Orca reads a notification as it is shown.
    voice->hide();
    voice->setAccessibleName(text);
    voice->show();
    QAccessibleEvent alert(voice, QAccessible::Alert);
    tellReader(alert);
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0) && (defined(Q_OS_WIN) || defined(Q_OS_MACOS))
    QAccessibleAnnouncementEvent spoken(voice, text);
    tellReader(spoken);
#endif
}

QString lastKnown(const QString& value)
{
    return Announcement::tr("%1 (last known)").arg(value);
}

} // namespace signalbox::widgets
