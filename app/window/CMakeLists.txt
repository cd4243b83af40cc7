add_executable(signalbox WIN32
    FileOpener.cpp FileOpener.h
    Launch.cpp Launch.h
    Screenshot.cpp Screenshot.h
    main.cpp
)
signalbox_use_qt(signalbox widgets)
target_link_libraries(signalbox PRIVATE signalbox_app signalbox_resources signalbox_translations signalbox_widgets)
set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS
    "SIGNALBOX_VERSION=\"${PROJECT_VERSION}\";SIGNALBOX_APPLICATION_ID=\"${application_id}\"")
