#pragma once

#include "model/network/alarms/SilenceWatch.h"
#include "widgets/alarms/SetupPage.h"

namespace signalbox::widgets {

/// The ports that have no silence alarm of their own, and the terminal's watch on each.
class SilenceWatchPage final : public SetupPage {
    Q_OBJECT

public:
    explicit SilenceWatchPage(Context& context);

private:
    using Watches = std::map<network::BlockRef, std::optional<network::SilenceWatch>>;

    bool lists(const network::Unit& unit, const network::Block& block) const override;
    Cell cellOf(const network::Unit& unit, standard::BlockId block, int column) const override;
    Cell stateOf(const network::Unit& unit, standard::BlockId block, bool watched) const;
    std::optional<network::SilenceWatch> watchAt(network::BlockRef port) const;
    Result<network::SilenceWatch> typedOver(network::SilenceWatch watch) const;
    Result<void> apply(const std::vector<network::BlockRef>& ports, bool watched);

    QLineEdit* m_threshold;
    QLineEdit* m_raise;
    QLineEdit* m_release;
};

} // namespace signalbox::widgets
