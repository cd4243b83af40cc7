#pragma once

#include "widgets/theme/TextLine.h"
#include "widgets/theme/Theme.h"

#include <QGraphicsItem>
#include <QString>

#include <map>

namespace signalbox::widgets {

/// Where cards stand, by key.
using Placement = std::map<QString, QPoint>;

/// A state, shown as a shape and a word as well as a colour.
struct Badge {
    QString icon;
    QString text;
    theme::Token tone = theme::Token::Muted;

    bool isNull() const { return text.isEmpty(); }
    bool isTrouble() const { return tone == theme::Token::Warning || tone == theme::Token::Failure; }
    bool operator==(const Badge&) const = default;
};

/// A unit on the map or a block on the diagram.
class Card : public QGraphicsItem {
public:
    explicit Card(QString key);

    const QString& key() const { return m_key; }
    virtual QSize size() const = 0;
    QRect area() const { return {pos().toPoint(), size()}; }

    QRectF boundingRect() const override;
    QPainterPath shape() const override;

protected:
    QVariant itemChange(GraphicsItemChange change, const QVariant& value) override;
    /// Outlined in the tone of any trouble, or in the accent when selected or lit.
    void paintBody(QPainter& painter, const Badge& badge, bool lit,
                   Qt::PenStyle outline = Qt::SolidLine) const;

private:
    QString m_key;
};

/// Turns antialiasing off while it lives. Upright shapes gain nothing from it, and paint far quicker without.
class SharpEdges {
public:
    explicit SharpEdges(QPainter& painter);
    ~SharpEdges();
    Q_DISABLE_COPY_MOVE(SharpEdges)

private:
    QPainter& m_painter;
    bool m_wasSmooth;
};

QSizeF pillSize(const Badge& badge);
/// A badge as a filled lozenge.
void paintPill(QPainter& painter, QPointF topLeft, const Badge& badge);

} // namespace signalbox::widgets
