#pragma once

#include "model/network/Rig.h"

#include <QWidget>

#include <vector>

class QComboBox;
class QToolButton;

namespace signalbox::widgets {

class Label;

/// The strip of blocks that a reference unit can be given.
class BlockPalette final : public QWidget {
    Q_OBJECT

public:
    explicit BlockPalette(QWidget* parent = nullptr);

    /// Disabled, it says why.
    void setAllowed(const Result<void>& allowed, bool hasRemovable);
    QSize minimumSizeHint() const override;

signals:
    void addRequested(const signalbox::network::BlockRecipe& recipe);
    void removeRequested();

private:
    void resizeEvent(QResizeEvent* event) override;

    Label* m_caption;
    QComboBox* m_channels;
    std::vector<QToolButton*> m_blocks;
    QToolButton* m_remove;
};

} // namespace signalbox::widgets
