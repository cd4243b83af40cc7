#include "widgets/meters/MeterStamp.h"
#include "widgets/theme/TextLine.h"

#include <QPainter>
#include <QTest>

#include <random>

using namespace signalbox;
using namespace signalbox::widgets;
using standard::Level;

namespace {

QImage blankImage(QSize size, qreal scale)
{
    QImage image(size * scale, QImage::Format_RGB32);
    image.setDevicePixelRatio(scale);
    image.fill(theme::colour(theme::Token::Card));
    return image;
}

QRect inkOf(const QImage& image)
{
    QRect ink;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x)
            if (image.pixel(x, y) != theme::colour(theme::Token::Card).rgb())
                ink |= QRect(x, y, 1, 1);
    return ink;
}

} // namespace

/// The short cuts must look as the plain ways do.
class QuickPaintingTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { theme::apply(theme::Scheme::Dark); }

    void aStampedMeterIsThePaintedOne_data()
    {
        QTest::addColumn<QRect>("area");
        QTest::addColumn<qreal>("scale");
        QTest::newRow("dense") << QRect(3, 5, 7, 41) << 1.0;
        QTest::newRow("large, at 200%") << QRect(2, 4, 31, 140) << 2.0;
        QTest::newRow("scrolled off the top") << QRect(3, -20, 19, 86) << 1.0;
        QTest::newRow("off the bottom and the side") << QRect(30, 120, 19, 86) << 2.0;
    }

    void aStampedMeterIsThePaintedOne()
    {
        QFETCH(QRect, area);
        QFETCH(qreal, scale);
        std::minstd_rand random(7);
        MeterStamp stamp(area.size(), scale, theme::colour(theme::Token::Card));
        // One image throughout, so each meter has to cover all of the last.
        QImage stamped = blankImage({40, 150}, scale);
        for (int round = 0; round < 300; ++round) {
            std::vector<Level> peaks(
                std::array<std::size_t, 4>{1, 2, 6, 64}.at(static_cast<std::size_t>(round / 25 % 4)));
            std::ranges::generate(peaks, [&] { return Level{static_cast<int>(random() % 7000) - 6900}; });
            Meter meter;
            meter.feed(peaks, Instant());
            if (round % 9 == 4)
                meter.setStatus(round % 2 == 0 ? Meter::Status::Stale : Meter::Status::NoMetering);
            const Instant now = Instant() + Duration(random() % 1500);

            QImage painted = blankImage({40, 150}, scale);
            QPainter painter(&painted);
            painter.setClipRect(area);
            paintMeter(painter, area, Qt::Vertical, meter, now);
            painter.end();
            stamp.stamp(stamped, 0, area.topLeft(), meter, now);
            QCOMPARE(stamped, painted);
        }
    }

    void aKeptLineLandsWhereQtPutsIt_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<int>("alignment");
        QTest::newRow("left") << "News booth" << int{Qt::AlignLeft};
        QTest::newRow("right") << "-18.0 dB" << int{Qt::AlignRight};
        QTest::newRow("centred") << "Größe → ∞" << int{Qt::AlignHCenter};
        QTest::newRow("elided") << "A name that is far too long for its card" << int{Qt::AlignLeft};
        QTest::newRow("two lines, and markup") << "<b>One\ntwo" << int{Qt::AlignLeft};
    }

    void aKeptLineLandsWhereQtPutsIt()
    {
        QFETCH(QString, text);
        QFETCH(int, alignment);
        const QFont& font = theme::font(theme::Font::Body);
        // The second width finds the line kept, and elided for the first.
        for (const qreal width : {140, 100}) {
            const QRectF area(10, 10, width, 24);
            QImage kept = blankImage({200, 60}, 1);
            QImage plain = kept.copy();
            QPainter painter(&kept);
            paintLine(painter, area, text, font, theme::Token::Text, Qt::Alignment(alignment));
            painter.end();
            painter.begin(&plain);
            painter.setFont(font);
            painter.setPen(theme::colour(theme::Token::Text));
            painter.drawText(
                area, alignment | Qt::AlignVCenter | Qt::TextSingleLine,
                QFontMetricsF(font).elidedText(QString(text).replace('\n', ' '), Qt::ElideRight, width));
            painter.end();
            const QRect expected = inkOf(plain);
            QVERIFY(expected.width() > 30);
            QVERIFY((inkOf(kept).topLeft() - expected.topLeft()).manhattanLength() <= 2);
            QVERIFY((inkOf(kept).bottomRight() - expected.bottomRight()).manhattanLength() <= 2);
        }
    }
};

QTEST_MAIN(QuickPaintingTest)
#include "QuickPaintingTest.moc"
