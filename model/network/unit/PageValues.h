#pragma once

#include "model/standard/codec/StatusPage.h"
#include "model/standard/objects/ObjectStore.h"

namespace signalbox::network {

struct PageValues {
    standard::Assignments values;
    bool hasUnknownFormat = false; ///< The page uses a number that the format map lacks.
};

/// The objects that a page reports, by the notes to Part 2's Tables 12 to 19.
/// `objects` supplies the format map.
PageValues valuesIn(const standard::StatusPage& page, const standard::ObjectStore& objects);

} // namespace signalbox::network
