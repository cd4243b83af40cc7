#include "model/loopback/Plan.h"
#include "model/loopback/report/Report.h"
#include "model/network/check/ConformanceCheck.h"
#include "model/site/names/PortNames.h"
#include "model/site/presets/Preset.h"
#include "model/standard/JsonFile.h"
#include "model/standard/Locale.h"
#include "model/standard/codec/AudioFormat.h"
#include "model/standard/objects/Catalogue.h"
#include "model/standard/objects/ValueText.h"
#include "tests/languages/Speaking.h"
#include "tests/support/Paths.h"
#include "tests/support/Process.h"
#include "tests/support/TestNetwork.h"

#include <QJsonDocument>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

#include <future>

using namespace signalbox;
using namespace signalbox::standard;
using test::Speaking;

namespace {

loopback::Report failedReport()
{
    loopback::Run run{"A to B",
                      QDateTime::fromSecsSinceEpoch(0),
                      loopback::Timing::Exact,
                      {{.channels = 1, .rate = 44100}, 44100}};
    run.measurement.channels.emplace_back(audio::analysis::ChannelMeasurement{
        .source = 0, .gainDb = -0.75, .thdnDb = -120, .response = {{20.5, 0.25}, {20000, 0}}});
    return {run};
}

/// Every kind of file that is made from a plant for a program to read.
QMap<QString, QByteArray> filesInPresentLanguage()
{
    test::TestNetwork network(test::networkFile("tests/data/annex-e.json"), {.monitor = false},
                              reference::AudioMode::None);
    network::Terminal& terminal = *network.terminal;
    network::Unit& desk = network.unit("Annex E.1");
    const network::ConformanceCheck check(desk, Duration(0));
    network.clock.advanceUntil([&] { return check.isFinished(); });

    // Ports differ from run to run, so addresses are left out.
    const auto portless = [](const QJsonObject& json) {
        return QString(QJsonDocument(json).toJson()).remove(QRegularExpression(":\\d{4,5}")).toUtf8();
    };
    QJsonObject texts;
    for (const auto& [key, value] : desk.objects()) {
        if (key.def && key.def->syntax->form == Form::Text)
            texts[key.toString()] = toJson(key.def, value);
    }
    const auto plan = loopback::planRoute(
        terminal, {{desk.id(), {1}}, {desk.id(), {5}}, network::InputRef{desk.id(), {{3}, 1}}});
    return {{"texts that a unit holds", portless(texts)},
            {"preset", portless(site::Preset::capture(terminal, {desk.id()})->toJson())},
            {"port names", site::PortNames::toCsv(terminal)},
            {"conformance", portless(check.toJson())},
            {"loopback path", plan.value().untranslatedPath.toUtf8()},
            {"loopback CSV", failedReport().toCsv()},
            {"loopback JSON", portless(failedReport().toJson(loopback::Report::Curves::With))}};
}

} // namespace

class LanguageTest : public QObject {
    Q_OBJECT

private slots:
    void theSystemChoosesUnlessSomebodyHas()
    {
        QCOMPARE(language::codes(), (QStringList{"en", "de", "fr"}));
        QCOMPARE(language::nameOf("fr"), "Français");
        QCOMPARE(language::preferredBy(QLocale("de_CH")), "de");
        QCOMPARE(language::preferredBy(QLocale("fr_CA")), "fr");
        QCOMPARE(language::preferredBy(QLocale("it_IT")), "en");
        QCOMPARE(language::preferredBy(QLocale::c()), "en");

        QCOMPARE(language::localeFor({}, QLocale("it_IT")).name(), "it_IT");
        QCOMPARE(language::localeFor("de", QLocale("de_CH")).name(), "de_CH");
        QCOMPARE(language::localeFor("de", QLocale("en_US")).name(), "de_DE");
        QCOMPARE(language::localeFor("en", QLocale("fr_FR")).name(), "en_GB");
        QCOMPARE(language::localeFor({}, QLocale("ar_EG")).zeroDigit(), "0");
    }

