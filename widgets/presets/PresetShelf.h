#pragma once

#include "model/site/presets/Preset.h"

#include <QObject>

namespace signalbox::widgets {

class Context;

/// The presets of one network, by name. They are kept among its annotations, and so in its file, and every
/// change to them can be undone.
class PresetShelf final : public QObject {
    Q_OBJECT

public:
    PresetShelf(Context& context, QObject* parent);

    /// One that cannot be read is listed with the reason, and is kept as it is.
    const std::map<QString, Result<site::Preset>>& presets() const { return m_presets; }
    /// Null unless it is there and can be read.
    const site::Preset* find(const QString& name) const;

    /// Refuses a name that is empty or taken.
    Result<void> checkName(const QString& name) const;
    QString freeName(const QString& wanted) const;
    /// Replaces one that has the same name.
    void put(const site::Preset& preset);
    void rename(const QString& from, const QString& to);
    void remove(const QString& name);

signals:
    void changed();

private:
    void reload();
    void replaceAll(const QString& undoText, const QJsonObject& stored);

    Context& m_context;
    QJsonObject m_stored;
    std::map<QString, Result<site::Preset>> m_presets;
};

} // namespace signalbox::widgets
