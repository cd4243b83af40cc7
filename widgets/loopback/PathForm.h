#pragma once

#include "model/loopback/Bench.h"
#include "widgets/shell/LazyRefresh.h"

#include <QWidget>

class QCheckBox;
class QComboBox;
class QFormLayout;
class QSpinBox;

namespace signalbox::widgets {

class Context;
class Label;
class PlacePicker;

/// Where the test signal goes in and comes back, and what that would do to the network.
class PathForm final : public QWidget {
    Q_OBJECT

public:
    enum class Ends { Ports, SoundCard, Files };

    explicit PathForm(Context& context);

    Ends ends() const;
    std::optional<network::BlockRef> from() const;
    std::optional<network::BlockRef> to() const;
    audio::analysis::StimulusSpec stimulus() const;
    /// Fills in the two ports, unless a test is running.
    void choose(std::optional<network::BlockRef> from, network::BlockRef to);

    /// Whether a test could start now. If not, the form says why.
    bool isReady() const { return m_ready; }
    /// Fails if the plan is no longer the one on show.
    Result<loopback::Test> makeTest();
    /// The plan is held as it is while its own connections are being made and undone.
    void setRunning(bool running);

signals:
    void changed();

private:
    void addRows();
    void followEnds();
    void listPlaces();
    void refresh();
    Result<loopback::Plan> currentPlan() const;
    void showPlan();

    Context& m_context;
    QFormLayout* m_form;
    QComboBox* m_ends;
    QComboBox* m_playback;
    QComboBox* m_capture;
    PlacePicker* m_from;
    PlacePicker* m_via;
    PlacePicker* m_to;
    QSpinBox* m_channels;
    QComboBox* m_rate;
    QComboBox* m_depth;
    QComboBox* m_tone;
    QSpinBox* m_loud;
    Label* m_steps;
    Label* m_warnings;
    QCheckBox* m_consent;
    LazyRefresh m_refresh;
    Result<loopback::Plan> m_plan;
    bool m_ready = false;
};

} // namespace signalbox::widgets
