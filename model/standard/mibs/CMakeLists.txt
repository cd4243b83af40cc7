target_sources(signalbox_standard PRIVATE
    MibModules.cpp MibModules.h
    MibWriter.cpp MibWriter.h
)
