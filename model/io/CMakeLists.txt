add_library(signalbox_io STATIC
    Outside.cpp Outside.h
    sound/Cards.cpp sound/Cards.h
    sound/DeviceKeeper.cpp sound/DeviceKeeper.h
    sound/Jack.cpp sound/Jack.h
    sound/Playback.cpp sound/Playback.h
    sound/PulseCards.cpp sound/PulseCards.h
    sound/SoundDevice.h
    sound/SoundStream.h
    sound/SystemCards.cpp sound/SystemCards.h
    trunk/Connection.h
    trunk/DatagramQueue.h
    trunk/SrtConnection.cpp trunk/SrtConnection.h
)
signalbox_use_qt(signalbox_io core)
# The sound libraries bring definitions that the precompiled header was made without.
set_target_properties(signalbox_io PROPERTIES DISABLE_PRECOMPILE_HEADERS ON)
target_link_libraries(signalbox_io PUBLIC signalbox_audio signalbox_snmp PRIVATE RtAudio::rtaudio Srt::Srt)
foreach(library IN ITEMS Jack Pulse)
    if(TARGET PkgConfig::${library})
        string(TOUPPER ${library} name)
        target_link_libraries(signalbox_io PRIVATE PkgConfig::${library})
        set_property(SOURCE sound/Jack.cpp sound/PulseCards.cpp APPEND PROPERTY COMPILE_DEFINITIONS SIGNALBOX_HAS_${name})
    endif()
endforeach()
