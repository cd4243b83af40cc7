#include "widgets/controls/Note.h"

#include "widgets/access/Announce.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QHBoxLayout>
#include <QPainter>

#include <array>
#include <utility>

namespace signalbox::widgets {

using theme::Token;

Glyph::Glyph(QWidget* parent) : QWidget(parent)
{
    setFixedSize(2 * theme::grid, 2 * theme::grid);
}

void Glyph::setIcon(const QString& name, Token tint)
{
    if (name == m_name && tint == m_tint)
        return;
    m_name = name;
    m_tint = tint;
    update();
}

void Glyph::paintEvent(QPaintEvent*)
{
    if (m_name.isEmpty())
        return;
    QPainter painter(this);
    theme::paintIcon(painter, rect(), m_name, m_tint);
}

Note::Note(QWidget* parent) : QWidget(parent), m_glyph(new Glyph), m_label(new Label)
{
    m_label->setWordWrap(true);
    // One long word, such as a name from a unit, must not widen the panel.
    m_label->setMinimumWidth(4 * theme::grid);
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setAlignment(Qt::AlignVCenter);
    layout->addWidget(m_glyph, 0, Qt::AlignTop);
    layout->addWidget(m_label, 1);
    hide();
}

void Note::say(Kind kind, const QString& text)
{
    static constexpr std::array<std::pair<const char*, Token>, 6> looks{{{"states/info", Token::Muted},
                                                                         {"states/ok", Token::Good},
                                                                         {"states/pending", Token::Accent},
                                                                         {"states/locked", Token::Muted},
                                                                         {"states/warning", Token::Warning},
                                                                         {"states/failure", Token::Failure}}};
    const auto& [icon, tone] = looks.at(static_cast<std::size_t>(kind));
    const bool isNews = std::exchange(m_kind, kind) != kind || (!m_isCounting && text != m_label->text());
    if (isNews && isReaderListening() && (kind == Kind::Good || kind >= Kind::Warning)) {
        // Later, when a note that has only just been made is on screen.
        QMetaObject::invokeMethod(
            this,
            [this, text] {
                if (isVisible() && text == m_label->text())
                    announce(*this, text);
            },
            Qt::QueuedConnection);
    }
    m_glyph->setIcon(icon, tone);
    m_label->setTone(tone);
    m_label->setText(text);
    setVisible(!text.isEmpty());
}

QString Note::text() const
{
    return m_label->text();
}

} // namespace signalbox::widgets
