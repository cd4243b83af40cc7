add_library(signalbox_app STATIC
    Demo.cpp Demo.h
    PlantAudio.cpp PlantAudio.h
    Interrupts.cpp Interrupts.h
    PlantHost.cpp PlantHost.h
    PlantRig.cpp PlantRig.h
    Platform.cpp Platform.h
)
signalbox_use_qt(signalbox_app core)
target_link_libraries(signalbox_app PUBLIC signalbox_site signalbox_reference)
