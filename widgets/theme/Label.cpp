#include "widgets/theme/Label.h"

#include <QHelpEvent>
#include <QMessageBox>
#include <QPainter>
#include <QPointer>
#include <QPushButton>
#include <QToolTip>

#include <algorithm>

namespace signalbox::widgets {

Label::Label(const QString& text, theme::Font font, theme::Token tone, QWidget* parent)
    : QLabel(parent), m_tone(tone)
{
    setTextFormat(Qt::PlainText);
    setFont(theme::font(font));
    setText(text);
}

void Label::setTone(theme::Token tone)
{
    m_tone = tone;
    update();
}

QSize Label::minimumSizeHint() const
{
    const QSize whole = QLabel::minimumSizeHint();
    return wordWrap() ? whole : QSize(std::min(whole.width(), 4 * theme::grid), whole.height());
}

bool Label::event(QEvent* event)
{
    if (event->type() == QEvent::ToolTip && toolTip().isEmpty() && !wordWrap() &&
        sizeHint().width() > width()) {
        QToolTip::showText(static_cast<QHelpEvent*>(event)->globalPos(), plainToolTip(text()), this);
        return true;
    }
    return QLabel::event(event);
}

void Label::paintEvent(QPaintEvent*)
{
    QPainter painter(this);
    painter.setPen(theme::colour(isEnabled() ? m_tone : theme::Token::Muted));
    const QRect area = contentsRect();
    const int flags = alignment().toInt();
    if (wordWrap())
        painter.drawText(area, flags | Qt::TextWordWrap, text());
    else
        painter.drawText(area, flags, fontMetrics().elidedText(text(), Qt::ElideRight, area.width() + 1));
}

QString plainToolTip(const QString& text)
{
    if (text.isEmpty())
        return {};
    constexpr qsizetype longestUnwrapped = 160;
    // Screen readers are given a tooltip as it is, so it has markup only where it needs it.
    if (text.size() <= longestUnwrapped && !text.contains(u'<') && !text.contains(u'&'))
        return text;
    const QString wrapping = text.size() > longestUnwrapped ? "pre-wrap" : "pre";
    return "<p style='white-space:" + wrapping + "'>" + text.toHtmlEscaped() + "</p>";
}

QString plainCaption(QString text)
{
    return text.replace('&', "&&").replace('\t', ' ');
}

bool confirm(QWidget* parent, const QString& question, const QString& detail, const QString& verb)
{
    // On the heap, because the parent may be deleted while the question is open.
    const QPointer box =
        new QMessageBox(QMessageBox::NoIcon, {}, question + "\n\n" + detail, QMessageBox::Cancel, parent);
    box->setTextFormat(Qt::PlainText);
    const QPushButton* yes = box->addButton(plainCaption(verb), QMessageBox::AcceptRole);
    box->setDefaultButton(QMessageBox::Cancel);
    box->exec();
    const bool agreed = box && box->clickedButton() == yes;
    delete box;
    return agreed;
}

} // namespace signalbox::widgets
