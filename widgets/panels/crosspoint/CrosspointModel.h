#pragma once

#include "widgets/panels/Panel.h"

#include <QAbstractTableModel>

namespace signalbox::widgets {

/// A crosspoint's paths: input channels along the top, output channels down the side. It keeps no copy of
/// them, so only the cells on screen cost anything.
class CrosspointModel final : public QAbstractTableModel {
    Q_OBJECT

public:
    struct Path {
        std::optional<standard::Level> gain;
        std::optional<standard::Phase> phase;
        bool isPending = false;
        /// The staged values differ from those on air.
        bool isWaiting = false;
    };

    CrosspointModel(const Subject& subject, QObject* parent);

    /// Whether cells show the staged values instead of those on air, and which quantity typing changes.
    void setView(bool staged, bool editsPhase);
    bool isStaged() const { return m_staged; }
    bool editsPhase() const { return m_editsPhase; }
    void setEditable(bool editable) { m_editable = editable; }

    Path path(const QModelIndex& index) const;
    /// Channels count from 1. Each is the staged or the on-air object, as the view is.
    standard::Key<standard::Level> gainKey(int source, int destination) const;
    standard::Key<standard::Phase> phaseKey(int source, int destination) const;
    /// What would put the staged values back to those on air.
    standard::Assignments unstaging() const;

    int rowCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : m_shape.height();
    }
    int columnCount(const QModelIndex& parent = {}) const override
    {
        return parent.isValid() ? 0 : m_shape.width();
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

    /// Inputs by outputs.
    static QSize shapeOf(const standard::ObjectStore& objects, standard::BlockId block);

private:
    void followShape();
    void announceCells();

    Subject m_subject;
    QSize m_shape;
    bool m_staged = false;
    bool m_editsPhase = false;
    bool m_editable = false;
};

} // namespace signalbox::widgets
