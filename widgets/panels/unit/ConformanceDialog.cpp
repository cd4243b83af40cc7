#include "widgets/panels/unit/ConformanceDialog.h"

#include "model/network/check/ConformanceCheck.h"
#include "model/network/unit/Unit.h"
#include "model/standard/JsonFile.h"
#include "widgets/controls/Note.h"
#include "widgets/controls/SteadyTable.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QDialogButtonBox>
#include <QFileDialog>
#include <QJsonDocument>
#include <QPushButton>
#include <QStandardItemModel>

namespace signalbox::widgets {

ConformanceDialog::ConformanceDialog(network::Unit& unit, QWidget* parent)
    : QDialog(parent),
      m_unit(unit),
      m_verdict(new Note),
      m_notes(new Note),
      m_findings(new QStandardItemModel(this)),
      m_table(new SteadyTable(m_findings, tr("Findings")))
{
    setWindowTitle(tr("Conformance of %1").arg(unit.name()));
    setAttribute(Qt::WA_DeleteOnClose);
    m_findings->setHorizontalHeaderLabels({tr("Finding"), tr("Subject"), tr("Clause"), tr("Detail")});
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    for (int column = 0; column + 1 < m_findings->columnCount(); ++column)
        m_table->setColumnWidth(column, (column == 1 ? 26 : 19) * theme::grid);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    m_again = buttons->addButton(tr("Check again"), QDialogButtonBox::ActionRole);
    m_save = buttons->addButton(tr("Save report…"), QDialogButtonBox::ActionRole);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(2 * theme::grid, 2 * theme::grid, 2 * theme::grid, 2 * theme::grid);
    layout->addWidget(m_verdict);
    layout->addWidget(m_notes);
    layout->addWidget(m_table, 1);
    layout->addWidget(buttons);
    resize(115 * theme::grid, 55 * theme::grid);

    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_again, &QPushButton::clicked, this, &ConformanceDialog::start);
    connect(m_save, &QPushButton::clicked, this, &ConformanceDialog::chooseFile);
    connect(&unit, &QObject::destroyed, this, [this] {
        m_check.reset();
        setEnabled(false);
        close();
    });
    start();
}

ConformanceDialog::~ConformanceDialog() = default;

void ConformanceDialog::start()
{
    m_check = std::make_unique<network::ConformanceCheck>(m_unit);
    connect(m_check.get(), &network::ConformanceCheck::finished, this, &ConformanceDialog::showReport);
    m_findings->setRowCount(0);
    m_table->setEmptyText({});
    m_verdict->say(Note::Kind::Pending,
                   tr("Reading the unit and listening to its pages. Nothing is changed."));
    m_notes->clear();
    m_again->setEnabled(false);
    m_save->setEnabled(false);
}

void ConformanceDialog::showReport()
{
    const network::ConformanceReport& report = m_check->report();
    for (const network::Finding& finding : report.findings.listed()) {
        QList<QStandardItem*> row;
        for (const QString& text : {finding.kindInWords(), finding.subject, finding.clause, finding.text}) {
            row << new QStandardItem(text);
            row.last()->setToolTip(plainToolTip(text));
        }
        m_findings->appendRow(row);
    }
    m_table->setEmptyText(report.isClean() ? tr("Nothing was found that departs from the standards.")
                                           : QString());
    m_verdict->say(report.isClean()           ? Note::Kind::Good
                   : report.failure.isEmpty() ? Note::Kind::Warning
                                              : Note::Kind::Failure,
                   report.summary());
    m_notes->say(Note::Kind::Info, report.notes.join(' '));
    m_again->setEnabled(true);
    m_save->setEnabled(report.failure.isEmpty());
}

void ConformanceDialog::chooseFile()
{
    auto* chooser = new QFileDialog(this, tr("Save report"), "conformance.json", tr("JSON files (*.json)"));
    chooser->setAttribute(Qt::WA_DeleteOnClose);
    chooser->setAcceptMode(QFileDialog::AcceptSave);
    chooser->setDefaultSuffix("json");
    connect(chooser, &QFileDialog::fileSelected, this,
            [this, json = QJsonDocument(m_check->toJson()).toJson()](const QString& path) {
                if (const auto saved = standard::writeFile(path, json); !saved)
                    m_notes->say(Note::Kind::Failure, saved.error());
            });
    chooser->open();
}

} // namespace signalbox::widgets
