#pragma once

#include "widgets/theme/Theme.h"

#include <QBoxLayout>

namespace signalbox::widgets {

/// So that its first column lines up with the heading above it.
inline QLayout* insetTable(QWidget* table)
{
    auto* layout = new QHBoxLayout;
    layout->setContentsMargins(3 * theme::grid / 2, 0, theme::grid, theme::grid);
    layout->addWidget(table);
    return layout;
}

} // namespace signalbox::widgets
