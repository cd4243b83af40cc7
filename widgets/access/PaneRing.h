#pragma once

#include <QPointer>
#include <QWidget>

namespace signalbox::widgets {

/// Outlines the list or the picture that has the focus, since it may have no cursor yet to show that. The
/// outline comes with the first key, and goes when a click moves the focus.
class PaneRing final : public QObject {
public:
    explicit PaneRing(QObject* parent);

private:
    void follow(QWidget* focused);
    void place();
    bool eventFilter(QObject* watched, QEvent* event) override;

    QPointer<QWidget> m_focused;
    QPointer<QWidget> m_viewport;
    QPointer<QWidget> m_ring;
    bool m_byKeyboard = false;
};

} // namespace signalbox::widgets
