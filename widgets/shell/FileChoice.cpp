#include "widgets/shell/FileChoice.h"

#include <QFileDialog>
#include <QRegularExpression>

namespace signalbox::widgets {

QString askWhereToSave(QWidget* parent, const QString& title, const QString& suggestion,
                       const QStringList& filters)
{
    QFileDialog dialog(parent, title, suggestion);
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    const auto useSuffixOf = [&dialog](const QString& filter) {
        dialog.setDefaultSuffix(filter.section("*.", -1).chopped(1));
    };
    useSuffixOf(filters.front());
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, useSuffixOf);
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

QString asFileName(QString name)
{
    return name.replace(QRegularExpression(R"([^\w -])", QRegularExpression::UseUnicodePropertiesOption),
                        "-");
}

} // namespace signalbox::widgets
