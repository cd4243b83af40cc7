#pragma once

#include <QWidget>

#include <functional>

class QAction;
class QHBoxLayout;
class QMenu;

namespace signalbox::widgets {

class Label;

/// The strip above a canvas: what it shows, and a few buttons.
class CanvasBar final : public QWidget {
    Q_OBJECT

public:
    explicit CanvasBar(QWidget* parent = nullptr);

    Label& title() const { return *m_title; }
    Label& subtitle() const { return *m_subtitle; }
    /// The button is there only while the action is visible.
    QAction* addButton(const QString& icon, const QString& text, const QString& toolTip,
                       const std::function<void()>& pressed);
    void addMenuButton(const QString& icon, const QString& text, const QString& toolTip,
                       const std::function<void(QMenu&)>& fill);

private:
    QHBoxLayout* m_row;
    Label* m_title;
    Label* m_subtitle;
};

} // namespace signalbox::widgets
