#pragma once

#include "model/site/presets/Preset.h"
#include "widgets/history/Step.h"

#include <QCoreApplication>

namespace signalbox::widgets {

/// A recall as one step. Going either way is a recall too, of only what it changed,
/// so it has the same safe order.
class RecallStep final : public Step {
    Q_DECLARE_TR_FUNCTIONS(RecallStep)

public:
    RecallStep(network::Terminal& terminal, site::Preset before, site::Preset after);

    void refresh(const std::function<void()>& done) const override;
    QString warning(Way way) const override;
    void replay(Way way, const Done& done) const override;

private:
    network::Terminal& m_terminal;
    site::Preset m_before;
    site::Preset m_after;
};

} // namespace signalbox::widgets
