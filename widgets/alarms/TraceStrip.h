#pragma once

#include "model/network/UnitId.h"

#include <QWidget>

#include <optional>
#include <vector>

class QListWidget;
class QToolButton;

namespace signalbox::widgets {

class Context;
class Glyph;
class Label;

/// The trace that is lit, under whichever view is up: its verdict, and its path from the source on the left.
class TraceStrip final : public QWidget {
    Q_OBJECT

public:
    explicit TraceStrip(Context& context, QWidget* parent = nullptr);

signals:
    /// `from` is the first step, if that is a port.
    void lineUpRequested(std::optional<signalbox::network::BlockRef> from, signalbox::network::BlockRef to);

private:
    /// The output port at which the path ends, or to which its last block leads.
    std::optional<network::BlockRef> outputPort() const;
    void requestLineUp();
    void refresh();
    void reveal();
    void resizeEvent(QResizeEvent* event) override;

    Context& m_context;
    Glyph* m_glyph;
    Label* m_sentence;
    Label* m_remarks;
    QListWidget* m_path;
    QToolButton* m_lineUp;
    std::vector<network::BlockRef> m_places;
    std::optional<int> m_stopRow;
};

} // namespace signalbox::widgets
