#include "model/standard/JsonFile.h"
#include "model/standard/objects/Catalogue.h"
#include "tests/gui/OpenWindow.h"
#include "tests/languages/Speaking.h"
#include "tests/support/Paths.h"
#include "tests/support/Process.h"
#include "tests/support/TestNetwork.h"
#include "widgets/alarms/AlarmsView.h"
#include "widgets/alarms/JournalPage.h"
#include "widgets/loopback/LimitsDialog.h"
#include "widgets/window/LanguageMenu.h"
#include "widgets/window/Workspace.h"

#include <QAbstractButton>
#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollArea>
#include <QScrollBar>
#include <QTest>
#include <QToolButton>
#include <QXmlStreamReader>

#include <set>

using namespace signalbox;
using namespace signalbox::standard;
using namespace signalbox::widgets;
using test::Speaking;

namespace {

/// Looks over what is on screen for captions that are still in English,
/// or that have not the room that they need.
class ProofReader {
public:
    explicit ProofReader(const QString& code)
    {
        QXmlStreamReader file(
            readFile(test::sourcePath(QStringLiteral("translations/signalbox_%1.ts").arg(code))).value());
        while (!file.atEnd()) {
            if (file.readNext() == QXmlStreamReader::StartElement && file.name() == u"source")
                m_english << file.readElementText();
            else if (file.isStartElement() && file.name() == u"translation")
                m_translated << file.readElementText(QXmlStreamReader::SkipChildElements);
        }
    }

    void read(const QWidget& window)
    {
        for (const QWidget* widget : window.findChildren<QWidget*>()) {
            if (!widget->isVisible())
                continue;
            if (const auto* label = qobject_cast<const QLabel*>(widget))
                judge(label->text(), label->wordWrap() ? 0 : widthOf(*label, label->text()), label->width());
            else if (const auto* button = qobject_cast<const QAbstractButton*>(widget))
                judge(button->text(), roomFor(*button), button->width());
            else if (const auto* field = qobject_cast<const QLineEdit*>(widget);
                     field && field->text().isEmpty())
                judge(field->placeholderText(), widthOf(*field, field->placeholderText()) + 2 * leastMargins,
                      field->width());
            else if (const auto* area = qobject_cast<const QScrollArea*>(widget);
                     area && area->horizontalScrollBar()->isVisible())
                faults << "too wide for its pane: " + QString(area->widget()->metaObject()->className());
            else if (const auto* header = qobject_cast<const QHeaderView*>(widget))
                readHeadings(*header);
        }
    }

    /// A name that a unit holds may be a word of ours too.
    void allow(const QString& name) { m_english.remove(name); }

    QSet<QString> faults;
    QSet<QString> seen;

private:
    static constexpr int leastMargins = 6;

    static int widthOf(const QWidget& widget, const QString& text)
    {
        return widget.fontMetrics().size(Qt::TextShowMnemonic, text).width();
    }

    static int roomFor(const QAbstractButton& button)
    {
        const auto* tool = qobject_cast<const QToolButton*>(&button);
        if (tool && tool->toolButtonStyle() == Qt::ToolButtonIconOnly && !tool->icon().isNull())
            return 0;
        return widthOf(button, button.text()) + (button.icon().isNull() ? 0 : button.iconSize().width()) +
               leastMargins;
    }

    void readHeadings(const QHeaderView& header)
    {
        for (int section = 0; header.orientation() == Qt::Horizontal && section < header.count(); ++section) {
            const QString text = header.model()->headerData(section, Qt::Horizontal).toString();
            if (!header.isSectionHidden(section))
                judge(text, widthOf(header, text) + leastMargins, header.sectionSize(section));
        }
    }

    /// Names come from units and can be of any length, so only our own words are judged.
    void judge(const QString& text, int needed, int given)
    {
        if (!m_translated.contains(text)) {
            if (m_english.contains(text))
                faults << "in English: " + text;
            return;
        }
        seen << text;
        if (!text.isEmpty() && needed > given)
            faults << QStringLiteral("%1 pixels short: %2").arg(needed - given).arg(text);
    }

    QSet<QString> m_english;
    QSet<QString> m_translated;
};

} // namespace

class LanguageWindowTest : public QObject {
    Q_OBJECT

private slots:
    void everyViewAndPanelIsTranslatedAndFits_data()
    {
        QTest::addColumn<QString>("code");
        for (const QString& code : language::codes().mid(1))
            QTest::newRow(qPrintable(code)) << code;
    }

