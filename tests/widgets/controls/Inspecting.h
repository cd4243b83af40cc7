#pragma once

#include "model/standard/objects/Catalogue.h"
#include "tests/support/TestNetwork.h"
#include "tests/widgets/controls/Gestures.h"
#include "widgets/meters/MeterBank.h"
#include "widgets/panels/Inspector.h"

namespace signalbox::test {

/// The real inspector on one block of a reference unit, and every change that it has sent.
struct Inspecting : TestNetwork {
    Inspecting(const standard::NetworkFile& file, const QString& unitName, std::uint32_t blockId,
               reference::AudioMode audio = reference::AudioMode::None)
        : TestNetwork(file, {}, audio),
          subject(unit(unitName)),
          block{blockId},
          meters(*terminal),
          inspector(*terminal, meters)
    {
        QObject::connect(&terminal->changes(), &network::Changes::started, &inspector,
                         [this](const network::Change& change) { sent.push_back(change); });
        inspector.resize(400, 760);
        inspector.show();
        inspector.inspect(subject.id(), block);
        run();
    }

    void run(Duration span = Duration(200)) { clock.advance(span); }

    template <typename Widget>
    Widget& at(const standard::ObjectKey& key) const
    {
        return control<Widget>(inspector, key.toString());
    }

    /// Read from the unit itself, not from the terminal's picture of it.
    template <typename T>
    std::optional<T> held(const standard::Key<T>& key) const
    {
        const auto position = static_cast<std::size_t>(plantUnit(subject.name()));
        return plant->toFile().units.at(position).objects.get(key);
    }

    bool says(const QString& text) const { return textOnShow(inspector).contains(text); }

    network::Unit& subject;
    standard::BlockId block;
    std::vector<network::Change> sent;
    widgets::MeterBank meters;
    widgets::Inspector inspector;
};

} // namespace signalbox::test
