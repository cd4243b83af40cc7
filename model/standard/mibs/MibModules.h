#pragma once

#include <QByteArray>
#include <QString>

#include <map>

namespace signalbox::standard {

/// The catalogue as SMIv2 modules, by relative path. The draft layout of Part 5-1 collides with the published
/// one, so its module is in a folder of its own.
std::map<QString, QByteArray> mibModules();

} // namespace signalbox::standard
