#pragma once

#include "model/network/Terminal.h"
#include "widgets/meters/LevelHistory.h"

#include <QWidget>

#include <map>

class QComboBox;

namespace signalbox::widgets {

class Label;
class MeterBank;
class Plot;

/// Records the levels of the wall's ports, shown or not, and plots those of one.
class HistoryPane final : public QWidget {
    Q_OBJECT

public:
    /// 29 MB of history. A port beyond these is recorded from when it is selected.
    static constexpr std::size_t mostPorts = 4096;

    HistoryPane(network::Terminal& terminal, MeterBank& bank);

    /// `ports` is in order.
    void setRecorded(const std::vector<network::BlockRef>& ports);
    void setPort(std::optional<network::BlockRef> port);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void draw();

    network::Terminal& m_terminal;
    std::map<network::BlockRef, LevelHistory> m_histories;
    std::optional<network::BlockRef> m_port;
    Label* m_title;
    QComboBox* m_span;
    Plot* m_plot;
    Timer m_redraw;
};

} // namespace signalbox::widgets