    void everyViewAndPanelIsTranslatedAndFits()
    {
        QFETCH(const QString, code);
        const Speaking speaking(code);
        test::OpenWindow open(test::networkFile("resources/demo/station.json"));
        ProofReader reader(code);
        const auto look = [&] {
            open.clock.advance(Duration(60));
            QCoreApplication::sendPostedEvents();
            reader.read(*open.window);
        };
        look();
        open.crawl();
        for (const network::Unit* unit : open.terminal().units()) {
            for (const auto& [id, block] : unit->structure().blocks)
                reader.allow(unit->portName(id));
        }
        for (const Workspace::View& view : open.window->workspace()->views()) {
            open.window->workspace()->showView(view.name);
            look();
        }
        open.window->workspace()->showView("alarms");
        for (const auto page :
             {AlarmsView::Page::Blocks, AlarmsView::Page::Watch, AlarmsView::Page::Journal}) {
            open.window->findChild<AlarmsView*>()->showPage(page);
            look();
        }
        open.showUnit("Continuity");
        look();
        std::set<std::pair<BlockKind, std::optional<Direction>>> shown;
        for (const network::Unit* unit : open.terminal().units()) {
            for (const auto& [id, block] : unit->structure().blocks) {
                if (shown.emplace(block.kind, block.direction).second) {
                    open.context().select(unit->id(), id);
                    look();
                }
            }
        }
        QVERIFY2(reader.faults.isEmpty(), qPrintable(QStringList(reader.faults.values()).join('\n')));
        QVERIFY(reader.seen.size() > 120);
        QCOMPARE(open.window->size(), QSize(1366, 768));
    }

    void theJournalShowsACommaAndFilesAPoint()
    {
        const Speaking german("de");
        test::OpenWindow open(test::networkFile("tests/data/annex-e.json"));
        open.crawl();
        QVERIFY(open.says(QStringLiteral("%1 Gerät").arg(open.terminal().units().size())));
        QVERIFY(open.writeElsewhere("Annex E.1", {obj::aMixerInputLevel({3}, 1).to({-650})}));
        open.clock.advance(Duration(6000));
        open.window->workspace()->showView("alarms");
        open.window->findChild<AlarmsView*>()->showPage(AlarmsView::Page::Journal);
        auto* page = open.window->findChild<JournalPage*>();
        page->findChild<QLineEdit*>()->setText("-6,5");
        const QAbstractItemModel* rows = page->findChild<QAbstractItemView*>()->model();
        QTRY_VERIFY_WITH_TIMEOUT((open.wait(), rows->rowCount() == 1), 60'000);
        QCOMPARE(rows->index(0, 6).data(), "-6,5 dB");

        const QString path = open.folder.filePath("journal.csv");
        page->exportTo(path);
        QTRY_VERIFY_WITH_TIMEOUT(readFile(path).has_value(), 60'000);
        const QByteArray csv = *readFile(path);
        QVERIFY2(csv.contains("time,kind,unit,") && csv.contains(",Seen elsewhere,") &&
                     csv.contains("-6.5 dB"),
                 csv.constData());
    }

    void aLimitTakesACommaOrAPoint()
    {
        const Speaking german("de");
        for (const char* typed : {"1,25", "1.25"}) {
            LimitsDialog dialog({}, nullptr);
            QDoubleSpinBox* tolerance = dialog.findChildren<QDoubleSpinBox*>().at(1);
            tolerance->selectAll();
            QTest::keyClicks(tolerance, typed);
            QCOMPARE(tolerance->text(), "1,25 dB");
            QCOMPARE(dialog.limits().gainToleranceDb, 1.25);
            QCOMPARE(dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Cancel)->text(),
                     "Abbrechen");
        }
    }

    void theMenuKeepsTheChoiceAndSaysWhenItApplies()
    {
        const test::OpenWindow open(test::networkFile("tests/data/annex-e.json"));
        auto* menu = open.window->findChild<LanguageMenu*>();
        QVERIFY(menu->actions().front()->isChecked());
        test::OpenWindow::entryOf(*menu, {"Deutsch (model-translated)"})->trigger();
        QCOMPARE(LanguageMenu::choice(), "de");
        QVERIFY(open.says("The language changes when Signalbox is next started."));
        menu->actions().front()->trigger();
        QCOMPARE(LanguageMenu::choice(), "");
    }

    void theOptionComesBeforeTheEnvironment()
    {
        const auto signalbox = [](const QStringList& words) {
            return test::run(test::builtProgram("signalbox"), words);
        };
        const test::Finished unknown = signalbox({"--language", "it"});
        QCOMPARE(unknown.status, 2);
        QCOMPARE(unknown.err, "signalbox: The language is one of: en, de, fr, system.\n");
        QVERIFY(signalbox({"--help", "--language", "de"}).out.contains("Sprache"));
        const Speaking german("de");
        QVERIFY(signalbox({"--help"}).out.contains("Sprache"));
        QVERIFY(signalbox({"--help", "--language=en"}).out.contains("Open the demo."));
    }
};

QTEST_MAIN(LanguageWindowTest)
#include "LanguageWindowTest.moc"
