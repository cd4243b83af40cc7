#pragma once

#include "model/loopback/Bench.h"
#include "model/loopback/Limits.h"

#include <QWidget>

class QComboBox;
class QProgressBar;
class QPushButton;

namespace signalbox::widgets {

class Context;
class Label;
class PathForm;
class ResultView;

/// The test bench: a path and its limits on the left, and the verdict with its plots on the right.
class LoopbackView final : public QWidget {
    Q_OBJECT

public:
    explicit LoopbackView(Context& context);

    const loopback::Bench& bench() const { return m_bench; }
    ResultView& results() const { return *m_results; }

    /// Fills in the form, and starts nothing.
    void choosePath(std::optional<network::BlockRef> from, network::BlockRef to);

    /// With the settings of the form. Both work in the background, and say beside the buttons how they ended.
    void writeStimulus(const QString& path);
    void analyseRecording(const QString& path);

private:
    QWidget* sidebar();
    QWidget* runBar();
    void runOrCancel();
    void finish(const loopback::TestOutcome& outcome);
    /// Cancels a test, and waits until the network is as it was.
    void windDown();
    /// Sets them, for the next start too.
    void keepLimits(const loopback::Limits& limits);
    void editLimits();
    void setLimits(const loopback::Limits& limits);
    void say(const QString& text, bool isTrouble);
    void updateControls();

    Context& m_context;
    loopback::Bench m_bench;
    loopback::Limits m_limits;
    PathForm* m_path;
    ResultView* m_results;
    QComboBox* m_presets;
    QPushButton* m_run;
    QPushButton* m_write;
    QProgressBar* m_progress;
    Label* m_status;
    bool m_readingFile = false;
};

} // namespace signalbox::widgets
