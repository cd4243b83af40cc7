add_executable(signalboxctl
    AnalyseCommand.cpp
    Arguments.cpp Arguments.h
    CallCommands.cpp
    CheckCommand.cpp
    Command.h
    Commands.h
    Connection.cpp Connection.h
    Console.cpp Console.h
    CrawlCommand.cpp
    DecodeCommand.cpp
    LiveTest.cpp LiveTest.h
    LoopbackCommand.cpp
    MibsCommand.cpp
    NamesCommand.cpp
    CredentialArguments.cpp CredentialArguments.h
    ObjectCommands.cpp
    PresetCommand.cpp
    ServeCommand.cpp
    TraceCommand.cpp
    UsersFile.cpp UsersFile.h
    WatchCommand.cpp
    main.cpp
)
signalbox_use_qt(signalboxctl core)
target_link_libraries(signalboxctl PRIVATE signalbox_app signalbox_resources signalbox_translations CLI11::CLI11)
target_link_libraries(signalboxctl PRIVATE signalbox_site)
set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS SIGNALBOX_VERSION="${PROJECT_VERSION}")
target_link_libraries(signalboxctl PRIVATE signalbox_loopback_adapters Qt6::Gui)
