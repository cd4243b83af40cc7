#include "widgets/diagram/BlockPalette.h"

#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QToolButton>

namespace signalbox::widgets {

BlockPalette::BlockPalette(QWidget* parent)
    : QWidget(parent),
      m_caption(new Label({}, theme::Font::Body, theme::Token::Muted)),
      m_channels(new QComboBox)
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(2 * theme::grid, theme::grid / 2, theme::grid, theme::grid / 2);
    row->setSpacing(0);
    row->addWidget(m_caption);
    row->addSpacing(theme::grid);
    m_channels->setAccessibleName(tr("Channels of a new block"));
    m_channels->addItem(tr("Mono"), 1);
    m_channels->addItem(tr("Stereo"), 2);
    for (const int count : {6, 8, 16, 64})
        m_channels->addItem(tr("%n channels", nullptr, count), count);
    m_channels->setCurrentIndex(1);
    row->addWidget(m_channels);
    row->addSpacing(theme::grid);

    const auto addButton = [row](const QString& icon, const QString& text, const QString& purpose) {
        auto* button = new QToolButton;
        button->setIcon(theme::icon(icon));
        button->setText(text);
        button->setToolTip(purpose);
        button->setAccessibleName(purpose);
        button->setAutoRaise(true);
        button->setIconSize(theme::spacedIcon);
        row->addWidget(button);
        return button;
    };
    const auto offer = [&](const QString& icon, const QString& name, network::BlockRecipe recipe) {
        m_blocks.push_back(addButton(icon, name, tr("Add block: %1").arg(name)));
        connect(m_blocks.back(), &QToolButton::clicked, this, [this, recipe]() mutable {
            recipe.channels = m_channels->currentData().toInt();
            emit addRequested(recipe);
        });
    };
    using enum standard::BlockKind;
    offer("blocks/input", tr("Input"), {Port, standard::Direction::Input});
    offer("blocks/output", tr("Output"), {Port, standard::Direction::Output});
    for (const standard::BlockKind kind : {Mixer, Crosspoint, ClipPlayer, Limiter, Converter, LevelAlarm})
        offer(theme::iconName(kind), standard::nameOf(kind), {kind});
    row->addStretch();
    m_remove = addButton("actions/close", tr("Remove"), tr("Remove the selected block (Shift+Delete)"));
    m_remove->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    connect(m_remove, &QToolButton::clicked, this, &BlockPalette::removeRequested);
}

void BlockPalette::setAllowed(const Result<void>& allowed, bool hasRemovable)
{
    m_caption->setText(allowed ? tr("Add") : allowed.error());
    m_channels->setEnabled(allowed.has_value());
    for (QToolButton* button : m_blocks)
        button->setEnabled(allowed.has_value());
    m_remove->setEnabled(allowed && hasRemovable);
}

QSize BlockPalette::minimumSizeHint() const
{
    return {0, QWidget::minimumSizeHint().height()};
}

void BlockPalette::resizeEvent(QResizeEvent*)
{
    for (const auto style : {Qt::ToolButtonTextBesideIcon, Qt::ToolButtonIconOnly}) {
        for (QToolButton* button : m_blocks)
            button->setToolButtonStyle(style);
        layout()->invalidate();
        if (layout()->sizeHint().width() <= width())
            return;
    }
}

} // namespace signalbox::widgets
