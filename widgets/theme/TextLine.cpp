#include "widgets/theme/TextLine.h"

#include <QCache>
#include <QCoreApplication>
#include <QFontMetricsF>
#include <QGlyphRun>
#include <QPaintEngine>
#include <QPainter>
#include <QTextLayout>

namespace signalbox::widgets {
namespace {

struct LineKey {
    QString text;
    QFont font;

    friend bool operator==(const LineKey&, const LineKey&) = default;
    friend size_t qHash(const LineKey& key, size_t seed)
    {
        return qHashMulti(seed, key.text, key.font.pixelSize());
    }
};

struct ShapedLine {
    QList<QGlyphRun> glyphs;
    QSizeF size;
    /// What it was last elided to, and for how much room.
    QString elided;
    qreal room = -1;
};

/// The reference holds until the next call.
ShapedLine& shapedLine(const QString& text, const QFont& font)
{
    constexpr int mostLines = 4096;
    static QCache<LineKey, ShapedLine> lines(mostLines);
    if (ShapedLine* known = lines.object({text, font}))
        return *known;
    // Fonts may not outlive the application.
    if (lines.isEmpty())
        qAddPostRoutine([] { lines.clear(); });
    QTextLayout layout(QString(text).replace('\n', ' ').replace('\t', ' ').replace(QChar::LineSeparator, ' '),
                       font);
    layout.setCacheEnabled(true);
    layout.beginLayout();
    QTextLine line = layout.createLine();
    line.setNumColumns(static_cast<int>(text.size()));
    layout.endLayout();
    auto* shaped =
        new ShapedLine{layout.glyphRuns(), {line.horizontalAdvance(), QFontMetricsF(font).height()}};
    lines.insert({text, font}, shaped);
    return *shaped;
}

QString fittingText(const QString& text, const QFont& font, qreal room, Qt::TextElideMode elision)
{
    ShapedLine& whole = shapedLine(text, font);
    if (whole.size.width() <= room)
        return text;
    if (std::exchange(whole.room, room) != room)
        whole.elided = QFontMetricsF(font).elidedText(text, elision, room);
    return whole.elided;
}

} // namespace

qreal lineWidth(const QString& text, const QFont& font)
{
    return shapedLine(text, font).size.width();
}

void paintLine(QPainter& painter, const QRectF& area, const QString& text, const QFont& font,
               theme::Token tone, Qt::Alignment alignment, Qt::TextElideMode elision)
{
    if (text.isEmpty())
        return;
    const QString fitting = fittingText(text, font, area.width(), elision);
    painter.setPen(theme::colour(tone));
    // An exported drawing keeps its text as text.
    if (painter.paintEngine()->type() != QPaintEngine::Raster) {
        painter.setFont(font);
        painter.drawText(area, (alignment | Qt::AlignVCenter).toInt() | Qt::TextSingleLine | Qt::TextDontClip,
                         fitting);
        return;
    }
    const ShapedLine& line = shapedLine(fitting, font);
    const qreal share = alignment.testFlag(Qt::AlignRight)     ? 1
                        : alignment.testFlag(Qt::AlignHCenter) ? 0.5
                                                               : 0;
    const QPointF corner(area.left() + share * (area.width() - line.size.width()),
                         area.top() + (area.height() - line.size.height()) / 2);
    for (const QGlyphRun& run : line.glyphs)
        painter.drawGlyphRun(corner, run);
}

} // namespace signalbox::widgets
