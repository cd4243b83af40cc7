#pragma once

#include "model/standard/objects/ObjectStore.h"
#include "snmp/Result.h"

#include <QJsonObject>
#include <QStringList>

#include <functional>

namespace signalbox::standard {

/// A network as `crawl --json` writes it and `serve` reads it; see docs/file-formats.md.
struct NetworkFile {
    static constexpr const char* format = "signalbox-network";
    static constexpr int version = 1;
    /// In the order of Layout.
    static constexpr std::array layoutNames{"none", "published", "draft"};
    static constexpr std::size_t mostUnits = 20'000;
    static constexpr qsizetype mostObjectsInUnit = 600'000; ///< As many as a walk can bring.

    struct Unit {
        QString address;
        Layout layout = Layout::Published;
        ObjectStore objects;
        QStringList problems;
        /// The other keys, such as "signals", which only reference units interpret.
        QJsonObject extras;
    };
    struct Link {
        QString from;
        BlockId fromPort;
        QString to;
        std::optional<BlockId> toPort;
        QJsonObject extras;
    };
    struct Unreached {
        QString address;
        QString reason;
    };

    std::vector<Unit> units;
    std::vector<Link> links;
    std::vector<Unreached> unreached;
    QJsonObject extras;
    /// Where the file was read from: paths inside it are relative to this.
    QString folder;

    /// A failure is one sentence that names the place and the cause; load() puts the path in front.
    static Result<NetworkFile> parse(const QByteArray& content);
    static Result<NetworkFile> load(const QString& path);

    QByteArray toJson() const;
    /// With objects that are kept elsewhere in place of each unit's own, which saves copying them.
    QByteArray toJson(const std::function<const ObjectStore&(std::size_t unit)>& objectsOf) const;
    /// Replaces the file in one step, or leaves it alone.
    Result<void> save(const QString& path) const;
};

} // namespace signalbox::standard
