#pragma once

#include "model/network/calls/Calls.h"
#include "widgets/history/Step.h"

#include <QCoreApplication>

#include <vector>

namespace signalbox::widgets {

/// A take, a clear or a whole salvo. Undoing it takes the previous source again.
class RouteStep final : public Step {
    Q_DECLARE_TR_FUNCTIONS(RouteStep)

public:
    RouteStep(network::Terminal& terminal, const network::RouteOutcome& outcome);

    int id() const override { return 2; }
    bool mergeWith(const QUndoCommand* next) override;

    void refresh(const std::function<void()>& done) const override;
    QString warning(Way way) const override;
    void replay(Way way, const Done& done) const override;

private:
    QString nameOf(network::InputRef destination) const;
    void restore(const network::RouteOutcome& route, const Done& done) const;
    void feed(network::InputRef destination, const std::optional<network::Take>& take,
              const Done& done) const;

    network::Terminal& m_terminal;
    std::vector<network::RouteOutcome> m_routes;
};

} // namespace signalbox::widgets
