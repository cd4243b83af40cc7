add_library(signalbox_standard STATIC
    JsonFile.cpp JsonFile.h
    Language.cpp Language.h
    Locale.cpp Locale.h
    Types.cpp Types.h
)
signalbox_use_qt(signalbox_standard core)
target_link_libraries(signalbox_standard PUBLIC signalbox_snmp)
add_subdirectory(codec)
add_subdirectory(objects)
add_subdirectory(mibs)
add_subdirectory(explain)
