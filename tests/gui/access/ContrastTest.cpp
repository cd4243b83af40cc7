#include "tests/gui/access/InkRecorder.h"
#include "tests/gui/access/Tour.h"
#include "widgets/loopback/ChartView.h"
#include "widgets/theme/Label.h"

#include <QTest>

#include <map>

using namespace signalbox;
using namespace signalbox::widgets;
using test::Ink;
using theme::Token;

namespace {

bool isOneOf(const QColor& colour, std::initializer_list<Token> tokens)
{
    return std::ranges::any_of(tokens,
                               [&](Token token) { return theme::colour(token).rgb() == colour.rgb(); });
}

/// What WCAG 2.1 asks of a mark (1.4.3 and 1.4.11); 1 where it asks nothing.
double contrastNeededBy(const Ink& ink)
{
    using enum Token;
    const bool isDisabled = ink.colour == theme::colour(Muted, 0.75F);
    if (!ink.text.isEmpty())
        return isDisabled ? 1 : 4.5;
    const bool isBackground = isOneOf(ink.colour, {Ground, Panel, Card, Line, Selection});
    const bool isWash = ink.colour.alphaF() < 0.35F;
    const bool isSecondCoat = ink.colour.rgb() == ink.paper.rgb();
    return isBackground || isWash || isSecondCoat ? 1 : 3;
}

} // namespace

class ContrastTest : public QObject {
    Q_OBJECT

private slots:
    void theRatioIsThatOfWcag()
    {
        QCOMPARE(test::contrastOf(Qt::black, Qt::white), 21.0);
        // The lightest grey that passes on white, and the next.
        QVERIFY(test::contrastOf(QColor(0x767676), Qt::white) > 4.5);
        QVERIFY(test::contrastOf(QColor(0x777777), Qt::white) < 4.5);
    }

    void theRecorderSeesFaintText()
    {
        theme::apply(theme::Scheme::Dark);
        QWidget panel;
        panel.resize(200, 60);
        (new Label("Faint", theme::Font::Body, Token::Line, &panel))->move(50, 20);
        const Ink ink = test::recordInks(panel).back();
        QCOMPARE(ink.text, "Faint");
        QCOMPARE(ink.paper, theme::colour(Token::Panel));
        QVERIFY(ink.contrast() < contrastNeededBy(ink));
    }

    /// Plots paint into a pixmap of their own, where the recorder cannot follow.
    void tracesCanBeReadAndToldApartWithoutColour()
    {
        for (const auto scheme : {theme::Scheme::Light, theme::Scheme::Dark}) {
            theme::apply(scheme);
            QSet<QString> symbols;
            for (int channel = 0; channel < 4; ++channel) {
                QVERIFY(test::contrastOf(traceColour(channel), theme::colour(Token::Panel)) >= 4.5);
                symbols << traceSymbol(channel);
            }
            QCOMPARE(symbols.size(), 4);
        }
    }

    void everythingThatIsPaintedMeetsAaInBothThemes()
    {
        test::Tour tour;
        std::map<QString, QString> faults;
        int texts = 0;
        int shapes = 0;
        tour.visitEverything([&](const QString& place, QWidget& top) {
            for (const auto scheme : {theme::Scheme::Light, theme::Scheme::Dark}) {
                theme::apply(scheme);
                test::settle();
                for (const Ink& ink : test::recordInks(top)) {
                    ++(ink.text.isEmpty() ? shapes : texts);
                    if (ink.contrast() < contrastNeededBy(ink))
                        faults.try_emplace(ink.colour.name(QColor::HexArgb) + " on " + ink.paper.name(),
                                           QString("is %1:1 in %2 at %3, %4 %5")
                                               .arg(ink.contrast(), 0, 'f', 2)
                                               .arg(place)
                                               .arg(ink.where.x())
                                               .arg(ink.where.y())
                                               .arg(ink.text));
                }
            }
        });
        for (const auto& [pair, where] : faults)
            qWarning("%s %s", qPrintable(pair), qPrintable(where));
        QVERIFY(faults.empty());
        QVERIFY(texts > 5000 && shapes > 5000);
    }
};

QTEST_MAIN(ContrastTest)
#include "ContrastTest.moc"
