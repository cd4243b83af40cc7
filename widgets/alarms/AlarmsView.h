#pragma once

#include <QWidget>

class QTabBar;

namespace signalbox::widgets {

class Context;

/// The Alarms tab: the list, the two pages that set alarms up, and the journal.
class AlarmsView final : public QWidget {
    Q_OBJECT

public:
    enum class Page { List, Blocks, Watch, Journal };

    explicit AlarmsView(Context& context, QWidget* parent = nullptr);

    void showPage(Page page);

private:
    QTabBar* m_tabs;
};

} // namespace signalbox::widgets
