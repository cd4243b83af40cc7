#pragma once

#include "model/standard/Types.h"

#include <QWidget>

#include <optional>
#include <vector>

class QLineEdit;

namespace signalbox::widgets {

/// A console fader with its readout. It moves only relative to where it is: nothing jumps to the pointer.
class Fader : public QWidget {
    Q_OBJECT

public:
    enum class Mark { None, Pending, Confirmed, Refused };

    explicit Fader(QWidget* parent = nullptr);

    /// What the fader shows; nothing where the value is unknown, and then it cannot be dragged or stepped.
    std::optional<standard::Level> level() const { return m_level; }
    /// Shows a value from the unit. While a hand holds the fader, the value waits until it lets go.
    void setLevel(std::optional<standard::Level> level);
    /// A marker beside the track, for the level that a prepared fade will reach.
    void setTarget(std::optional<standard::Level> target);
    void setMark(Mark mark);
    Mark mark() const { return m_mark; }
    /// The level is the last that a silent unit gave.
    void setStale(bool stale) { m_stale = stale; }
    bool isStale() const { return m_stale; }

    bool isHeld() const { return m_grip.has_value(); }
    QRectF capRect() const;
    qreal yOf(standard::Level level) const;
    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;

signals:
    /// Every request between these two belongs to one drag.
    void grabbed();
    void released();
    void levelRequested(signalbox::standard::Level level);
    /// What was typed is no level that a fader may take.
    void entryRejected(const QString& reason);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool event(QEvent* event) override;
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    struct Grip {
        standard::Level start;
        double position = 0;
        qreal lastY = 0;
        bool moved = false;
        /// What to show on letting go: the last word from the unit, or the hand's own if that is newer.
        std::optional<standard::Level> after;
    };

    QRectF trackRect() const;
    QRect readoutRect() const;
    void paintScale(QPainter& painter) const;
    void paintCap(QPainter& painter) const;
    void paintReadout(QPainter& painter) const;

    void display(std::optional<standard::Level> level);
    void request(standard::Level level);
    void step(int hundredths);
    void letGo();
    void beginEntry(const QString& text);
    void commitEntry();
    void endEntry();

    std::optional<standard::Level> m_level;
    std::optional<standard::Level> m_target;
    std::optional<Grip> m_grip;
    Mark m_mark = Mark::None;
    bool m_stale = false;
    /// The levels left behind by a run of equal steps, so that stepping back retraces them exactly.
    std::vector<standard::Level> m_trail;
    int m_trailStep = 0;
    int m_wheelAngle = 0;
    QLineEdit* m_entry = nullptr;
};

} // namespace signalbox::widgets
