#pragma once

#include "model/standard/Types.h"
#include "model/standard/codec/Signalling.h"

#include <QDateTime>
#include <QString>

#include <vector>

namespace signalbox::reference {

/// What a destination tells the network about its call (Part 5-1, 0.4.2 and 0.4.3).
struct CallIdentity {
    QString destination;
    QString service;
    int importance = 0;
    int priority = 0;
    standard::Privilege privilege = standard::Privilege::Listener;
    QDateTime start;
    QDateTime end;

    static CallIdentity in(const standard::signalling::Message& message);
    std::vector<standard::signalling::Element> elements() const;
    /// For a flow with both destinations: the names of the more important, and the most of everything else.
    CallIdentity joinedWith(const CallIdentity& other) const;

    friend bool operator==(const CallIdentity&, const CallIdentity&) = default;
};

} // namespace signalbox::reference
