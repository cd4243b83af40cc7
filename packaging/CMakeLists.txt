# What is installed beside the two programs, and how each system's package is made from that tree.

set(CPACK_PACKAGE_NAME Signalbox)
set(CPACK_PACKAGE_VENDOR Signalbox)
# A package must give an address, and the project has none: RFC 2606 reserves this domain for examples.
set(CPACK_PACKAGE_CONTACT "Signalbox maintainers <signalbox@example.org>")
set(CPACK_PACKAGE_DIRECTORY ${PROJECT_BINARY_DIR}/packages)
set(CPACK_STRIP_FILES ON)
set(CPACK_VERBATIM_VARIABLES ON)

# Each of these sets program_folder, data_folder and manual_folder.
if(WIN32)
    include(windows/Windows.cmake)
elseif(APPLE)
    include(macos/MacOS.cmake)
else()
    include(linux/Linux.cmake)
endif()

install(TARGETS signalbox signalboxctl RUNTIME DESTINATION ${program_folder})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/resources/mibs DESTINATION ${data_folder})
install(FILES ${PROJECT_SOURCE_DIR}/README.md DESTINATION ${manual_folder})
install(DIRECTORY ${PROJECT_SOURCE_DIR}/docs DESTINATION ${manual_folder}
    FILES_MATCHING PATTERN *.md PATTERN *.png PATTERN *.svg)
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE DESTINATION ${manual_folder})

# These come last, because they work on the programs as installed.
if((WIN32 OR APPLE) AND QT6_IS_SHARED_LIBS_BUILD)
    # Twice, because the path of Qt's own script may name the configuration.
    configure_file(cmake/DeployQt.cmake.in DeployQt.cmake.in @ONLY)
    file(GENERATE OUTPUT DeployQt-$<CONFIG>.cmake INPUT ${CMAKE_CURRENT_BINARY_DIR}/DeployQt.cmake.in)
    install(SCRIPT ${CMAKE_CURRENT_BINARY_DIR}/DeployQt-$<CONFIG>.cmake)
endif()
if(APPLE)
    configure_file(macos/Sign.cmake.in Sign.cmake @ONLY)
    install(SCRIPT ${CMAKE_CURRENT_BINARY_DIR}/Sign.cmake)
endif()

include(CPack)
