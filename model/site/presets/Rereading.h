#pragma once

#include <QStringList>

#include <functional>
#include <vector>

class QObject;

namespace signalbox::network {
class Terminal;
class Unit;
} // namespace signalbox::network

/// The picture may be seconds old, so units are read afresh before a preset is stored or recalled.
namespace signalbox::site {

struct Preset;

/// Takes the addresses of the units that were online and could not be read.
using AfterReading = std::function<void(const QStringList& silentUnits)>;

/// Calls back from the event loop when all have answered or failed, unless `receiver` has gone.
void readAgain(const std::vector<network::Unit*>& units, QObject* receiver, const AfterReading& done);
/// The same, for those that match the preset's.
void readAgain(const network::Terminal& terminal, const Preset& preset, QObject* receiver,
               const AfterReading& done);

} // namespace signalbox::site
