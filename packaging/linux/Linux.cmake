# The freedesktop.org files, man pages and completion, and the Debian package.

set(program_folder ${CMAKE_INSTALL_BINDIR})
set(data_folder ${CMAKE_INSTALL_DATADIR}/signalbox)
set(manual_folder ${CMAKE_INSTALL_DATAROOTDIR}/doc/signalbox)
set(shared ${CMAKE_INSTALL_DATAROOTDIR})

# The newest entry of the changelog dates the release, so that a package does not depend on the day it is made.
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS linux/changelog)
file(READ linux/changelog changelog)
if(NOT changelog MATCHES "^signalbox \\(${PROJECT_VERSION}\\)")
    message(FATAL_ERROR "packaging/linux/changelog must begin with version ${PROJECT_VERSION}.")
endif()
string(REGEX MATCH ">  ..., (..) (...) (....)" newest_date "${changelog}")
string(FIND "JanFebMarAprMayJunJulAugSepOctNovDec" ${CMAKE_MATCH_2} month)
math(EXPR month "101 + ${month} / 3")
string(SUBSTRING ${month} 1 2 month)
set(release_date ${CMAKE_MATCH_3}-${month}-${CMAKE_MATCH_1})

configure_file(linux/signalbox.desktop.in ${application_id}.desktop @ONLY)
configure_file(linux/metainfo.xml.in ${application_id}.metainfo.xml @ONLY)
configure_file(linux/mime.xml.in ${application_id}.xml @ONLY)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${application_id}.desktop DESTINATION ${shared}/applications)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${application_id}.metainfo.xml DESTINATION ${shared}/metainfo)
install(FILES ${CMAKE_CURRENT_BINARY_DIR}/${application_id}.xml DESTINATION ${shared}/mime/packages)

install(FILES linux/signalbox-unit.service DESTINATION lib/systemd/system)

install(FILES ${PROJECT_SOURCE_DIR}/resources/icons/application/signalbox.svg
    DESTINATION ${shared}/icons/hicolor/scalable/apps RENAME ${application_id}.svg)
foreach(size IN ITEMS 16 24 32 48 64 128 256 512)
    install(FILES icons/${size}.png DESTINATION ${shared}/icons/hicolor/${size}x${size}/apps RENAME ${application_id}.png)
endforeach()

find_package(Python3 3.9 COMPONENTS Interpreter)
if(Python3_FOUND AND NOT CMAKE_CROSSCOMPILING)
    set(usage ${CMAKE_CURRENT_BINARY_DIR}/usage)
    file(GLOB usage_scripts linux/usage/*.py)
    add_custom_command(
        OUTPUT usage/signalbox.1 usage/signalboxctl.1 usage/signalbox usage/signalboxctl usage/_signalbox
            usage/_signalboxctl
        COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/linux/usage $<TARGET_FILE_DIR:signalbox> ${usage}
            ${PROJECT_VERSION} ${release_date}
        DEPENDS signalbox signalboxctl ${usage_scripts} linux/changelog
        COMMENT "Writing man pages and completion from the programs' own help"
        VERBATIM)
    add_custom_target(signalbox_usage ALL DEPENDS usage/signalbox.1)
    install(FILES ${usage}/signalbox.1 ${usage}/signalboxctl.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES ${usage}/signalbox ${usage}/signalboxctl DESTINATION ${shared}/bash-completion/completions)
    install(FILES ${usage}/_signalbox ${usage}/_signalboxctl DESTINATION ${shared}/zsh/site-functions)
else()
    message(STATUS "Man pages and completion need Python 3 and a native build, so they are left out.")
endif()

set(CPACK_GENERATOR DEB)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_COMPRESSION_TYPE xz)
set(CPACK_DEBIAN_PACKAGE_SECTION sound)
set(CPACK_DEBIAN_PACKAGE_CONTROL_STRICT_PERMISSION ON)
set(CPACK_PACKAGE_DESCRIPTION_SUMMARY "management terminal for IEC 62379 networked audio")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION [[
From one address Signalbox finds a whole audio network over SNMP, and draws
each unit's blocks and wires with live meters. It moves faders, takes sources,
traces a silence and lines up a path.

The package holds the window, the command line, the SMIv2 modules and the
manual. The command line also makes a computer an audio unit, on JACK or a
sound card, with encrypted trunks to others.]])
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
# What is loaded at run time, which dpkg-shlibdeps cannot see. The plug-in for SVG comes with its library.
# Qt's platform plug-ins are in libqt6gui6 in some releases, and in qt6-qpa-plugins in others.
# Qt's own translations are built into the programs.
set(CPACK_DEBIAN_PACKAGE_DEPENDS "qt6-qpa-plugins, libqt6sql6-sqlite, fonts-inter, hicolor-icon-theme")
set(CPACK_DEBIAN_PACKAGE_RECOMMENDS "qt6-wayland")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "gnome-keyring | kwalletmanager | keepassxc, snmp, jackd2 | pipewire-jack")
set(CPACK_PRE_BUILD_SCRIPTS ${CMAKE_CURRENT_SOURCE_DIR}/linux/DebianPolicy.cmake)
