#include "widgets/loopback/LoopbackView.h"

#include "model/loopback/Background.h"
#include "model/loopback/Files.h"
#include "model/network/Rig.h"
#include "widgets/access/Announce.h"
#include "widgets/loopback/LimitsDialog.h"
#include "widgets/loopback/PathForm.h"
#include "widgets/loopback/PlacePicker.h"
#include "widgets/loopback/ResultView.h"
#include "widgets/loopback/SignalDesk.h"
#include "widgets/shell/Context.h"
#include "widgets/shell/FileChoice.h"
#include "widgets/theme/Label.h"

#include <QBoxLayout>
#include <QDir>
#include <QEventLoop>
#include <QFileDialog>
#include <QJsonDocument>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>
#include <QSettings>
#include <QShortcut>

#include <algorithm>

namespace signalbox::widgets {
namespace {

constexpr const char* loopbackLimitsKey = "loopback/limits";

} // namespace

LoopbackView::LoopbackView(Context& context)
    : m_context(context),
      m_bench(context.clock(), &context.terminal()),
      m_path(new PathForm(context)),
      m_results(new ResultView),
      m_presets(new QComboBox),
      m_run(new QPushButton),
      m_write(new QPushButton(tr("Write the stimulus…"))),
      m_progress(new QProgressBar),
      m_status(new Label)
{
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(sidebar());
    row->addWidget(m_results, 1);

    connect(m_path, &PathForm::changed, this, &LoopbackView::updateControls);
    connect(&m_bench, &loopback::Bench::progressed, this, &LoopbackView::updateControls);
    connect(&m_bench, &loopback::Bench::finished, this, &LoopbackView::finish);
    connect(m_results, &ResultView::noticed, &context, &Context::noticed);
    connect(&context, &Context::closing, this, &LoopbackView::windDown);
    auto* escape =
        new QShortcut(Qt::Key_Escape, m_run, m_run, [this] { m_bench.cancel(); }, Qt::WidgetShortcut);
    escape->setAutoRepeat(false);

    const QJsonObject kept =
        QJsonDocument::fromJson(QSettings().value(loopbackLimitsKey).toByteArray()).object();
    setLimits(loopback::Limits::fromJson(kept).value_or(loopback::Limits()));
    updateControls();
}

QWidget* LoopbackView::sidebar()
{
    m_presets->setAccessibleName(tr("Limits"));
    m_presets->setPlaceholderText(tr("Your own"));
    letShrink(*m_presets);
    for (const loopback::LimitPreset& preset : loopback::limitPresets())
        m_presets->addItem(preset.translatedLabel());
    auto* edit = new QPushButton(tr("Edit…"));
    edit->setAccessibleName(tr("Edit the limits"));
    connect(m_presets, &QComboBox::activated, this, [this](int index) {
        keepLimits(loopback::limitPresets()[static_cast<std::size_t>(index)].limits);
    });
    connect(edit, &QPushButton::clicked, this, &LoopbackView::editLimits);
    auto* limits = new QHBoxLayout;
    limits->addWidget(m_presets, 1);
    limits->addWidget(edit);

    auto* content = new QWidget;
    auto* column = new QVBoxLayout(content);
    column->setContentsMargins(2 * theme::grid, 2 * theme::grid, 2 * theme::grid, theme::grid);
    column->addWidget(new Label(tr("Path"), theme::Font::Heading));
    column->addWidget(m_path);
    column->addWidget(runBar());
    column->addSpacing(theme::grid);
    column->addWidget(new Label(tr("Limits"), theme::Font::Heading));
    column->addLayout(limits);
    if (network::AudioRig* rig = m_context.rig() ? m_context.rig()->audio() : nullptr) {
        auto* desk = new SignalDesk(m_context, *rig);
        connect(m_path, &PathForm::changed, desk, [this, desk] {
            const bool hasPorts = m_path->ends() != PathForm::Ends::Files && !m_bench.isRunning();
            desk->aimAt(hasPorts ? m_path->from() : std::nullopt, hasPorts ? m_path->to() : std::nullopt);
        });
        column->addSpacing(theme::grid);
        column->addWidget(desk);
    }
    column->addStretch();

    auto* scroller = new QScrollArea;
    scroller->setWidget(content);
    scroller->setWidgetResizable(true);
    scroller->setFrameShape(QFrame::NoFrame);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setFixedWidth(45 * theme::grid);
    content->setBackgroundRole(QPalette::Base);
    return scroller;
}

QWidget* LoopbackView::runBar()
{
    m_run->setObjectName("run");
    m_run->setDefault(true);
    m_progress->setAccessibleName(tr("Progress"));
    m_progress->setTextVisible(false);
    m_progress->setFixedHeight(theme::grid / 2);
    m_status->setObjectName("status");
    m_status->setWordWrap(true);
    m_status->hide();
    connect(m_run, &QPushButton::clicked, this, &LoopbackView::runOrCancel);
    connect(m_write, &QPushButton::clicked, this, [this] {
        const QString path =
            askWhereToSave(this, tr("Write the stimulus"), tr("stimulus.wav"), {tr("WAV files (*.wav)")});
        if (!path.isEmpty())
            writeStimulus(path);
    });

    auto* bar = new QWidget;
    auto* column = new QVBoxLayout(bar);
    column->setContentsMargins({});
    for (QWidget* part : std::initializer_list<QWidget*>{m_write, m_run, m_progress, m_status})
        column->addWidget(part);
    return bar;
}

void LoopbackView::choosePath(std::optional<network::BlockRef> from, network::BlockRef to)
{
    m_path->choose(from, to);
}

void LoopbackView::runOrCancel()
{
    if (m_bench.isRunning())
        return m_bench.cancel();
    say({}, false);
    if (m_path->ends() == PathForm::Ends::Files) {
        const QString path = QFileDialog::getOpenFileName(
            this, tr("Analyse a recording"), {},
            tr("Sound files (*.wav *.flac *.aif *.aiff *.w64 *.caf);;All files (*)"));
        if (!path.isEmpty())
            analyseRecording(path);
        return;
    }
    auto test = m_path->makeTest();
    const auto started = test ? m_bench.start(std::move(*test)) : failure(test.error());
    if (started)
        m_path->setRunning(true);
    else
        say(started.error(), true);
}

void LoopbackView::finish(const loopback::TestOutcome& outcome)
{
    QStringList sentences = outcome.notRestored;
    if (outcome.run)
        m_results->addRun(*outcome.run);
    else
        sentences.prepend(outcome.run.error());
    const bool isTrouble = !outcome.notRestored.isEmpty() || (!outcome.run && !outcome.cancelled);
    say(sentences.join(u'\n'), isTrouble);
    if (isTrouble)
        emit m_context.noticed(sentences.join(u' '), true);
    m_path->setRunning(false);
}

void LoopbackView::windDown()
{
    if (!m_bench.isRunning())
        return;
    QEventLoop waiting;
    connect(&m_bench, &loopback::Bench::finished, &waiting, &QEventLoop::quit);
    m_bench.cancel();
    waiting.exec(QEventLoop::ExcludeUserInputEvents);
}

void LoopbackView::writeStimulus(const QString& path)
{
    loopback::inBackground(
        this, [spec = m_path->stimulus(), path] { return loopback::writeStimulus(spec, path); },
        [this, path](const Result<void>& written) {
            say(written ? tr("Wrote %1").arg(QDir::toNativeSeparators(path)) : written.error(), !written);
        });
}

void LoopbackView::analyseRecording(const QString& path)
{
    m_readingFile = true;
    say(tr("Analysing"), false);
    updateControls();
    loopback::inBackground(
        this, [spec = m_path->stimulus(), path] { return loopback::analyseRecording(spec, path); },
        [this](const Result<loopback::Run>& run) {
            m_readingFile = false;
            finish({run});
        });
}

void LoopbackView::keepLimits(const loopback::Limits& limits)
{
    setLimits(limits);
    QSettings().setValue(loopbackLimitsKey, QJsonDocument(m_limits.toJson()).toJson(QJsonDocument::Compact));
}

void LoopbackView::editLimits()
{
    auto* dialog = new LimitsDialog(m_limits, this);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    connect(dialog, &QDialog::accepted, this, [this, dialog] { keepLimits(dialog->limits()); });
    dialog->open();
}

void LoopbackView::setLimits(const loopback::Limits& limits)
{
    m_limits = limits;
    const auto presets = loopback::limitPresets();
    const auto preset = std::ranges::find(presets, limits, &loopback::LimitPreset::limits);
    m_presets->setCurrentIndex(preset == presets.end() ? -1 : static_cast<int>(preset - presets.begin()));
    m_results->setLimits(limits);
}

void LoopbackView::say(const QString& text, bool isTrouble)
{
    if (!m_bench.isRunning())
        announce(*this, text);
    m_status->setText(text);
    m_status->setTone(isTrouble ? theme::Token::Failure : theme::Token::Muted);
    m_status->setVisible(!text.isEmpty());
}

void LoopbackView::updateControls()
{
    const bool files = m_path->ends() == PathForm::Ends::Files;
    const bool running = m_bench.isRunning();
    m_run->setText(running ? tr("Cancel") : files ? tr("Analyse a recording…") : tr("Run"));
    m_run->setDefault(!running);
    m_run->setEnabled(running || (m_path->isReady() && !m_readingFile));
    m_write->setVisible(files);
    m_progress->setVisible(running);
    m_progress->setValue(static_cast<int>(100 * m_bench.progress()));
    if (running)
        say(m_bench.activity(), false);
}

} // namespace signalbox::widgets
