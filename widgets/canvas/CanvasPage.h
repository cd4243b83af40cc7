#pragma once

#include <QWidget>

namespace signalbox::widgets {

class CardCanvas;

/// A view that is built round a canvas, as the window's menus see it.
class CanvasPage : public QWidget {
    Q_OBJECT

public:
    using QWidget::QWidget;

    virtual CardCanvas& canvas() const = 0;
    /// Lays every card out afresh, as one step that can be undone.
    virtual void arrange() = 0;
    /// What an exported picture would be called.
    virtual QString pictureName() const = 0;
};

} // namespace signalbox::widgets
