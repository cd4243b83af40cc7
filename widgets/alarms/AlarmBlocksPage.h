#pragma once

#include "model/standard/objects/ObjectKey.h"
#include "widgets/alarms/SetupPage.h"

#include <map>

namespace signalbox::widgets {

/// Every level alarm block in the network, for a supervisor to set many at once.
class AlarmBlocksPage final : public SetupPage {
    Q_OBJECT

public:
    explicit AlarmBlocksPage(Context& context);

private:
    using Settings = std::vector<std::pair<const standard::ObjectDef*, snmp::Value>>;

    bool lists(const network::Unit& unit, const network::Block& block) const override;
    Cell cellOf(const network::Unit& unit, standard::BlockId block, int column) const override;
    Result<void> checkAllowed() const override;
    Result<Settings> typedSettings() const;
    Result<void> apply(const std::vector<network::BlockRef>& blocks);

    /// What each field says, for parseValue(); empty to leave that object alone.
    std::vector<std::function<QString()>> m_typed;
    std::map<network::BlockRef, Cell> m_results;
};

} // namespace signalbox::widgets
