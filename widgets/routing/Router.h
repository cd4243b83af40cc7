#pragma once

#include "model/network/Terminal.h"
#include "model/network/calls/Calls.h"

#include <QObject>

#include <map>

class QWidget;

namespace signalbox::widgets {

/// What a crosspoint of the matrix shows. Of two that apply, the later is shown.
enum class CellState { Possible, Wired, Failed, Scheduled, Active, Locked, Connecting, Armed };

QString nameOf(CellState state);

/// One source for each destination.
using Salvo = std::map<network::InputRef, network::BlockRef>;

/// What a person is doing in the routing views: the crosspoints that are armed, the options for the next
/// take, and how the latest takes and clears ended.
class Router final : public QObject {
    Q_OBJECT

public:
    struct Result {
        enum class Kind { Waiting, Done, Failed };

        std::optional<network::BlockRef> source; ///< Unset for a clear.
        Kind kind = Kind::Waiting;
        QString text;
    };

    explicit Router(network::Terminal& terminal, QObject* parent = nullptr);

    network::Terminal& terminal() const { return m_terminal; }

    const Salvo& armed() const { return m_armed; }
    /// Arms the crosspoint in place of any other to that destination, or disarms it if it was armed.
    void toggle(network::InputRef destination, network::BlockRef source);
    void setArmed(Salvo salvo);
    void setOptions(const network::CallOptions& options);

    /// Why one crosspoint cannot be taken now; empty if it can.
    QString obstacle(network::InputRef destination, network::BlockRef source) const;
    /// Why Take is disabled; empty if it is not. A salvo goes whole or not at all.
    QString takeObstacle() const;
    /// Asks first where an important call would be disturbed. `asker` is the parent of that question.
    void takeArmed(QWidget* asker);
    void clear(QWidget* asker, network::InputRef destination, const QByteArray& onlyCall = {});

    const std::map<network::InputRef, Result>& results() const { return m_results; }

    /// The cells of a destination's row that are not merely possible.
    std::map<network::BlockRef, CellState> cellsOf(network::InputRef destination) const;
    bool isLocked(network::InputRef destination) const;
    /// What feeds the destination now, in words; empty for nothing.
    QString feedOf(network::InputRef destination) const;

signals:
    void changed();
    /// A salvo has been sent.
    void taken();

private:
    std::optional<network::BlockRef> wireTo(network::InputRef destination) const;
    bool mayDisturb(QWidget* asker, const std::vector<network::Call>& calls, const QString& verb) const;
    void forgetEndedResults();
    void record(const network::RouteOutcome& outcome);

    network::Terminal& m_terminal;
    Salvo m_armed;
    network::CallOptions m_options;
    std::map<network::InputRef, Result> m_results;
};

} // namespace signalbox::widgets
