add_library(signalbox_loopback STATIC
    Background.h
    Bench.cpp Bench.h
    Files.cpp Files.h
    Limits.cpp Limits.h
    Loop.h
    Patcher.cpp Patcher.h
    Plan.cpp Plan.h
    PortLoop.cpp PortLoop.h
    Readings.cpp
    Run.cpp Run.h
    SignalGenerator.cpp SignalGenerator.h
    Verdict.cpp Verdict.h
    report/Charts.cpp report/Charts.h
    report/JsonReport.cpp
    report/Report.h
    report/TextReports.cpp
)
signalbox_use_qt(signalbox_loopback core)
target_link_libraries(signalbox_loopback PUBLIC signalbox_network signalbox_analysis)

# Qt keeps sound cards and PDF in modules that need Qt Gui, which the rest of the model does without.
add_library(signalbox_loopback_adapters STATIC
    adapters/PdfReport.cpp adapters/PdfReport.h
    adapters/PortListener.cpp adapters/PortListener.h
    adapters/ReportFile.cpp adapters/ReportFile.h
    adapters/SampleStream.cpp adapters/SampleStream.h
    adapters/SoundCard.cpp adapters/SoundCard.h
)
signalbox_use_qt(signalbox_loopback_adapters core)
target_link_libraries(signalbox_loopback_adapters PUBLIC signalbox_loopback PRIVATE Qt6::Gui Qt6::Multimedia)