    void numbersAndTimesFollowTheLocale()
    {
        const QDateTime time(QDate(2031, 2, 3), QTime(16, 5, 9, 20));
        QCOMPARE(localDateTime(time, TimeDetail::Seconds), "2031-02-03 16:05:09");
        QCOMPARE(localTime(time, TimeDetail::Minutes), "16:05");
        const Speaking german("de");
        QCOMPARE(localNumber(-16100.25, 1), "-16100,3");
        QCOMPARE(localNumber(0.1 + 0.2), "0,3");
        QCOMPARE(localDateTime(time, TimeDetail::Milliseconds), "03.02.2031 16:05:09,020");
        QCOMPARE(localMoment(time, time.addSecs(60)), "16:05:09");
        QCOMPARE(localMoment(time, time.addDays(1)), "03.02.2031 16:05");
        QLocale::setDefault(QLocale("en_US"));
        QCOMPARE(localDateTime(time, TimeDetail::Seconds).simplified(), "2/3/2031 4:05:09 PM");
    }

    void theModelSpeaksGerman()
    {
        const Speaking german("de");
        QCOMPARE(labelOf(obj::aLimiterThreshold), "Schwelle");
        QCOMPARE(displayLevel({-650}), "-6,5 dB");
        QVERIFY(formatName(*snmp::Oid::parse(u"1.0.62379.2.2.1.3.2.2.16.44100")).contains("44,1 kHz"));
        QVERIFY2(parseLevel("loud").error().contains("Pegel"), qPrintable(parseLevel("loud").error()));
        const QString finding = failedReport().verdict().findings.join(' ');
        QVERIFY2(finding.contains("-0,75 dB") && finding.contains("±0,5 dB") && !finding.contains("limit"),
                 qPrintable(finding));
    }

    void unlocalisedHoldsForItsOwnThreadAndScope()
    {
        const Speaking german("de");
        const auto words = [] { return nameOf(Privilege::Maintenance) + ' ' + displayLevel({-650}); };
        {
            const Unlocalised outer;
            const Unlocalised inner(Unlocalised::Extent::Numbers);
            QCOMPARE(words(), "Maintenance -6.5 dB");
            QCOMPARE(failedReport().run.conditions(), "1 channel, 44.1 kHz, 24 bits, 997 Hz at -18 dBFS");
            QCOMPARE(std::async(std::launch::async, words).get(), "Wartung -6,5 dB");
        }
        QCOMPARE(words(), "Wartung -6,5 dB");
        const Unlocalised numbers(Unlocalised::Extent::Numbers);
        QCOMPARE(words(), "Wartung -6.5 dB");
    }

    /// A translation that gave two choices one word, or changed a unit's symbol,
    /// would have the wrong value sent.
    void whatIsShownOrTypedIsReadBackInEveryLanguage()
    {
        for (const QString& code : language::codes()) {
            const Speaking speaking(code);
            for (const ObjectDef* def : catalogue()) {
                if (!def->write || !def->syntax->isNumeric())
                    continue;
                std::vector<std::int64_t> numbers{def->syntax->minimum, def->syntax->maximum,
                                                  std::clamp<std::int64_t>(12550, 0, def->syntax->maximum)};
                for (const Enumerator& enumerator : def->syntax->enumerators) {
                    numbers.push_back(enumerator.value);
                    QCOMPARE(parseValue(*def, enumerator.label)->number(), enumerator.value);
                }
                for (const std::int64_t number : numbers) {
                    // Nobody can tell whether the three decimals of "2,147 V" are thousands.
                    if (def->measure == Measure::Millivolts && number % 10 != 0)
                        continue;
                    const snmp::Value value(number);
                    for (const QString& text : {displayValue(def, value), typedValue(def, value)})
                        QVERIFY2(parseValue(*def, text) == value,
                                 qPrintable(code + ' ' + def->name + ' ' + text));
                }
            }
        }
    }

    void filesAreTheSameInEveryLanguage()
    {
        const auto english = filesInPresentLanguage();
        QVERIFY(english["loopback path"].contains("Mixer 3, input 1"));
        QVERIFY(english["conformance"].contains("Status pages were not asked for."));
        QVERIFY(english["loopback CSV"].contains("\"Gain\",1,,-0.75,"));
        for (const char* code : {"de", "fr"}) {
            const Speaking speaking(code);
            const auto files = filesInPresentLanguage();
            for (const QString& kind : english.keys())
                QCOMPARE(files[kind], english[kind]);
        }
    }

