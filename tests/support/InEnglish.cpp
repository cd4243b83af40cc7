#include "model/standard/Language.h"

#include <QCoreApplication>

namespace {

/// Every test, and each program that it runs, starts in English and with no locale,
/// whatever the machine's are.
void startInEnglish()
{
    qputenv("SIGNALBOX_LANGUAGE", "en");
    signalbox::standard::language::use("en");
    QLocale::setDefault(QLocale::c());
}

} // namespace

Q_COREAPP_STARTUP_FUNCTION(startInEnglish)
