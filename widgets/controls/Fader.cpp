#include "widgets/controls/Fader.h"

#include "widgets/controls/LevelEntry.h"
#include "widgets/controls/MeterScale.h"

#include <QKeyEvent>
#include <QLineEdit>

#include <algorithm>

namespace signalbox::widgets {
namespace {

using standard::Level;

constexpr int coarseFaderStep = 100;
constexpr int fineFaderStep = 10;
constexpr int pageFaderStep = 300;
constexpr double fineDragRatio = 0.1;
/// A hand that clicks is never quite still.
constexpr qreal faderSlack = 2;

Level steppedFrom(Level level, int hundredths)
{
    if (hundredths > 0 && level.isOff())
        return lowestFaderLevel;
    const Level next{level.value + hundredths};
    if (hundredths < 0)
        return next < lowestFaderLevel ? Level::off() : next;
    return std::max(level, std::min(next, highestFaderLevel));
}

int stepFor(const QInputEvent& event)
{
    return event.modifiers().testFlag(Qt::ShiftModifier) ? fineFaderStep : coarseFaderStep;
}

} // namespace

Fader::Fader(QWidget* parent) : QWidget(parent)
{
    // Not WheelFocus: a wheel that passes over a row of faders must not take hold of one.
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
}

void Fader::setLevel(std::optional<Level> level)
{
    if (m_grip) {
        m_grip->after = level;
    } else if (level != m_level) {
        m_trail.clear();
        display(level);
    }
}

void Fader::setTarget(std::optional<Level> target)
{
    if (std::exchange(m_target, target) != target)
        update();
}

void Fader::setMark(Mark mark)
{
    if (std::exchange(m_mark, mark) != mark)
        update();
}

void Fader::display(std::optional<Level> level)
{
    m_level = level;
    update();
}

void Fader::request(Level level)
{
    if (m_grip)
        m_grip->after = level;
    display(level);
    emit levelRequested(level);
}

void Fader::step(int hundredths)
{
    if (!m_level || m_grip)
        return;
    if (!m_trail.empty() && hundredths == -m_trailStep) {
        const Level previous = m_trail.back();
        m_trail.pop_back();
        request(previous);
        return;
    }
    const Level next = steppedFrom(*m_level, hundredths);
    if (next == *m_level)
        return;
    if (std::exchange(m_trailStep, hundredths) != hundredths)
        m_trail.clear();
    m_trail.push_back(*m_level);
    request(next);
}

void Fader::mousePressEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton) {
        event->ignore();
    } else if (readoutRect().contains(event->position().toPoint())) {
        beginEntry({});
    } else if (m_level) {
        m_grip = Grip{*m_level, faderPosition(*m_level), event->position().y(), false, m_level};
        update();
        emit grabbed();
    }
}

void Fader::mouseMoveEvent(QMouseEvent* event)
{
    if (!m_grip)
        return;
    const qreal rise = m_grip->lastY - event->position().y();
    if (!m_grip->moved && std::abs(rise) < faderSlack)
        return;
    const double ratio = event->modifiers().testFlag(Qt::ShiftModifier) ? fineDragRatio : 1;
    m_grip->position += ratio * rise / trackRect().height();
    m_grip->lastY = event->position().y();
    m_grip->moved = true;
    m_trail.clear();
    if (const Level level = faderLevel(m_grip->position); level != m_level)
        request(level);
}

void Fader::mouseReleaseEvent(QMouseEvent* event)
{
    if (event->button() == Qt::LeftButton)
        letGo();
}

void Fader::letGo()
{
    if (!m_grip)
        return;
    const std::optional<Level> after = m_grip->after;
    m_grip.reset();
    display(after);
    emit released();
}

void Fader::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (event->button() != Qt::LeftButton || readoutRect().contains(event->position().toPoint()))
        return;
    letGo();
    m_trail.clear();
    request(Level::unity());
}

void Fader::wheelEvent(QWheelEvent* event)
{
    if (!hasFocus()) {
        event->ignore();
        return;
    }
    // Some systems turn the wheel sideways while Shift is down.
    const bool fine = event->modifiers().testFlag(Qt::ShiftModifier);
    const QPoint angle = event->angleDelta();
    m_wheelAngle += fine && angle.y() == 0 ? angle.x() : angle.y();
    if (std::abs(m_wheelAngle) >= QWheelEvent::DefaultDeltasPerStep) {
        // One step an event, however hard the wheel was spun.
        step(m_wheelAngle > 0 ? stepFor(*event) : -stepFor(*event));
        m_wheelAngle = 0;
    }
}

void Fader::keyPressEvent(QKeyEvent* event)
{
    const QString text = event->text();
    switch (event->key()) {
    case Qt::Key_Up:
        return step(stepFor(*event));
    case Qt::Key_Down:
        return step(-stepFor(*event));
    case Qt::Key_PageUp:
        return step(pageFaderStep);
    case Qt::Key_PageDown:
        return step(-pageFaderStep);
    case Qt::Key_Return:
    case Qt::Key_Enter:
        return beginEntry({});
    case Qt::Key_Escape:
        if (!m_grip)
            break;
        if (m_grip->moved)
            request(m_grip->start);
        return letGo();
    default:
        if (!text.isEmpty() && text.front().isPrint() && !text.front().isSpace() && !m_grip &&
            !event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier | Qt::MetaModifier))
            return beginEntry(text);
    }
    event->ignore();
}

bool Fader::event(QEvent* event)
{
    // No release will come to a fader that is hidden or disabled under the hand.
    if (event->type() == QEvent::Hide || (event->type() == QEvent::EnabledChange && !isEnabled())) {
        letGo();
        endEntry();
    }
    return QWidget::event(event);
}

void Fader::beginEntry(const QString& text)
{
    if (!m_entry) {
        m_entry = new QLineEdit(this);
        m_entry->setAlignment(Qt::AlignCenter);
        m_entry->setTextMargins(-4, 0, -4, 0);
        m_entry->setAccessibleName(tr("Level in dB"));
        m_entry->installEventFilter(this);
    }
    m_entry->setGeometry(readoutRect());
    m_entry->setText(text.isEmpty() && m_level ? levelReadout(*m_level) : text);
    m_entry->show();
    m_entry->setFocus();
    if (text.isEmpty())
        m_entry->selectAll();
}

void Fader::commitEntry()
{
    const Result<Level> level = parseFaderEntry(m_entry->text());
    endEntry();
    m_trail.clear();
    if (level)
        request(*level);
    else
        emit entryRejected(level.error());
}

void Fader::endEntry()
{
    if (!m_entry || m_entry->isHidden())
        return;
    if (m_entry->hasFocus())
        setFocus();
    m_entry->hide();
}

bool Fader::eventFilter(QObject* watched, QEvent* event)
{
    // Only Enter sends what was typed: clicking elsewhere is not a command.
    if (event->type() == QEvent::FocusOut &&
        static_cast<QFocusEvent*>(event)->reason() != Qt::PopupFocusReason)
        m_entry->hide();
    if (event->type() != QEvent::KeyPress)
        return QWidget::eventFilter(watched, event);
    switch (static_cast<QKeyEvent*>(event)->key()) {
    case Qt::Key_Return:
    case Qt::Key_Enter:
        commitEntry();
        return true;
    case Qt::Key_Escape:
        endEntry();
        return true;
    case Qt::Key_Up:
    case Qt::Key_Down:
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
        return true;
    default:
        return false;
    }
}

} // namespace signalbox::widgets