    void theCommandLineTranslatesSentencesOnly()
    {
        test::Server server(test::builtProgram("signalboxctl"),
                            {"serve", test::sourcePath("tests/data/annex-e.json"), "--port", "0", "--json"});
        const QString unit =
            QJsonDocument::fromJson(server.awaitOutput("\n").toUtf8())["units"][0]["address"].toString();
        const auto said = [](const QStringList& words) {
            const test::Finished finished = test::signalboxctl(words);
            return QString::number(finished.status) + ' ' + finished.out + finished.err;
        };
        const QList<QStringList> forScripts{{"set", unit, "aMixerInputLevel.3.1=-6.5dB",
                                             "aMixerInputLevel.3.2=off", "-c", "operator", "-t", "10"},
                                            {"get", unit, "aPortDirection", "aMixerInputLevel", "-t", "10"},
                                            {"check", unit, "--no-pages", "--json", "-t", "10"},
                                            {"set", unit, "aMixerInputLevel.3.1=loud", "--json"},
                                            {"decode", "format", "1.0.62379.2.2.1.3.2.2.16.44100", "--json"}};
        QStringList english;
        for (const QStringList& words : forScripts)
            english << said(words);
        QCOMPARE(english[0], "0 aMixerInputLevel.3.1 = -6.5dB\naMixerInputLevel.3.2 = off\n");
        QVERIFY2(english[2].startsWith("0 {"), qPrintable(english[2]));

        const Speaking german("de");
        for (qsizetype index = 0; index < forScripts.size(); ++index)
            QCOMPARE(said(forScripts[index]), english[index]);
        QVERIFY(said({"set", unit, "aMixerInputLevel.3.1=loud"}).contains("Pegel"));
        QVERIFY(said({"decode", "format", "1.0.62379.2.2.1.3.2.2.16.44100"}).contains("44.1 kHz"));
        const QString help = said({"analyse", "--help"});
        QVERIFY2(help.contains("Optionen") && !help.contains("sound file"), qPrintable(help));
        QVERIFY(!said({"analyse"}).contains("required"));
    }

    void theCommandLineFollowsTheSystem()
    {
#if !defined(Q_OS_UNIX) || defined(Q_OS_DARWIN)
        QSKIP("Only here does the environment give the system's language.");
#endif
        const auto helpUnder = [](const QStringList& settings) {
            return test::run("env", QStringList{"SIGNALBOX_LANGUAGE=", "LANGUAGE="} + settings +
                                        QStringList{test::builtProgram("signalboxctl"), "--help"})
                .out;
        };
        QVERIFY(helpUnder({"LC_ALL=de_AT.UTF-8"}).contains("Optionen"));
        QVERIFY(helpUnder({"LC_ALL=it_IT.UTF-8", "LANGUAGE=it:de"}).contains("Optionen"));
        QVERIFY(helpUnder({"LC_ALL=C", "LANGUAGE=de"}).contains("Read objects"));
        QVERIFY(helpUnder({"LC_ALL=de_AT.UTF-8", "SIGNALBOX_LANGUAGE=en"}).contains("Read objects"));
    }

    void theCheckFindsEachKindOfFault()
    {
#ifdef Q_OS_WIN
        QSKIP("The check runs a shell script.");
#endif
        const QTemporaryDir folder;
        const auto message = [](const char* source, const char* translation) {
            return QStringLiteral("<message><source>%1</source><translation%2</translation></message>")
                .arg(source, translation);
        };
        const QString file = "<TS version='2.1' language='de_DE'><context><name>ValueWords</name>" +
                             message("%1 s", ">%1 Sek.") + message("%1 dB", ">%2 dB") + message("Off", ">") +
                             message("Unknown", " type='unfinished'>Unbekannt") + message("Gone", ">Weg") +
                             "</context></TS>";
        QVERIFY(writeFile(folder.filePath("signalbox_de.ts"), file.toUtf8()));
        const test::Finished checked = test::run(test::sourcePath("translations/check"), {folder.path()});
        QCOMPARE(checked.status, 1);
        for (const char* fault :
             {"is not marked as model-translated", "ValueWords: '%1 dB' differs in its placeholders",
              "ValueWords: 'Off' is not translated", "ValueWords: 'Unknown' is marked as unfinished",
              "ValueWords: 'Gone' is no longer in the source", "ValueWords: '%1 ms' is missing"})
            QVERIFY2(checked.out.contains(fault), fault);
        QVERIFY(!checked.out.contains("ValueWords: '%1 s'"));
    }
};

QTEST_GUILESS_MAIN(LanguageTest)
#include "LanguageTest.moc"
