#pragma once

#include "widgets/theme/Theme.h"

#include <QLabel>

namespace signalbox::widgets {

/// Plain text in a token's colour. Unless it wraps, it is elided when squeezed and its tooltip has the rest.
class Label : public QLabel {
    Q_OBJECT

public:
    explicit Label(const QString& text = {}, theme::Font font = theme::Font::Body,
                   theme::Token tone = theme::Token::Text, QWidget* parent = nullptr);

    void setTone(theme::Token tone);
    theme::Token tone() const { return m_tone; }

    QSize minimumSizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    theme::Token m_tone;
};

/// Qt guesses whether a tooltip is markup. This makes one that shows exactly the given text.
QString plainToolTip(const QString& text);

/// For buttons, tabs and menu entries, which would take an ampersand for a shortcut.
QString plainCaption(QString text);

/// Asks before something drastic, in plain text. Cancel is the default.
bool confirm(QWidget* parent, const QString& question, const QString& detail, const QString& verb);

} // namespace signalbox::widgets
