#include "widgets/theme/Theme.h"

#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QDirIterator>
#include <QFontMetricsF>
#include <QTest>
#include <QTextDocument>

#include <cmath>

using namespace signalbox::widgets;
using theme::Token;

namespace {

/// The contrast ratio of WCAG 2.1.
double contrastOf(Token ink, Token paper)
{
    const auto luminance = [](Token token) {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        const QColor colour = theme::colour(token);
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
               0.0722 * linear(colour.blueF());
    };
    const double ratio = (luminance(ink) + 0.05) / (luminance(paper) + 0.05);
    return std::max(ratio, 1 / ratio);
}

} // namespace

class ThemeTest : public QObject {
    Q_OBJECT

private slots:
    void bothSchemesReachWcagAa()
    {
        using enum Token;
        for (const auto scheme : {theme::Scheme::Light, theme::Scheme::Dark}) {
            theme::apply(scheme);
            for (const Token paper : {Ground, Panel, Card, Selection}) {
                for (const Token ink : {Text, Muted, Accent, Good, Warning, Failure})
                    QVERIFY(contrastOf(ink, paper) >= 4.5);
                for (const Token shape : {Edge, Amber})
                    QVERIFY(contrastOf(shape, paper) >= 3);
            }
            for (const Token fill : {Accent, Good, Failure})
                QVERIFY(contrastOf(OnAccent, fill) >= 4.5);
            QVERIFY(contrastOf(OnAmber, Amber) >= 4.5);
        }
    }

    void figuresAreTabular()
    {
        const QFontMetricsF metrics(theme::font(theme::Font::Figures));
        QCOMPARE(metrics.horizontalAdvance("-11.1"), metrics.horizontalAdvance("-80.4"));
    }

    void everyIconDrawsInItsTint()
    {
        int count = 0;
        for (QDirIterator files(":/icons", {"*.svg"}, QDir::Files, QDirIterator::Subdirectories);
             files.hasNext(); ++count) {
            const QString name = files.next().mid(8).chopped(4);
            const QImage image = theme::icon(name, Token::Good).pixmap(64).toImage();
            bool tinted = false;
            for (int pixel = 0; pixel < 64 * 64; ++pixel)
                tinted |= image.pixelColor(pixel % 64, pixel / 64) == theme::colour(Token::Good);
            QVERIFY2(tinted, qPrintable(name));
        }
        QVERIFY(count > 30);
    }

    void markupInANameStaysText()
    {
        const QString name = "<b>Mic</b> & <img src=x>";
        QTextDocument shown;
        shown.setHtml(plainToolTip(name));
        QCOMPARE(shown.toPlainText(), name);
        QCOMPARE(Label(name).textFormat(), Qt::PlainText);
        QCOMPARE(plainCaption("R&D"), "R&&D");
    }
};

QTEST_MAIN(ThemeTest)
#include "ThemeTest.moc"
