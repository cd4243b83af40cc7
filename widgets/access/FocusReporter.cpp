#include "widgets/access/FocusReporter.h"

#include "widgets/access/Announce.h"
#include "widgets/access/Reading.h"

#include <QApplication>
#include <QTableView>

#include <utility>

namespace signalbox::widgets {
namespace {

void sendAccessibleEvent(QAccessibleInterface& about, QAccessible::Event type)
{
    // Qt 6.4 takes the id of an event that has an object for the number of a child.
    if (about.object()) {
        QAccessibleEvent event(about.object(), type);
        return tellReader(event);
    }
    QAccessibleEvent event(&about, type);
    tellReader(event);
}

/// Over AT-SPI, Qt 6.4 can say that a text has changed but not what it now is, so that has to be announced.
bool needsChangesAnnounced()
{
    return QGuiApplication::platformName() == "xcb" || QGuiApplication::platformName().startsWith("wayland");
}

void sendValueChange(QAccessibleInterface& about)
{
    if (about.object()) {
        QAccessibleValueChangeEvent event(about.object(), about.text(QAccessible::Value));
        return tellReader(event);
    }
    QAccessibleValueChangeEvent event(&about, about.text(QAccessible::Value));
    tellReader(event);
}

QAccessibleInterface* underCursor(QWidget& focused)
{
    QAccessibleInterface* whole = QAccessible::queryAccessibleInterface(&focused);
    if (const auto* view = qobject_cast<QAbstractItemView*>(&focused)) {
        const QRect shown = view->visualRect(view->currentIndex()) & view->viewport()->rect();
        const QPoint centre = view->viewport()->mapToGlobal(shown.center());
        return shown.isEmpty() ? nullptr : whole->childAt(centre.x(), centre.y());
    }
    QAccessibleInterface* part = qobject_cast<QAbstractScrollArea*>(&focused) ? whole->focusChild() : nullptr;
    return part ? part : whole;
}

} // namespace

FocusReporter::FocusReporter(QObject* parent) : QObject(parent)
{
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* now) { follow(now); });
}

void FocusReporter::follow(QWidget* focused)
{
    if (m_surface)
        m_surface->removeEventFilter(this);
    const auto* area = qobject_cast<QAbstractScrollArea*>(focused);
    m_focused = focused;
    m_surface = area ? area->viewport() : focused;
    m_current = 0;
    if (!m_surface)
        return;
    m_surface->installEventFilter(this);
    if (!isReaderListening())
        return;
    m_surface->update();
    // A reader may remember the level that was there the last time.
    if (QAccessibleInterface* whole = QAccessible::queryAccessibleInterface(focused);
        !whole->text(Reading::newsText).isEmpty())
        sendAccessibleEvent(*whole, QAccessible::DescriptionChanged);
}

bool FocusReporter::eventFilter(QObject*, QEvent* event)
{
    if (event->type() == QEvent::Paint && m_focused && isReaderListening())
        report();
    return false;
}

void FocusReporter::report()
{
    // Qt reports the moves in its own views, but not the row that the focus arrives on. Of their values only
    // a grid's are followed, since lists have clocks in them.
    const bool isItemView = qobject_cast<QAbstractItemView*>(m_focused) != nullptr;
    if (isItemView && m_current != 0 && !qobject_cast<QTableView*>(m_focused))
        return;
    QAccessibleInterface* current = underCursor(*m_focused);
    if (!current || !current->isValid())
        return;
    const QAccessible::Id before = std::exchange(m_current, QAccessible::uniqueId(current));
    const QString name = current->text(QAccessible::Name);
    const QString news = current->text(Reading::newsText);
    const bool renamed = std::exchange(m_name, name) != name;
    const bool hasNews = std::exchange(m_news, news) != news;
    if (before != m_current) {
        if (before == 0 ? current->object() == m_focused : isItemView)
            return;
        for (const auto type :
             {QAccessible::NameChanged, QAccessible::DescriptionChanged, QAccessible::Focus})
            sendAccessibleEvent(*current, type);
    } else if (hasNews || (renamed && !current->object())) {
        sendAccessibleEvent(*current, renamed ? QAccessible::NameChanged : QAccessible::DescriptionChanged);
        // Later, since this runs while a widget is being painted.
        if (needsChangesAnnounced())
            QMetaObject::invokeMethod(
                this,
                [source = m_focused, text = hasNews ? news : name] {
                    if (source)
                        announce(*source, text);
                },
                Qt::QueuedConnection);
        else if (hasNews)
            sendValueChange(*current);
    }
}

} // namespace signalbox::widgets
