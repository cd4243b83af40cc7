# The bundle, and its disk image. Nothing here has run on macOS.
# The bundle is put together as it is installed, so the build folder looks the same as on the other systems.

set(contents Signalbox.app/Contents)
set(program_folder ${contents}/MacOS)
set(data_folder ${contents}/Resources)
set(manual_folder ${contents}/Resources/manual)

set(SIGNALBOX_SIGNING_IDENTITY "-" CACHE STRING "Whom codesign signs the bundle as; \"-\" is an ad hoc signature")

set(oldest_macos ${CMAKE_OSX_DEPLOYMENT_TARGET})
if(NOT oldest_macos)
    cmake_host_system_information(RESULT oldest_macos QUERY OS_RELEASE)
endif()
configure_file(macos/Info.plist.in Info.plist @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/Info.plist DESTINATION ${contents})
install(FILES icons/signalbox.icns DESTINATION ${data_folder})
install(DIRECTORY macos/de.lproj macos/fr.lproj DESTINATION ${data_folder})

set(CPACK_GENERATOR DragNDrop)
set(CPACK_DMG_VOLUME_NAME Signalbox)
set(CPACK_DMG_SLA_USE_RESOURCE_FILE_LICENSE OFF)
