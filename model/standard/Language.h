#pragma once

#include <QLocale>
#include <QStringList>

/// Which language the programs speak. The translations are resources, made from translations/.
namespace signalbox::standard::language {

/// "en", which the source is written in, and then the code of each translation.
QStringList codes();
/// In that language: "Deutsch".
QString nameOf(const QString& code);

/// The code in SIGNALBOX_LANGUAGE; empty if there is none that is known.
QString fromEnvironment();
/// The first of the user's languages that there is a translation for, or else English.
QString preferredBy(const QLocale& system);
/// How numbers and times are written by someone who has chosen that language: as the system says, unless its
/// language is another. An empty code stands for no choice.
QLocale localeFor(const QString& code, const QLocale& system);

/// Translates from now on, for as long as the application object lives. An empty code follows the system.
void use(const QString& code);

/// Whether a word may lose its capital when it no longer begins a sentence. A German noun may not.
bool lowersWordsInMidSentence();

} // namespace signalbox::standard::language
