add_library(signalbox_snmp STATIC
    Agent.cpp Agent.h
    Ber.cpp Ber.h
    Client.cpp Client.h
    Clock.cpp Clock.h
    Credential.h
    Endpoint.cpp Endpoint.h
    Library.cpp Library.h
    Message.cpp Message.h
    Oid.cpp Oid.h
    Pdu.cpp Pdu.h
    Platform.cpp Platform.h
    RequestQueue.cpp RequestQueue.h
    Responder.cpp Responder.h
    Result.h
    Session.cpp Session.h
    Socket.cpp Socket.h
    SocketSet.cpp SocketSet.h
    UdpSession.cpp UdpSession.h
    Value.h
    Walk.cpp Walk.h
    usm/Authority.cpp usm/Authority.h
    usm/Engine.h
    usm/Peer.cpp usm/Peer.h
    usm/Usm.cpp usm/Usm.h
)
signalbox_use_qt(signalbox_snmp core)
target_link_libraries(signalbox_snmp PUBLIC Qt6::Core Qt6::Network tl::expected PRIVATE NetSnmp::NetSnmp)
