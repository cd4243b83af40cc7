add_library(signalbox_test_support STATIC
    ManualClock.cpp ManualClock.h
    Paths.cpp Paths.h
)
signalbox_use_qt(signalbox_test_support core)
target_link_libraries(signalbox_test_support PUBLIC signalbox_snmp)
set_source_files_properties(Paths.cpp PROPERTIES COMPILE_DEFINITIONS SIGNALBOX_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
