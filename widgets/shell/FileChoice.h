#pragma once

#include <QStringList>

class QWidget;

namespace signalbox::widgets {

/// Each filter ends in "(*.suffix)", and a name that is typed without a suffix takes the chosen filter's.
/// Empty where the person cancels.
QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       const QStringList& filters);

/// A name that came from a unit or a file, made fit to suggest: it must not be able to choose the folder too.
QString asFileName(QString name);

} // namespace signalbox::widgets
