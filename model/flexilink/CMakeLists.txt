add_library(signalbox_flexilink STATIC
    Client.cpp Client.h
    ExchangeQueue.cpp ExchangeQueue.h
    HardwareObjects.h
    Link.cpp Link.h
    ManagementCall.cpp ManagementCall.h
    Session.cpp Session.h
    gateway/Gateway.cpp gateway/Gateway.h
    gateway/Reporter.cpp gateway/Reporter.h
    gateway/ServedLink.cpp gateway/ServedLink.h
    gateway/ServedUnit.cpp gateway/ServedUnit.h
    wire/CallSetup.cpp wire/CallSetup.h
    wire/Datagram.cpp wire/Datagram.h
    wire/Management.cpp wire/Management.h
    wire/ReportCycle.cpp wire/ReportCycle.h
)
signalbox_use_qt(signalbox_flexilink core)
target_link_libraries(signalbox_flexilink PUBLIC signalbox_standard)
