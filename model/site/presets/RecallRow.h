#pragma once

#include "model/site/presets/Comparison.h"

namespace signalbox::site {

/// One difference, and what a recall has made of it.
struct RecallRow {
    Q_DECLARE_TR_FUNCTIONS(RecallRow)

public:
    enum class State { Waiting, Done, Adjusted, Failed, Unknown, NotSent };

    Difference difference;
    QString liveBefore; ///< In words, as it was when the recall began.
    State state = State::Waiting;
    QString reason;

    QString resultText() const;
};

enum class Moment { BeforeRecall, AfterRecall };

/// The units of a preset that holds only what these rows may have changed, as it was at that moment.
std::vector<Preset::Unit> touchedBy(const std::vector<RecallRow>& rows, const network::Terminal& terminal,
                                    Moment moment);

} // namespace signalbox::site
