#pragma once

#include <QAccessible>
#include <QPointer>
#include <QWidget>

namespace signalbox::widgets {

/// Tells a screen reader when the cursor moves inside the focused widget, and when the value under it
/// changes. Whatever changes is repainted, so it looks after each painting, and the views need send nothing.
class FocusReporter final : public QObject {
    Q_OBJECT

public:
    explicit FocusReporter(QObject* parent);

private:
    void follow(QWidget* focused);
    bool eventFilter(QObject* watched, QEvent* event) override;
    void report();

    QPointer<QWidget> m_focused;
    /// What it paints on: itself, or its viewport.
    QPointer<QWidget> m_surface;
    QAccessible::Id m_current = 0;
    QString m_name;
    QString m_news;
};

} // namespace signalbox::widgets
