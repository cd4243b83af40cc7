#pragma once

#include "model/site/credentials/Keyring.h"
#include "model/standard/objects/NetworkFile.h"

#include <QDateTime>

#include <memory>

namespace signalbox::site {

/// All that is kept of a real network; see docs/sites.md. Secrets are never written with it.
struct SiteFile {
    static constexpr int version = 1;
    static constexpr const char* format = "signalbox-site";

    QStringList seeds;
    QStringList scope;
    Keyring keyring;
    /// Layouts, labels, meter walls and presets, as network::Annotations has them.
    QJsonObject annotations;
    /// Never null. Shared, because it can be large and goes to another thread to be written.
    std::shared_ptr<const standard::NetworkFile> picture = std::make_shared<standard::NetworkFile>();
    QDateTime pictureTime;
    QJsonObject extras; ///< Keys that this version does not know, and keeps.

    static Result<SiteFile> fromJson(QJsonObject json);
    static Result<SiteFile> load(const QString& path);
    QJsonObject toJson() const;
};

} // namespace signalbox::site
