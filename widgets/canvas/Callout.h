#pragma once

#include "snmp/Clock.h"
#include "widgets/theme/Theme.h"

#include <QWidget>

namespace signalbox::widgets {

class Label;

/// A sentence that floats beside the thing it is about, takes no clicks, and goes away by itself.
class Callout final : public QWidget {
    Q_OBJECT

public:
    Callout(Clock& clock, QWidget* parent);

    void showAt(QPoint anchor, const QString& text, theme::Token tone);
    /// Empty when hidden.
    QString text() const;

private:
    void paintEvent(QPaintEvent* event) override;

    Label* m_label;
    theme::Token m_tone = theme::Token::Failure;
    Timer m_expiry;
};

} // namespace signalbox::widgets
