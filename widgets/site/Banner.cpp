#include "widgets/site/Banner.h"

#include "widgets/access/Announce.h"
#include "widgets/controls/Note.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace signalbox::widgets {
namespace {

constexpr int bannerStripesWidth = 9 * theme::grid;

} // namespace

using theme::Token;

Banner::Banner(QWidget* parent)
    : QWidget(parent), m_glyph(new Glyph), m_text(new Label), m_button(new QPushButton)
{
    m_text->setWordWrap(true);
    auto* row = new QHBoxLayout(this);
    row->addWidget(m_glyph);
    row->addWidget(m_text, 1);
    row->addWidget(m_button);
    connect(m_button, &QPushButton::clicked, this, [this] {
        const auto act = m_act; // It may well say something else.
        act();
    });
    hide();
}

void Banner::say(Kind kind, const QString& text, const QString& verb, std::function<void()> act)
{
    m_kind = kind;
    m_act = std::move(act);
    const bool loud = kind == Kind::Rehearsal;
    const int side = 2 * theme::grid + (loud ? bannerStripesWidth : 0);
    layout()->setContentsMargins(side, theme::grid, side, theme::grid);
    m_glyph->setIcon(kind == Kind::Notice ? "states/info" : "states/warning", loud ? Token::OnAmber
                                                                              : kind == Kind::Trouble
                                                                                  ? Token::Warning
                                                                                  : Token::Accent);
    m_text->setFont(theme::font(loud ? theme::Font::Heading : theme::Font::Body));
    m_text->setTone(loud ? Token::OnAmber : Token::Text);
    if (text != m_text->text())
        announce(*this, text);
    setAccessibleName(text);
    m_text->setText(text);
    m_button->setText(verb);
    m_button->setVisible(!verb.isEmpty());
    setVisible(!text.isEmpty());
    update();
}

void Banner::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    if (m_kind != Kind::Rehearsal) {
        painter.fillRect(rect(),
                         theme::colour(m_kind == Kind::Trouble ? Token::Amber : Token::Accent, 0.08F));
        return;
    }
    painter.fillRect(rect(), theme::colour(Token::Amber));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(theme::colour(Token::OnAmber), theme::grid));
    for (const int left : {0, width() - bannerStripesWidth}) {
        painter.setClipRect(left, 0, bannerStripesWidth, height());
        for (int x = left - height(); x < left + bannerStripesWidth; x += 3 * theme::grid)
            painter.drawLine(x, height(), x + height(), 0);
    }
}

} // namespace signalbox::widgets
