#pragma once

#include <QKeySequence>
#include <QObject>

#include <functional>
#include <vector>

class QAction;
class QMenu;

namespace signalbox::widgets {

class MainWindow;

/// The window's menu bar. Each command is enabled exactly while it can act.
class WindowMenus final : public QObject {
    Q_OBJECT

public:
    explicit WindowMenus(MainWindow& window);

private:
    using Condition = std::function<bool()>;

    QAction* add(QMenu& menu, const QString& text, const QKeySequence& keys, const Condition& possible,
                 const std::function<void()>& command);
    void fillFile(QMenu& menu);
    void fillEdit(QMenu& menu);
    void fillView(QMenu& menu);
    void fillNetwork(QMenu& menu);
    void fillAlarms(QMenu& menu);
    void fillHelp(QMenu& menu);
    void followNetwork();
    void update();

    MainWindow& m_window;
    const Condition m_always;
    const Condition m_withNetwork;
    const Condition m_withCanvas;
    std::vector<std::pair<QAction*, Condition>> m_commands;
    QMenu* m_viewMenu = nullptr;
    QList<QAction*> m_tabCommands;
    QAction* m_undo = nullptr;
    QAction* m_redo = nullptr;
};

} // namespace signalbox::widgets
