target_sources(signalbox_standard PRIVATE
    Address.cpp Address.h
    Aes3.cpp Aes3.h
    AudioFormat.cpp AudioFormat.h
    Eui64.cpp Eui64.h
    Octets.cpp Octets.h
    StatusBinding.cpp StatusBinding.h
    StatusPage.cpp StatusPage.h
    UnitLocator.cpp
)
