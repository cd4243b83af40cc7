#pragma once

#include <QString>
#include <QWidget>

#include <functional>

class QAccessibleEvent;

namespace signalbox::widgets {

bool isReaderListening();
void tellReader(QAccessibleEvent& event);
/// Listens in place of a screen reader, on a platform that has none; an empty function ends that.
void standInForReader(std::function<void(QAccessibleEvent&)> listener);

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
