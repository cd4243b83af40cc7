#include "widgets/access/PaneRing.h"

#include "widgets/theme/Theme.h"

#include <QAbstractScrollArea>
#include <QApplication>
#include <QKeyEvent>
#include <QPainter>

#include <utility>

namespace signalbox::widgets {
namespace {

class RingWidget final : public QWidget {
public:
    explicit RingWidget(QWidget* pane) : QWidget(pane)
    {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        setAttribute(Qt::WA_OpaquePaintEvent);
    }

private:
    void paintEvent(QPaintEvent*) override
    {
        QPainter(this).fillRect(rect(), theme::colour(theme::Token::Accent));
    }
};

} // namespace

PaneRing::PaneRing(QObject* parent) : QObject(parent)
{
    connect(qApp, &QApplication::focusChanged, this, [this](QWidget*, QWidget* now) { follow(now); });
}

void PaneRing::follow(QWidget* focused)
{
    for (QWidget* watched : {m_focused.data(), m_viewport.data()})
        if (watched)
            watched->removeEventFilter(this);
    if (m_ring) {
        // Not at once: its pane may be part of the way through deleting its children.
        m_ring->hide();
        m_ring->deleteLater();
        m_ring.clear();
    }
    m_focused = focused;
    m_byKeyboard = m_byKeyboard && QApplication::mouseButtons() == Qt::NoButton;
    const auto* pane = qobject_cast<QAbstractScrollArea*>(focused);
    m_viewport = pane ? pane->viewport() : nullptr;
    for (QWidget* watched : {focused, m_viewport.data()})
        if (watched)
            watched->installEventFilter(this);
    place();
}

void PaneRing::place()
{
    if (!m_byKeyboard || !m_focused || !m_viewport || m_focused->window()->windowType() == Qt::Popup)
        return;
    if (!m_ring)
        m_ring = new RingWidget(m_focused);
    // Inside the scroll bars, which keep raising themselves above it.
    const QRect whole(QPoint(), m_viewport->geometry().bottomRight());
    m_ring->setGeometry(whole);
    m_ring->setMask(QRegion(whole).subtracted(whole.adjusted(2, 2, -2, -2)));
    m_ring->show();
}

bool PaneRing::eventFilter(QObject*, QEvent* event)
{
    // This comes ahead of every key, even one that a shortcut takes.
    if (event->type() == QEvent::ShortcutOverride || event->type() == QEvent::KeyPress) {
        const int key = static_cast<QKeyEvent*>(event)->key();
        // These go with the mouse as often as not.
        const bool isModifier = key >= Qt::Key_Shift && key <= Qt::Key_Alt;
        if (!isModifier && !std::exchange(m_byKeyboard, true))
            place();
    } else if (event->type() == QEvent::Resize) {
        place();
    }
    return false;
}

} // namespace signalbox::widgets
