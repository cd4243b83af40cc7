#include "model/standard/Language.h"

#include "model/standard/Locale.h"

#include <QCoreApplication>
#include <QDir>
#include <QPointer>
#include <QTranslator>

#include <tuple>

namespace signalbox::standard::language {
namespace {

constexpr QLatin1String sourceLanguage("en");

/// Ours and Qt's together, so that Unlocalised can hold both back on one thread.
class Translator final : public QTranslator {
public:
    Translator(const QString& code, QObject* parent) : QTranslator(parent)
    {
        // Whatever has no file stays in English.
        std::ignore = m_englishPlurals.load(":/translations/signalbox_" + sourceLanguage);
        std::ignore = m_ours.load(":/translations/signalbox_" + code);
        std::ignore = m_qt.load(":/translations/qtbase_" + code);
    }

    bool isEmpty() const override { return false; }
    bool speaks(QLocale::Language wanted) const { return QLocale(m_ours.language()).language() == wanted; }

    QString translate(const char* context, const char* source, const char* comment, int count) const override
    {
        if (!Unlocalised::holdsBackWords()) {
            for (const QTranslator* each : {&m_ours, &m_qt}) {
                if (QString words = each->translate(context, source, comment, count); !words.isNull())
                    return words;
            }
        }
        return m_englishPlurals.translate(context, source, comment, count);
    }

private:
    QTranslator m_englishPlurals;
    QTranslator m_ours;
    QTranslator m_qt;
};

QPointer<Translator> installedTranslator;

} // namespace

QStringList codes()
{
    QStringList found{sourceLanguage};
    for (const QFileInfo& file : QDir(":/translations").entryInfoList({"signalbox_*.qm"}))
        found << file.baseName().section(u'_', 1);
    found.removeDuplicates();
    return found;
}

QString nameOf(const QString& code)
{
    // Qt's name for it would be "American English".
    if (code == sourceLanguage)
        return QStringLiteral("English");
    const QString name = QLocale(code).nativeLanguageName();
    return name.left(1).toUpper() + name.mid(1);
}

QString fromEnvironment()
{
    const QString code = qEnvironmentVariable("SIGNALBOX_LANGUAGE");
    return codes().contains(code) ? code : QString();
}

QString preferredBy(const QLocale& system)
{
    // Scripts set LC_ALL=C to get English, whatever LANGUAGE lists.
    if (system.language() != QLocale::C) {
        for (const QString& name : system.uiLanguages()) {
            if (QString code = name.section(u'-', 0, 0); codes().contains(code))
                return code;
        }
    }
    return sourceLanguage;
}

QLocale localeFor(const QString& code, const QLocale& system)
{
    const QLocale british(QLocale::English, QLocale::UnitedKingdom);
    if (code.isEmpty() || code == preferredBy(system))
        // What is shown in a field has to be read back from it, and only these digits are.
        return system.zeroDigit() == u'0' ? system : british;
    return code == sourceLanguage ? british : QLocale(code);
}

void use(const QString& code)
{
    delete installedTranslator;
    installedTranslator =
        new Translator(code.isEmpty() ? preferredBy(QLocale::system()) : code, QCoreApplication::instance());
    QCoreApplication::installTranslator(installedTranslator);
}

bool lowersWordsInMidSentence()
{
    return !installedTranslator || !installedTranslator->speaks(QLocale::German);
}

} // namespace signalbox::standard::language
