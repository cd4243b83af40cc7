#pragma once

#include "widgets/controls/KeyedModel.h"
#include "widgets/theme/Theme.h"

namespace signalbox::network {
class Terminal;
}

namespace signalbox::widgets {

class PresetShelf;

/// Each preset's name, and whether the plant matches it.
class PresetList final : public KeyedModel<QString> {
    Q_OBJECT

public:
    PresetList(network::Terminal& terminal, const PresetShelf& shelf, QObject* parent);

    /// Compares every preset again.
    void relist();

    int columnCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : 2; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Standing {
        QString text;
        QString icon;
        theme::Token tone = theme::Token::Muted;
    };

    Standing standingOf(const QString& name) const;

    network::Terminal& m_terminal;
    const PresetShelf& m_shelf;
    QHash<QString, Standing> m_standings;
};

} // namespace signalbox::widgets
