#pragma once

#include "model/network/Changes.h"
#include "model/network/Rig.h"
#include "widgets/diagram/DiagramPicture.h"

#include <QObject>

#include <optional>

class QMenu;

namespace signalbox::widgets {

class Context;
class DiagramCanvas;

/// Carries out what is asked for on the selected unit's diagram, and puts any refusal beside its cause.
class DiagramEditor final : public QObject {
    Q_OBJECT

public:
    DiagramEditor(Context& context, DiagramCanvas& canvas);

    /// With no output, whether the input can be disconnected.
    static Result<void> checkWiring(const Context& context, std::optional<standard::Pin> from,
                                    standard::Pin to);
    void rewire(std::optional<standard::Pin> from, standard::Pin to);
    void rename(const QString& key);

    /// Whether blocks can be added and removed.
    Result<void> checkBuilding() const;
    void addBlock(const network::BlockRecipe& recipe);
    void removeBlock(const QString& key);

    /// Everything that can be done to the selected card or wire, which is also how the keyboard wires.
    void fillMenu(QMenu& menu);

signals:
    void blockAdded(signalbox::network::BlockRef block);

private:
    Result<void> commitName(network::BlockRef block, const QString& name);
    void fillSources(QMenu& menu, standard::Pin input);
    void explainAt(network::BlockRef block, const QString& text);

    Context& m_context;
    DiagramCanvas& m_canvas;
};

} // namespace signalbox::widgets
