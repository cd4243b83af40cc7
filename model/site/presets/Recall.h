#pragma once

#include "model/site/presets/RecallRow.h"

#include <QObject>

namespace signalbox::site {

/// Brings the plant to a preset: reads its units afresh, then sends only what differs, one stage after
/// another. Destroying it stops it after the writes that are under way.
class Recall : public QObject {
    Q_OBJECT

public:
    using Row = RecallRow;

    /// It starts from the event loop.
    Recall(network::Terminal& terminal, Preset preset, network::Origin origin, QObject* parent = nullptr);

    /// Empty until the units have been read.
    const std::vector<Row>& rows() const { return m_rows; }
    const QStringList& flags() const { return m_flags; }
    bool hasEnded() const { return m_ended; }
    /// It has ended, and every unit holds all of the preset; otherwise the first reason.
    Result<void> result() const;

    /// Presets of only what this may have changed, for undo and redo. They have no units if that is nothing.
    Preset before() const;
    Preset after() const;

signals:
    void progressed();
    void ended();

private:
    using Rows = std::vector<Row*>;

    void begin(const QStringList& silentUnits);
    void advance();
    void sendValues(const Rows& rows);
    void write(const Rows& rows, standard::Assignments values);
    void sendWires(const Rows& rows);
    void rewire(Row& row);
    void holdBackUnfedLevels();
    void conclude(Row& row, const network::Outcome& outcome);
    void conclude(Row& row, Row::State state, const QString& reason = {});
    void operationEnded();

    network::Terminal& m_terminal;
    Preset m_preset;
    network::Origin m_origin;
    std::vector<Row> m_rows;
    QStringList m_flags;
    bool m_complete = true;
    bool m_ended = false;
    int m_underWay = 0;
    Duration m_fade{0}; ///< The longest that a level which has been lowered still needs.
    Timer m_next;
};

} // namespace signalbox::site
