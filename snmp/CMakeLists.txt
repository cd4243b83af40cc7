add_library(signalbox_snmp STATIC
    Ber.cpp Ber.h
    Clock.cpp Clock.h
    LibraryLock.h
    Oid.cpp Oid.h
    Result.h
    Value.cpp Value.h
)
signalbox_use_qt(signalbox_snmp core)
target_link_libraries(signalbox_snmp PUBLIC Qt6::Core Qt6::Network tl::expected PRIVATE PkgConfig::NetSnmp)
