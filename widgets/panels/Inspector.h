#pragma once

#include "model/network/Terminal.h"

#include <QWidget>

class QScrollArea;
class QStackedWidget;
class QTabBar;

namespace signalbox::widgets {

class Glyph;
class Label;
class MeterBank;
class Note;
class ObjectBrowser;

/// The panel of one block or unit, and the browser of its objects.
class Inspector final : public QWidget {
    Q_OBJECT

public:
    Inspector(network::Terminal& terminal, MeterBank& meters, QWidget* parent = nullptr);

    /// A null block shows the unit itself, and a null unit nothing.
    void inspect(network::UnitId unit, standard::BlockId block = {});

    QSize sizeHint() const override { return {400, 600}; }
    QSize minimumSizeHint() const override { return {344, 240}; }

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// What decides which panel is shown.
    struct Shown {
        network::BlockRef subject;
        std::optional<standard::BlockKind> kind; ///< Unset where the unit has no such block.

        friend bool operator==(const Shown&, const Shown&) = default;
    };

    void refresh();
    void showHeading(const network::Unit* unit, const network::Block* block);
    void showPanel(network::Unit* unit, const Shown& wanted);
    void showPage();

    network::Terminal& m_terminal;
    MeterBank& m_meters;
    network::BlockRef m_subject;
    std::optional<Shown> m_shown;
    network::Interest m_interest;
    Glyph* m_icon;
    Label* m_title;
    Label* m_subtitle;
    Note* m_status;
    QTabBar* m_tabs;
    QStackedWidget* m_pages;
    QScrollArea* m_scroller;
    ObjectBrowser* m_browser;
};

} // namespace signalbox::widgets
