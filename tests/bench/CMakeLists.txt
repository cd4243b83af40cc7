# Not a test: `packaging/bootstrap bench` runs it. It asks Linux what other processes have used.
add_executable(signalbox_bench
    AudioBench.cpp
    Benches.h
    Child.cpp Child.h
    CrawlBench.cpp
    LossyPath.cpp LossyPath.h
    MeterBench.cpp
    Report.cpp Report.h
    ResponseBench.cpp
    TimedWindow.cpp TimedWindow.h
    TrunkBench.cpp
    ViewBench.cpp
    WatchBench.cpp
    main.cpp
)
signalbox_use_qt(signalbox_bench widgets)
target_link_libraries(signalbox_bench PRIVATE signalbox_test_support signalbox_app signalbox_widgets)
add_dependencies(signalbox_bench signalbox signalboxctl)
