target_sources(signalbox_standard PRIVATE
    Address.cpp Address.h
    Aes3.cpp Aes3.h
    AudioFormat.cpp AudioFormat.h
    Cause.cpp Cause.h
    Cell.cpp Cell.h
    Eui64.cpp Eui64.h
    FlowId.cpp FlowId.h
    Octets.cpp Octets.h
    Signalling.cpp Signalling.h
    SignallingText.cpp SignallingText.h
    StatusBinding.cpp StatusBinding.h
    StatusPage.cpp StatusPage.h
    UnitLocator.cpp
)

# Every sample of every call passes through the cell codec, so even a debug build needs it optimised.
if(NOT MSVC)
    set_source_files_properties(Cell.cpp TARGET_DIRECTORY signalbox_standard
        PROPERTIES COMPILE_OPTIONS -O2 SKIP_PRECOMPILE_HEADERS ON)
endif()
