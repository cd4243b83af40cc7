#include "widgets/access/Announce.h"

#include <QAccessible>

namespace signalbox::widgets {

bool isReaderListening()
{
    struct Observer final : QAccessible::ActivationObserver {
        Observer() { QAccessible::installActivationObserver(this); }
        void accessibilityActiveChanged(bool active) override { isActive = active; }
        bool isActive = false;
    };
    // Never destroyed, since Qt keeps the pointer.
    static const auto* observer = new Observer;
    return observer->isActive || QAccessible::isActive();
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
    QAccessible::updateAccessibility(&alert);
#if QT_VERSION >= QT_VERSION_CHECK(6, 8, 0) && (defined(Q_OS_WIN) || defined(Q_OS_MACOS))
    QAccessibleAnnouncementEvent spoken(voice, text);
    QAccessible::updateAccessibility(&spoken);
#endif
}

QString lastKnown(const QString& value)
{
    return Announcement::tr("%1 (last known)").arg(value);
}

} // namespace signalbox::widgets
