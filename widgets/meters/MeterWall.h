#pragma once

#include "model/network/Terminal.h"
#include "widgets/shell/LazyRefresh.h"

#include <QWidget>

class QComboBox;
class QLineEdit;
class QPushButton;

namespace signalbox::widgets {

class HistoryPane;
class Label;
class MeterBank;
class WallCanvas;

/// The meters of any ports of any units, grouped and filtered, with the level history of the selected one.
class MeterWall final : public QWidget {
    Q_OBJECT

public:
    MeterWall(network::Terminal& terminal, MeterBank& bank, QWidget* parent = nullptr);

    /// The wall leaves the window for a screen of its own, without its tools.
    void setFullScreen(bool fullScreen);

signals:
    void portActivated(signalbox::network::BlockRef port);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QWidget* makeTools();
    void follow(network::Unit& unit);
    void refreshSoon();
    void refresh();
    void resetLamps();

    network::Terminal& m_terminal;
    MeterBank& m_bank;
    QLineEdit* m_filter;
    QComboBox* m_direction;
    QComboBox* m_grouping;
    Label* m_count;
    QPushButton* m_fullScreen;
    /// The canvas and the history, which go to full screen together.
    QWidget* m_stage;
    WallCanvas* m_canvas;
    HistoryPane* m_history;
    Label* m_awayNotice;
    LazyRefresh m_refresh;
    /// Histories are recorded while the wall is hidden too.
    Timer m_chooseRecorded;
};

} // namespace signalbox::widgets
