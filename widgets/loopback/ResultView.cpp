#include "widgets/loopback/ResultView.h"

#include "model/loopback/adapters/ReportFile.h"
#include "model/standard/Locale.h"
#include "widgets/access/Announce.h"
#include "widgets/loopback/ChartView.h"
#include "widgets/loopback/PlacePicker.h"
#include "widgets/shell/FileChoice.h"
#include "widgets/theme/Icons.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QDir>
#include <QEvent>
#include <QFileDialog>
#include <QGridLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollBar>
#include <QTabBar>
#include <QTableWidget>

#include <algorithm>

namespace signalbox::widgets {
namespace {

using theme::Font;
using theme::Token;

/// The entries of the comparison box. The earlier runs follow these.
enum Comparison { SamePath, Nothing, SavedReport, FirstEarlierRun };

constexpr std::size_t mostEarlierRuns = 20;
constexpr qsizetype mostSentences = 6;

QString clockTimeOf(const loopback::Run& run)
{
    return standard::localMoment(run.time, QDateTime::currentDateTime());
}

void showSentences(Label& label, const QStringList& sentences)
{
    QStringList lines = sentences.mid(0, mostSentences);
    if (sentences.size() > mostSentences)
        lines.back() =
            ResultView::tr("%1 more, which the report lists").arg(sentences.size() - mostSentences + 1);
    label.setText(lines.join(u'\n'));
    label.setVisible(!lines.isEmpty());
}

QTableWidgetItem* readingItem(const loopback::Reading& reading)
{
    auto* item = new QTableWidgetItem(reading.text);
    item->setFont(theme::font(Font::Figures));
    if (reading.standing == loopback::Standing::Fail) {
        item->setIcon(theme::icon("states/failure", Token::Failure));
        item->setForeground(theme::colour(Token::Failure));
        item->setData(Qt::AccessibleDescriptionRole, ResultView::tr("Fails"));
    }
    return item;
}

} // namespace

ResultView::ResultView()
    : m_verdict(new Label({}, Font::Title)),
      m_path(new Label({}, Font::Heading)),
      m_conditions(new Label({}, Font::Small, Token::Muted)),
      m_findings(new Label({}, Font::Heading, Token::Failure)),
      m_notes(new Label({}, Font::Body, Token::Muted)),
      m_compare(new QComboBox),
      m_save(new QPushButton(tr("Save report…"))),
      m_table(new QTableWidget),
      m_tabs(new QTabBar),
      m_legend(new QWidget),
      m_readout(new Label({}, Font::Small))
{
    m_findings->setObjectName("findings");
    m_verdict->setObjectName("verdict");
    m_findings->setWordWrap(true);
    m_notes->setWordWrap(true);
    m_table->setAccessibleName(tr("Readings"));
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setSelectionMode(QAbstractItemView::NoSelection);
    m_table->setTabKeyNavigation(false);
    m_table->setShowGrid(false);
    m_table->setWordWrap(false);
    m_table->verticalHeader()->hide();
    m_table->verticalHeader()->setDefaultSectionSize(13 * theme::grid / 4);
    m_table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    m_table->horizontalHeader()->setStretchLastSection(true);

    auto* body = new QHBoxLayout;
    body->addWidget(m_table);
    body->addWidget(plots(), 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(2 * theme::grid, 2 * theme::grid, theme::grid, theme::grid);
    column->addWidget(heading());
    column->addWidget(m_findings);
    column->addWidget(m_notes);
    column->addLayout(body, 1);
    present();
}

QWidget* ResultView::heading()
{
    m_compare->setAccessibleName(tr("Compare with"));
    m_compare->addItems(
        {tr("Compare with the last run"), tr("Compare with nothing"), tr("Compare with a saved report…")});
    letShrink(*m_compare);
    m_compare->setMinimumContentsLength(22);
    m_compare->setItemData(SamePath, tr("The last run of the same path, if there is one"), Qt::ToolTipRole);
    connect(m_compare, &QComboBox::activated, this, &ResultView::chooseComparison);
    connect(m_save, &QPushButton::clicked, this, &ResultView::chooseReportFile);

    auto* titles = new QVBoxLayout;
    titles->setSpacing(0);
    titles->addWidget(m_path);
    titles->addWidget(m_conditions);
    m_verdict->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    auto* strip = new QWidget;
    auto* row = new QHBoxLayout(strip);
    row->setContentsMargins(0, 0, theme::grid, 0);
    row->setSpacing(3 * theme::grid / 2);
    row->addWidget(m_verdict);
    row->addLayout(titles, 1);
    row->addWidget(m_compare);
    row->addWidget(m_save);
    return strip;
}

QWidget* ResultView::plots()
{
    m_tabs->setAccessibleName(tr("Plots"));
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    for (const QString& title : {tr("All"), tr("Response"), tr("Phase"), tr("Spectrum"), tr("Impulse")})
        m_tabs->addTab(title);
    auto* grid = new QGridLayout;
    grid->setSpacing(0);
    for (int index = 0; index < std::ssize(loopback::allChartKinds); ++index)
        grid->addWidget(m_charts.emplace_back(new ChartView), index / 2, index % 2);
    connect(m_tabs, &QTabBar::currentChanged, this, [this](int tab) {
        int number = 0;
        for (ChartView* chart : m_charts)
            chart->setVisible(++number == tab || tab == 0);
    });
    (new QHBoxLayout(m_legend))->setContentsMargins(theme::grid / 2, 0, theme::grid, 0);

    auto* area = new QWidget;
    auto* column = new QVBoxLayout(area);
    column->setContentsMargins({});
    column->setSpacing(theme::grid / 2);
    column->addWidget(m_tabs);
    column->addLayout(grid, 1);
    column->addWidget(m_legend);
    column->addWidget(m_readout);
    m_readout->setIndent(theme::grid / 2);
    for (const ChartView* chart : m_charts) {
        connect(chart, &ChartView::cursorMoved, this, [this](const QString& readout) {
            m_readout->setText(readout.isEmpty()
                                   ? tr("Click to pin a cursor, Ctrl+wheel to zoom, double-click to reset")
                                   : readout);
            m_readout->setTone(readout.isEmpty() ? Token::Muted : Token::Text);
        });
    }
    return area;
}

void ResultView::addRun(loopback::Run run)
{
    if (m_run)
        remember(std::move(*m_run));
    m_run = std::move(run);
    present();
    announce(*this, (m_verdict->text() + u'\n' + m_findings->text()).trimmed());
}

void ResultView::remember(loopback::Run run)
{
    m_compare->insertItem(FirstEarlierRun, tr("%1  %2").arg(clockTimeOf(run), run.path));
    m_earlier.push_front(std::move(run));
    if (m_earlier.size() > mostEarlierRuns && m_compare->currentIndex() != m_compare->count() - 1) {
        m_earlier.pop_back();
        m_compare->removeItem(m_compare->count() - 1);
    }
}

void ResultView::setLimits(const loopback::Limits& limits)
{
    m_limits = limits;
    present();
}

const loopback::Run* ResultView::earlier() const
{
    if (const int chosen = m_compare->currentIndex(); chosen != SamePath)
        return chosen < FirstEarlierRun ? nullptr
                                        : &m_earlier.at(static_cast<std::size_t>(chosen - FirstEarlierRun));
    const auto same =
        m_run ? std::ranges::find(m_earlier, m_run->path, &loopback::Run::path) : m_earlier.end();
    return same == m_earlier.end() ? nullptr : &*same;
}

std::optional<loopback::Report> ResultView::report() const
{
    if (!m_run)
        return std::nullopt;
    return loopback::Report{*m_run, m_limits, earlier() ? std::optional(*earlier()) : std::nullopt};
}

Result<void> ResultView::compareWith(const QString& path)
{
    return loopback::loadRun(path).map([this](const loopback::Run& run) {
        remember(run);
        m_compare->setCurrentIndex(FirstEarlierRun);
        present();
    });
}

void ResultView::chooseComparison(int index)
{
    if (index == SavedReport) {
        m_compare->setCurrentIndex(Nothing);
        const QString path =
            QFileDialog::getOpenFileName(this, tr("Compare with a report"), {}, tr("JSON reports (*.json)"));
        if (const auto loaded = path.isEmpty() ? Result<void>() : compareWith(path); !loaded)
            emit noticed(loaded.error(), true);
    }
    present();
}

void ResultView::chooseReportFile()
{
    const loopback::Report shown = *report();
    const QString path =
        askWhereToSave(this, tr("Save the report"),
                       tr("loopback-%1").arg(shown.run.time.toLocalTime().toString(u"yyyyMMdd-HHmmss")),
                       {tr("PDF, to print (*.pdf)"), tr("CSV, for a spreadsheet (*.csv)"),
                        tr("JSON, to compare with later (*.json)")});
    if (path.isEmpty())
        return;
    const auto saved = loopback::saveReport(shown, path);
    emit noticed(saved ? tr("Saved %1").arg(QDir::toNativeSeparators(path)) : saved.error(), !saved);
}

void ResultView::present()
{
    const loopback::Run* run = m_run ? &*m_run : nullptr;
    const loopback::Verdict verdict = run ? loopback::judge(*run, m_limits, earlier()) : loopback::Verdict();
    presentVerdict(verdict);
    presentTable(verdict);
    for (std::size_t index = 0; index < m_charts.size(); ++index)
        m_charts[index]->setChart(
            loopback::chartOf(loopback::allChartKinds.at(index), run, m_limits, earlier()));
    presentLegend();
    m_save->setEnabled(run != nullptr);
}

void ResultView::presentVerdict(const loopback::Verdict& verdict)
{
    m_verdict->setVisible(m_run.has_value());
    m_verdict->setText(verdict.passed() ? tr("PASS") : tr("FAIL"));
    m_verdict->setTone(verdict.passed() ? Token::Good : Token::Failure);
    m_path->setText(m_run ? m_run->path : tr("Nothing has been measured yet"));
    m_conditions->setText(m_run ? tr("Measured at %1: %2").arg(clockTimeOf(*m_run), m_run->conditions())
                                : tr("Choose a path and press Run. The verdict takes about ten seconds."));
    showSentences(*m_findings, verdict.findings);
    showSentences(*m_notes, verdict.notes);
}

void ResultView::presentTable(const loopback::Verdict& verdict)
{
    const int channels = verdict.rows.empty() ? 0 : m_run->channelCount();
    QStringList titles{tr("Measure")};
    for (int index = 0; index < channels; ++index)
        titles << loopback::channelTitle(index, channels);
    titles << tr("Limit");
    m_table->setRowCount(0);
    m_table->setColumnCount(channels + 2);
    m_table->setHorizontalHeaderLabels(titles);
    for (const loopback::MeasureRow& row : verdict.rows) {
        if (std::ranges::all_of(row.readings, &QString::isEmpty, &loopback::Reading::text))
            continue;
        const int line = m_table->rowCount();
        m_table->insertRow(line);
        int column = 0;
        m_table->setItem(line, column++, new QTableWidgetItem(row.name));
        for (const loopback::Reading& reading : row.readings)
            m_table->setItem(line, column++, readingItem(reading));
        m_table->setItem(line, column, new QTableWidgetItem(row.limit));
        m_table->item(line, column)->setForeground(theme::colour(Token::Muted));
    }
    m_table->horizontalHeader()->setStretchLastSection(false);
    m_table->resizeColumnsToContents();
    for (int column = 0; column <= channels; ++column)
        m_table->setColumnWidth(column, m_table->columnWidth(column) + theme::grid);
    const int wanted =
        m_table->horizontalHeader()->length() + m_table->verticalScrollBar()->sizeHint().width() + 4;
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->setFixedWidth(std::min(wanted, 72 * theme::grid));
    m_table->setVisible(channels > 0);
}

void ResultView::presentLegend()
{
    qDeleteAll(m_legend->findChildren<QWidget*>());
    auto* row = static_cast<QHBoxLayout*>(m_legend->layout());
    const auto add = [&](const QString& text, const QColor& tone) {
        auto* entry = new QLabel(text);
        entry->setTextFormat(Qt::PlainText);
        entry->setFont(theme::font(Font::Small));
        QPalette palette = entry->palette();
        palette.setColor(QPalette::WindowText, tone);
        entry->setPalette(palette);
        row->addWidget(entry);
    };
    for (const loopback::Trace& trace : m_charts.front()->chart().traces) {
        if (!trace.earlier && trace.channel < 4)
            add(traceSymbol(trace.channel) + u' ' + trace.name, traceColour(trace.channel));
    }
    if (earlier())
        add(tr("··· Earlier, %1").arg(clockTimeOf(*earlier())), theme::colour(Token::Muted));
    add(tr("- - Limit"), theme::colour(Token::Failure));
    row->addWidget(new QWidget, 1);
}

void ResultView::changeEvent(QEvent* event)
{
    if (event->type() == QEvent::PaletteChange)
        QMetaObject::invokeMethod(this, &ResultView::present, Qt::QueuedConnection);
    QWidget::changeEvent(event);
}

} // namespace signalbox::widgets
