#pragma once

#include "widgets/theme/Theme.h"

#include <QWidget>

namespace signalbox::widgets {

class Label;

/// One of the theme's icons, as a widget.
class Glyph : public QWidget {
public:
    explicit Glyph(QWidget* parent = nullptr);

    /// An empty name leaves the place blank.
    void setIcon(const QString& name, theme::Token tint);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    QString m_name;
    theme::Token m_tint = theme::Token::Muted;
};

/// A sentence with an icon, beside whatever it is about. It takes no room while it has nothing to say.
class Note : public QWidget {
    Q_OBJECT

public:
    enum class Kind { Info, Good, Pending, Locked, Warning, Failure };

    explicit Note(QWidget* parent = nullptr);

    /// A screen reader is told of good news, warnings and failures as they come.
    void say(Kind kind, const QString& text);
    void clear() { say(Kind::Info, {}); }
    QString text() const;
    /// For a sentence with a running count in it, which is announced only when its kind changes.
    void setCounting() { m_isCounting = true; }

private:
    Glyph* m_glyph;
    Label* m_label;
    Kind m_kind = Kind::Info;
    bool m_isCounting = false;
};

} // namespace signalbox::widgets
