#include "widgets/canvas/Callout.h"

#include "widgets/access/Announce.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QPainter>

#include <algorithm>

namespace signalbox::widgets {

Callout::Callout(Clock& clock, QWidget* parent)
    : QWidget(parent),
      m_label(new Label({}, theme::Font::Body, theme::Token::Text, this)),
      m_expiry(clock, [this] { hide(); })
{
    setAttribute(Qt::WA_TransparentForMouseEvents);
    m_label->setWordWrap(true);
    hide();
}

void Callout::showAt(QPoint anchor, const QString& text, theme::Token tone)
{
    constexpr int widest = 320;
    constexpr int pad = theme::grid;
    if (text != this->text())
        announce(*this, text);
    m_tone = tone;
    m_label->setText(text);
    const int textWidth = std::min(widest, fontMetrics().horizontalAdvance(text) + pad);
    m_label->setGeometry(4 * pad, pad, textWidth, m_label->heightForWidth(textWidth));
    resize(m_label->size() + QSize(5 * pad, 2 * pad));

    const QSize room = parentWidget()->size() - size() - QSize(pad, pad);
    const int below = anchor.y() + 2 * pad;
    move(std::max(pad, std::min(anchor.x() + pad, room.width())),
         std::max(pad,
                  below <= room.height() ? below : std::min(room.height(), anchor.y() - 2 * pad - height())));
    show();
    raise();
    update();
    m_expiry.start(std::chrono::seconds(8));
}

QString Callout::text() const
{
    return isHidden() ? QString() : m_label->text();
}

void Callout::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(theme::colour(m_tone));
    painter.setBrush(theme::colour(theme::Token::Panel));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    theme::paintIcon(painter, QRectF(9, 8, 16, 16),
                     m_tone == theme::Token::Failure ? "states/failure" : "states/info", m_tone);
}

} // namespace signalbox::widgets
