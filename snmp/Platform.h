#pragma once

class QUdpSocket;

/// What Qt's sockets leave to each operating system.
namespace signalbox::snmp {

/// Makes a socket that has been bound treat datagrams as Linux does.
void evenOutPlatform(QUdpSocket& socket);

/// Raises this process's soft limit on descriptors as far as it may: each reference unit needs one.
void raiseDescriptorLimit();

} // namespace signalbox::snmp
