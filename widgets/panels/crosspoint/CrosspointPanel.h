#pragma once

#include "widgets/panels/Panel.h"

#include <QModelIndex>

#include <array>

class QPushButton;
class QTabBar;

namespace signalbox::widgets {

class CrosspointModel;

/// A crosspoint's grid, its presets and its staged configuration (Part 2, 5.4.2).
class CrosspointPanel final : public Panel {
    Q_OBJECT

public:
    explicit CrosspointPanel(const Subject& subject);

private:
    void refresh() override;
    enum class Preset { Straight, Swap, Mono };

    void addViewChoices();
    void addPresets();
    void addStaging();
    void enter(const QModelIndexList& cells, const QString& text);
    void applyPreset(Preset preset);
    void listCopySources();
    void send(standard::Assignments values);

    CrosspointModel* m_model;
    /// Stands for every path in saying whether they may be changed.
    Binding& m_anyPath;
    QTabBar* m_stage;
    QTabBar* m_quantity;
    Note* m_outcome;
    std::array<QPushButton*, 3> m_presets{};
    QPushButton* m_copy = nullptr;
    Note* m_waiting;
    QWidget* m_stagingButtons = nullptr;
    QPushButton* m_discard = nullptr;
    MeterRow* m_output = nullptr;
};

} // namespace signalbox::widgets
