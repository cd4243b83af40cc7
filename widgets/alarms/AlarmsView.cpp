#include "widgets/alarms/AlarmsView.h"

#include "widgets/alarms/AlarmBlocksPage.h"
#include "widgets/alarms/AlarmPage.h"
#include "widgets/alarms/JournalPage.h"
#include "widgets/alarms/SilenceWatchPage.h"

#include <QStackedWidget>
#include <QTabBar>
#include <QVBoxLayout>

namespace signalbox::widgets {

AlarmsView::AlarmsView(Context& context, QWidget* parent) : QWidget(parent), m_tabs(new QTabBar)
{
    auto* pages = new QStackedWidget;
    const auto add = [&](QWidget* page, const QString& title) {
        page->layout()->setContentsMargins(theme::grid, 0, theme::grid, 0);
        pages->addWidget(page);
        m_tabs->addTab(title);
    };
    add(new AlarmPage(context), tr("List"));
    add(new AlarmBlocksPage(context), tr("Alarm blocks"));
    add(new SilenceWatchPage(context), tr("Silence watch"));
    add(new JournalPage(context), tr("Journal"));
    m_tabs->setAccessibleName(tr("Alarm pages"));
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(theme::grid, 0, theme::grid, theme::grid);
    column->addWidget(m_tabs);
    column->addWidget(pages, 1);
    setFocusProxy(pages->currentWidget());
    connect(m_tabs, &QTabBar::currentChanged, this, [this, pages](int index) {
        pages->setCurrentIndex(index);
        setFocusProxy(pages->currentWidget());
    });
}

void AlarmsView::showPage(Page page)
{
    m_tabs->setCurrentIndex(static_cast<int>(page));
    setFocus();
}

} // namespace signalbox::widgets
