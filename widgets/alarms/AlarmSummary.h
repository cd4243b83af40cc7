#pragma once

#include "model/network/UnitId.h"
#include "widgets/shell/LazyRefresh.h"
#include "widgets/theme/Theme.h"

#include <QWidget>

class QToolButton;

namespace signalbox::widgets {

class Context;

/// The alarms at a glance, for the status bar: how many, and the most urgent. Shelved ones do not count.
class AlarmSummary final : public QWidget {
    Q_OBJECT

public:
    explicit AlarmSummary(Context& context, QWidget* parent = nullptr);

signals:
    /// The tone is that of the worst that is active, or muted.
    void counted(int count, signalbox::widgets::theme::Token tone);

private:
    void refresh();

    Context& m_context;
    QToolButton* m_count;
    QToolButton* m_worst;
    network::BlockRef m_worstPlace;
    LazyRefresh m_refresh;
    Timer m_tick;
};

} // namespace signalbox::widgets
