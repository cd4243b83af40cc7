# The programs' resources, and the installer. Nothing here has run on Windows.

set(program_folder bin)
set(data_folder .)
set(manual_folder manual)

set(icon ${CMAKE_CURRENT_SOURCE_DIR}/icons/signalbox.ico)
foreach(program IN ITEMS signalbox signalboxctl)
    configure_file(windows/program.rc.in ${program}.rc @ONLY)
    target_sources(${program} PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/${program}.rc windows/program.manifest)
endforeach()

set(CMAKE_INSTALL_SYSTEM_RUNTIME_DESTINATION ${program_folder})
include(InstallRequiredSystemLibraries)

set(CPACK_GENERATOR NSIS ZIP)
set(CPACK_PACKAGE_INSTALL_DIRECTORY Signalbox)
set(CPACK_PACKAGE_INSTALL_REGISTRY_KEY Signalbox)
set(CPACK_PACKAGE_EXECUTABLES signalbox Signalbox)
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_NSIS_DISPLAY_NAME Signalbox)
set(CPACK_NSIS_PACKAGE_NAME Signalbox)
set(CPACK_NSIS_MUI_ICON ${icon})
set(CPACK_NSIS_MUI_UNIICON ${icon})
set(CPACK_NSIS_INSTALLED_ICON_NAME [[bin\signalbox.exe]])
set(CPACK_NSIS_MANIFEST_DPI_AWARE ON)
set(CPACK_NSIS_MODIFY_PATH ON)
set(CPACK_NSIS_ENABLE_UNINSTALL_BEFORE_INSTALL ON)

# SHCTX is the machine's registry or the user's, whichever is being installed for. The call tells Explorer to look again.
set(CPACK_NSIS_EXTRA_INSTALL_COMMANDS [[
  WriteRegStr SHCTX "Software\Classes\.signalbox" "" "Signalbox.Site"
  WriteRegStr SHCTX "Software\Classes\Signalbox.Site" "" "Signalbox site"
  WriteRegStr SHCTX "Software\Classes\Signalbox.Site\DefaultIcon" "" "$INSTDIR\bin\signalbox.exe,0"
  WriteRegStr SHCTX "Software\Classes\Signalbox.Site\shell\open\command" "" '"$INSTDIR\bin\signalbox.exe" --stay-open "%1"'
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
]])
set(CPACK_NSIS_EXTRA_UNINSTALL_COMMANDS [[
  DeleteRegKey SHCTX "Software\Classes\.signalbox"
  DeleteRegKey SHCTX "Software\Classes\Signalbox.Site"
  System::Call 'shell32::SHChangeNotify(i 0x08000000, i 0, p 0, p 0)'
]])
