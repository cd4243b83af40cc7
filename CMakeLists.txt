cmake_minimum_required(VERSION 3.22)
project(Signalbox VERSION 0.1.0 LANGUAGES CXX
    DESCRIPTION "Management terminal for IEC 62379 networked audio")

option(BUILD_TESTING "Build the tests" ON)
option(SIGNALBOX_WERROR "Treat compiler warnings as errors" OFF)
set(SIGNALBOX_SANITIZERS "" CACHE STRING "Value for -fsanitize=, such as address,undefined")

# How desktops know the program. The project has no domain, so this is under one that is reserved for examples.
set(application_id org.example.Signalbox)

include(GNUInstallDirs)
include(packaging/cmake/Dependencies.cmake)
include(packaging/cmake/Toolchain.cmake)

# Lowest layer first: a layer may link only what stands above it in this list.
add_subdirectory(snmp)
add_subdirectory(model/standard)
add_subdirectory(model/flexilink)
add_subdirectory(model/audio)
add_subdirectory(model/audio/analysis)
add_subdirectory(model/io)
add_subdirectory(model/reference)
add_subdirectory(model/network)
add_subdirectory(model/site)
add_subdirectory(model/loopback)
add_subdirectory(resources)
add_subdirectory(translations)
add_subdirectory(widgets)
add_subdirectory(app)
add_subdirectory(packaging)

if(BUILD_TESTING)
    enable_testing()
    add_subdirectory(tests)
endif()
