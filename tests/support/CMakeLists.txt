add_library(signalbox_test_support STATIC
    JackServer.cpp JackServer.h
    ManualClock.cpp ManualClock.h
    Paths.cpp Paths.h
    Process.cpp Process.h
    Relay.cpp Relay.h
    ServedUnit.cpp ServedUnit.h
    SimulatedOutside.cpp SimulatedOutside.h
    SoundServer.cpp SoundServer.h
    TableAgent.cpp TableAgent.h
)
signalbox_use_qt(signalbox_test_support core)
target_link_libraries(signalbox_test_support PUBLIC signalbox_snmp signalbox_io)
set_source_files_properties(Paths.cpp PROPERTIES COMPILE_DEFINITIONS SIGNALBOX_SOURCE_DIR="${PROJECT_SOURCE_DIR}")

# An object library, since nothing refers to what it holds.
add_library(signalbox_test_english OBJECT InEnglish.cpp)
target_link_libraries(signalbox_test_english PUBLIC signalbox_standard)

# Reference units and a terminal that has crawled them, on one manual clock.
add_library(signalbox_test_network STATIC
    TestNetwork.cpp TestNetwork.h
)
signalbox_use_qt(signalbox_test_network core)
target_link_libraries(signalbox_test_network PUBLIC signalbox_test_support signalbox_network signalbox_reference)
