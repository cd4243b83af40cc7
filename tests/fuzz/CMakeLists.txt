add_library(signalbox_fuzz_targets STATIC FileTargets.cpp Targets.cpp Targets.h UnitTargets.cpp WireTargets.cpp)
signalbox_use_qt(signalbox_fuzz_targets core)
target_link_libraries(signalbox_fuzz_targets
    PUBLIC signalbox_test_network signalbox_flexilink signalbox_loopback signalbox_site)

# Only libFuzzer supplies a main(), so other builds compile the entry points without linking them.
if(SIGNALBOX_SANITIZERS MATCHES fuzzer)
    add_executable(signalbox_fuzz Fuzzer.cpp)
    target_link_options(signalbox_fuzz PRIVATE -fsanitize=fuzzer)
else()
    add_library(signalbox_fuzz OBJECT Fuzzer.cpp)
endif()
signalbox_use_qt(signalbox_fuzz core)
target_link_libraries(signalbox_fuzz PRIVATE signalbox_fuzz_targets)

signalbox_test(FuzzSeedsTest LIBRARIES signalbox_fuzz_targets)
