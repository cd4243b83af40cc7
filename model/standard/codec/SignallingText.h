#pragma once

#include "model/standard/codec/Signalling.h"

#include <QString>

/// Signalling messages in words, for logs and captures. A password's octets are never shown.
namespace signalbox::standard::signalling {

/// The standard's own labels: "FindRoute", "request", "CalledAddress".
QString keywordOf(MessageType type);
QString keywordOf(MessageClass messageClass);
QString keywordOf(ElementType type);

/// "FindRoute request", "ClearDown request acknowledged"
QString titleOf(const Message& message);
/// The element's own value, without its children. What cannot be read is given in hexadecimal.
QString describeValue(const Element& element);
/// The whole message on one line.
QString describe(const Message& message);

} // namespace signalbox::standard::signalling
