#include "widgets/window/KeyGuide.h"

#include "widgets/theme/Label.h"

#include <QGridLayout>

namespace signalbox::widgets {

void KeyGuide::showOver(QWidget& window)
{
    auto* guide = window.findChild<KeyGuide*>();
    if (!guide)
        guide = new KeyGuide(window);
    guide->show();
    guide->raise();
}

KeyGuide::KeyGuide(QWidget& window) : QDialog(&window)
{
    setWindowTitle(tr("Keys and gestures"));
    // A line with no key is a heading.
    const std::pair<QString, QString> lines[] = {
        {{}, tr("Everywhere")},
        {tr("F6, Shift+F6"), tr("Go to the next pane; to the one before")},
        {tr("Shift+F10"), tr("Open the context menu")},
        {tr("Alt+Shift+arrows"), tr("Move the nearest divider")},
        {{}, tr("Map and diagram")},
        {tr("Ctrl+wheel, Ctrl+0"), tr("Zoom; fit")},
        {tr("Middle-drag, wheel, Ctrl+arrows"), tr("Pan")},
        {tr("Arrows, Shift+arrows"), tr("Select the next card; move it")},
        {tr("Space"), tr("Step through the card's wires or cables")},
        {tr("Enter"), tr("Open a unit; choose a block's sources")},
        {tr("F2"), tr("Rename")},
        {tr("Drag from pin to pin"), tr("Connect")},
        {tr("Delete"), tr("Disconnect the selected wire")},
        {tr("Shift+Delete"), tr("Remove a reference unit's block or cable")},
        {tr("Click a meter"), tr("Put out its overload lamp")},
        {{}, tr("Faders")},
        {tr("Shift+drag, arrows"), tr("Move finely; step")},
        {tr("Double-click"), tr("Unity")},
        {{}, tr("Routing")},
        {tr("Click, Enter, Esc"), tr("Arm; take all that is armed; disarm")},
        {{}, tr("Alarms")},
        {tr("A, T, Enter"), tr("Acknowledge; trace; go to the block")},
        {tr("Ctrl+T"), tr("Trace the selected block, in any view")},
    };
    auto* table = new QGridLayout(this);
    table->setContentsMargins(3 * theme::grid, theme::grid, 3 * theme::grid, 3 * theme::grid);
    table->setHorizontalSpacing(4 * theme::grid);
    table->setSizeConstraint(QLayout::SetFixedSize);
    int row = 0;
    for (const auto& [keys, meaning] : lines) {
        if (keys.isEmpty()) {
            table->setRowMinimumHeight(row, 4 * theme::grid);
            table->addWidget(new Label(meaning, theme::Font::Strong), row, 0, 1, 2, Qt::AlignBottom);
        } else {
            table->addWidget(new Label(keys), row, 0);
            table->addWidget(new Label(meaning, theme::Font::Body, theme::Token::Muted), row, 1);
        }
        ++row;
    }
}

} // namespace signalbox::widgets
