#pragma once

#include <QString>

#include <vector>

namespace signalbox::widgets {

/// A site, a network file or addresses that was opened before. No community is kept with it.
struct Recent {
    enum class Kind { Addresses, File };

    Kind kind = Kind::Addresses;
    QString text;

    /// The latest first, from the application's settings.
    static std::vector<Recent> list();
    void remember() const;
    void forget() const;

    bool operator==(const Recent&) const = default;
};

} // namespace signalbox::widgets
