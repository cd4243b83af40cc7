#pragma once

#include "app/common/PlantAudio.h"
#include "app/common/PlantHost.h"
#include "model/network/Rig.h"

#include <QHash>

#include <memory>

namespace signalbox::app {

/// The Rig of a plant of reference units.
class PlantRig final : public network::Rig {
    Q_OBJECT

public:
    /// Runs a network file in real time on a thread of its own; with none, the demo.
    static Result<std::unique_ptr<network::Rig>> start(const std::optional<standard::NetworkFile>& given,
                                                       Clock& clock,
                                                       network::RigReach reach = network::RigReach::Nothing);

    PlantRig(std::unique_ptr<PlantHost> host, standard::NetworkFile file, Clock& clock);
    /// For a plant on this thread, which outlives the rig.
    PlantRig(reference::Plant& plant, standard::NetworkFile file, Clock& clock);

    void attach(network::Terminal& terminal) override;
    bool runs(const network::Unit& unit) const override;
    network::AudioRig* audio() override { return &m_audio; }

    void addBlock(const network::Unit& unit, const network::BlockRecipe& recipe,
                  Handler<standard::BlockId> done) override;
    void removeBlock(const network::Unit& unit, standard::BlockId block, Handler<void> done) override;
    void addUnit(const QString& name, bool isSwitch, Handler<QString> done) override;

    void addCable(const network::Unit& from, const network::Unit& to, Handler<void> done) override;
    void removeCable(const network::Unit& unit, standard::BlockId port, Handler<void> done) override;
    void setCableFault(const network::Unit& unit, standard::BlockId port, network::CableFault fault,
                       Handler<void> done) override;
    const std::vector<network::RigCable>& cables() const override { return m_cables; }

    void save(const QString& path, const network::Terminal& terminal, Handler<void> done) override;
    bool isModified() const override { return m_edits != m_savedEdits; }

    /// One that no plant has, for a unit that it does not run.
    reference::UnitId idOf(const network::Unit& unit) const;

    /// Runs `work(plant)` on the plant's thread, and later `done(result)` on this one.
    template <typename Work, typename Done>
    void call(Work work, Done done)
    {
        if (m_host)
            m_host->call(std::move(work), std::move(done));
        else
            QMetaObject::invokeMethod(
                this, [done, result = work(*m_plant)] { done(result); }, Qt::QueuedConnection);
    }

private:
    /// As call(), but the lists of units and cables are brought up to date before `done` hears of it.
    template <typename Work, typename Done>
    void edit(const Work& work, Done done, bool needsSaving = true);
    void takeStock(const std::vector<reference::UnitInfo>& units,
                   const std::vector<reference::CableInfo>& cables);
    void begin();
    void collectSignalling();

    std::unique_ptr<PlantHost> m_host;
    reference::Plant* m_plant = nullptr;
    standard::NetworkFile m_file;
    std::vector<reference::UnitInfo> m_firstUnits;
    QHash<QString, reference::UnitId> m_ids;
    QHash<reference::UnitId, QString> m_addresses;
    std::vector<network::RigCable> m_cables;
    int m_edits = 0;
    int m_savedEdits = 0;
    std::uint64_t m_lastSerial = 0;
    Timer m_collector;
    PlantAudio m_audio{*this};
};

} // namespace signalbox::app
