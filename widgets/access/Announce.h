#pragma once

#include <QString>
#include <QWidget>

namespace signalbox::widgets {

/// Whether a screen reader is listening. QAccessible::setActive() counts too, from the first call of this.
bool isReaderListening();

/// Has a screen reader say something now, wherever the focus is. It does nothing while none is listening.
void announce(const QWidget& source, const QString& text);

/// What announce() speaks through: one for each window, with no size. Its name is the latest announcement.
class Announcement final : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;
};

/// Marks a value that a unit gave before it stopped answering.
QString lastKnown(const QString& value);

} // namespace signalbox::widgets
