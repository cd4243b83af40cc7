#pragma once

#include "model/network/Terminal.h"
#include "model/reference/Plant.h"
#include "tests/support/ManualClock.h"
#include "widgets/diagram/DiagramView.h"
#include "widgets/map/MapView.h"
#include "widgets/shell/Context.h"
#include "widgets/window/MainWindow.h"

#include <QTemporaryDir>

class QMenu;

namespace signalbox::test {

/// The real window on reference units, all on one thread and one manual clock, with settings of its own.
class OpenWindow {
public:
    /// Shows the start screen. The window's demo is `demo`.
    explicit OpenWindow(const standard::NetworkFile& demo, site::SecretStore* secrets = nullptr);
    ~OpenWindow();
    Q_DISABLE_COPY_MOVE(OpenWindow)

    /// Opens the demo, and waits for the crawl.
    void crawl();
    /// Crawls if need be, and brings up that unit's diagram.
    network::Unit& showUnit(const QString& name);
    /// Long enough for a write to be confirmed and for the views to follow.
    void wait();

    widgets::Context& context() const { return *window->context(); }
    network::Terminal& terminal() const { return context().terminal(); }
    network::Unit& unit(const QString& name) const;
    widgets::MapView& map() const;
    widgets::DiagramView& diagram() const;

    /// Writes as a supervisor at another terminal would.
    bool writeElsewhere(const QString& unitName, const standard::Assignments& values);

    /// Mouse gestures, at points of the canvas's scene.
    static void press(QGraphicsView& canvas, QPointF where);
    static void moveTo(QGraphicsView& canvas, QPointF where);
    static void release(QGraphicsView& canvas, QPointF where);
    void drag(QGraphicsView& canvas, QPointF from, QPointF to);
    void click(QGraphicsView& canvas, QPointF where) { drag(canvas, where, where); }
    /// To whatever has the focus, through the window's shortcuts.
    void type(Qt::Key key, Qt::KeyboardModifiers modifiers = {});

    /// Opens each submenu in turn, and returns the entry whose text begins with the last of the path.
    static QAction* entryOf(QMenu& menu, const QStringList& path);
    /// Chooses an entry of the canvas's menu for what is selected. False if it is missing or disabled.
    bool choose(widgets::CardCanvas& canvas, const QStringList& path);
    /// Presses that button of the next question that is put.
    static void answerNextQuestion(const QString& button);
    /// Types into the open prompt, and presses Enter.
    void answerPrompt(const QString& text);
    /// Whether a label or a button that is on screen says this.
    bool says(const QString& text) const;

    QTemporaryDir folder;
    ManualClock clock;
    /// What a file that is opened for real gets as its devices and trunks.
    io::Outside* outside = nullptr;
    std::unique_ptr<reference::Plant> plant;
    std::unique_ptr<widgets::MainWindow> window;

private:
    /// The window lets go of one network only after it has started the next.
    std::vector<std::unique_ptr<reference::Plant>> m_earlierPlants;
};

} // namespace signalbox::test
