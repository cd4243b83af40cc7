#pragma once

#include <QWidget>

#include <vector>

class QLineEdit;
class QStackedWidget;
class QTabBar;

namespace signalbox::widgets {

class CanvasPage;
class Context;
class RoleSelector;
class UnitTree;

/// Everything that the window shows of one network: the views, the tree, the search, the role and the status.
class Workspace final : public QWidget {
    Q_OBJECT

public:
    struct View {
        QString name; ///< As `--view` takes it.
        QString title;
        QString icon;
        QWidget* page = nullptr;
        /// A view with a canvas has the tree beside it.
        CanvasPage* canvas = nullptr;
    };

    explicit Workspace(Context& context, QWidget* parent = nullptr);

    /// Appends a tab, and takes ownership of its page.
    void addView(const View& view);
    const std::vector<View>& views() const { return m_views; }
    const View& currentView() const;
    /// False where there is no view of that name.
    bool showView(const QString& name);

    void focusSearch();
    RoleSelector& roleSelector() const { return *m_role; }

signals:
    void viewChanged();

private:
    void addViews();
    void addAlarms();
    QWidget* unitPage(CanvasPage* diagram);
    QWidget* header();
    void followTab();
    bool eventFilter(QObject* watched, QEvent* event) override;

    Context& m_context;
    std::vector<View> m_views;
    QTabBar* m_tabs;
    QLineEdit* m_search;
    RoleSelector* m_role;
    UnitTree* m_tree;
    QStackedWidget* m_pages;
};

} // namespace signalbox::widgets
