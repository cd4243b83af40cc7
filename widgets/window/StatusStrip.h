#pragma once

#include "widgets/shell/LazyRefresh.h"

#include <QWidget>

class QProgressBar;
class QToolButton;

namespace signalbox::widgets {

class Context;
class Label;

/// The foot of the window: how many units, how the crawl is going, the alarms and the latest notice.
class StatusStrip final : public QWidget {
    Q_OBJECT

public:
    explicit StatusStrip(Context& context, QWidget* parent = nullptr);

private:
    void showCrawl();
    void showNotice(const QString& text, bool isTrouble);

    Context& m_context;
    Label* m_count;
    QProgressBar* m_progress;
    QToolButton* m_cancel;
    Label* m_notice;
    LazyRefresh m_refresh;
    Timer m_noticeExpiry;
};

} // namespace signalbox::widgets
