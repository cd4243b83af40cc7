#pragma once

#include "widgets/controls/Fader.h"

#include <QApplication>
#include <QTest>

/// What a hand does, as events that reach a widget at once.
namespace signalbox::test {

inline void moveHeldMouse(QWidget& widget, QPointF to, Qt::KeyboardModifiers modifiers = {})
{
    QMouseEvent move(QEvent::MouseMove, to, widget.mapToGlobal(to), Qt::NoButton, Qt::LeftButton, modifiers);
    QApplication::sendEvent(&widget, &move);
}

inline void gripFader(widgets::Fader& fader)
{
    QTest::mousePress(&fader, Qt::LeftButton, {}, fader.capRect().center().toPoint());
}

inline void slideFader(widgets::Fader& fader, standard::Level to)
{
    moveHeldMouse(fader, {fader.capRect().center().x(), fader.yOf(to)});
}

inline void releaseFader(widgets::Fader& fader)
{
    QTest::mouseRelease(&fader, Qt::LeftButton, {}, fader.capRect().center().toPoint());
}

/// Turns the wheel over a widget, and offers the event to its parents until one takes it, as Qt does.
inline void turnWheel(QWidget& widget, int notches)
{
    for (QWidget* target = &widget; target; target = target->parentWidget()) {
        const QPointF at = target->rect().center();
        QWheelEvent wheel(at, target->mapToGlobal(at), {}, {0, notches * QWheelEvent::DefaultDeltasPerStep},
                          Qt::NoButton, {}, Qt::NoScrollPhase, false);
        if (QApplication::sendEvent(target, &wheel) && wheel.isAccepted())
            return;
    }
}

inline bool giveFocus(QWidget& widget)
{
    widget.activateWindow();
    widget.setFocus();
    return QTest::qWaitFor([&] { return widget.hasFocus(); }, 60000);
}

/// Types into whatever has the focus, which may move as the keys arrive.
inline void typeText(const QString& text)
{
    for (const QChar letter : text)
        QTest::keyClick(QApplication::focusWidget(), letter.toLatin1());
}

inline void typeAndEnter(const QString& text)
{
    typeText(text);
    QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
}

} // namespace signalbox::test
