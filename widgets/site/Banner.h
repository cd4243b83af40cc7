#pragma once

#include <QWidget>

#include <functional>

class QPushButton;

namespace signalbox::widgets {

class Glyph;
class Label;

/// A strip across the window, for what is true of the whole network.
/// It takes no room while it has nothing to say.
class Banner final : public QWidget {
    Q_OBJECT

public:
    enum class Kind {
        Notice,
        Trouble,
        Rehearsal, ///< Filled and striped, so that it is seen from across a room.
    };

    explicit Banner(QWidget* parent = nullptr);

    /// With a button, unless `verb` is empty.
    void say(Kind kind, const QString& text, const QString& verb = {}, std::function<void()> act = {});

private:
    void paintEvent(QPaintEvent* event) override;

    Kind m_kind = Kind::Notice;
    Glyph* m_glyph;
    Label* m_text;
    QPushButton* m_button;
    std::function<void()> m_act;
};

} // namespace signalbox::widgets
