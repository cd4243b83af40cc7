#pragma once

#include "widgets/controls/Fader.h"

#include <QAbstractButton>
#include <QApplication>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>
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

/// Ends the test if there is no such control.
template <typename Widget>
Widget& control(const QWidget& root, const QString& name = {})
{
    for (Widget* found : root.findChildren<Widget*>(name))
        if (found->isVisibleTo(&root))
            return *found;
    qFatal("There is no visible control called \"%s\".", qPrintable(name));
}

inline void click(QWidget& widget)
{
    // Near the left edge, so that it also hits a check box.
    QTest::mouseClick(&widget, Qt::LeftButton, {}, QPoint(8, widget.height() / 2));
}

inline void enterInto(QLineEdit& entry, const QString& text)
{
    entry.selectAll();
    entry.insert(text);
    QTest::keyClick(&entry, Qt::Key_Return);
}

/// Every label that can be seen, a line each.
inline QString textOnShow(const QWidget& root)
{
    QStringList lines;
    for (const QLabel* label : root.findChildren<QLabel*>())
        if (label->isVisibleTo(&root))
            lines << label->text();
    return lines.join('\n');
}

/// Answers every question that is asked while it lives.
class Answerer final : public QObject {
public:
    explicit Answerer(bool agrees) : m_agrees(agrees) { qApp->installEventFilter(this); }

    QStringList questions;

private:
    bool eventFilter(QObject* watched, QEvent* event) override
    {
        auto* box = event->type() == QEvent::Show ? qobject_cast<QMessageBox*>(watched) : nullptr;
        if (!box)
            return false;
        questions << box->text();
        for (QAbstractButton* button : box->buttons())
            if ((box->buttonRole(button) == QMessageBox::AcceptRole) == m_agrees)
                QMetaObject::invokeMethod(button, &QAbstractButton::click, Qt::QueuedConnection);
        return false;
    }

    bool m_agrees;
};

} // namespace signalbox::test
