#pragma once

#include "tests/gui/OpenWindow.h"

#include <functional>

namespace signalbox::test {

/// The window on the demo, and a walk round everything that it can show.
class Tour : public OpenWindow {
public:
    /// `top` is the window, or a dialog over it.
    using Visitor = std::function<void(const QString& place, QWidget& top)>;

    Tour();

    /// From the start screen, through every view, page, panel and dialog, and then with a unit lost.
    void visitEverything(const Visitor& visit);

    /// Stops a unit, and waits until the window knows.
    void lose(const QString& unitName);
    void show(const QString& view);

    /// A widget that is on screen, by the name that a screen reader is given.
    QWidget& named(const QString& name) const;
    static QString nameOf(QWidget* widget);

private:
    void visitPages(const QString& place, const Visitor& visit);
    void visitPanels(const Visitor& visit);
    void visitDialogs(const Visitor& visit);
    void visitTrouble(const Visitor& visit);
    void visitDialog(const QString& place, const Visitor& visit);
};

} // namespace signalbox::test
