#include "widgets/shell/CsvFiles.h"

#include <QCoreApplication>
#include <QFileDialog>

namespace signalbox::widgets {
namespace {

struct CsvFileText {
    Q_DECLARE_TR_FUNCTIONS(CsvFileText)
};

QFileDialog* csvDialog(QWidget& parent, const QString& title,
                       const std::function<void(const QString&)>& chosen)
{
    auto* dialog = new QFileDialog(&parent, title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setNameFilters({CsvFileText::tr("Tables (*.csv *.tsv *.txt)"), CsvFileText::tr("All files (*)")});
    QObject::connect(dialog, &QFileDialog::fileSelected, &parent, chosen);
    return dialog;
}

} // namespace

void chooseCsvToOpen(QWidget& parent, const QString& title, const std::function<void(const QString&)>& chosen)
{
    QFileDialog* dialog = csvDialog(parent, title, chosen);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->open();
}

void chooseCsvToSave(QWidget& parent, const QString& title, const QString& suggestion,
                     const std::function<void(const QString&)>& chosen)
{
    QFileDialog* dialog = csvDialog(parent, title, chosen);
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix("csv");
    dialog->selectFile(suggestion + ".csv");
    dialog->open();
}

} // namespace signalbox::widgets
