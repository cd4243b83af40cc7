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

# Sound cards, and PDF, which needs Qt Gui. The rest of the bench does without both.
add_library(signalbox_loopback_adapters STATIC
    adapters/PdfReport.cpp adapters/PdfReport.h
    adapters/PortListener.cpp adapters/PortListener.h
    adapters/ReportFile.cpp adapters/ReportFile.h
    adapters/SoundCard.cpp adapters/SoundCard.h
)
signalbox_use_qt(signalbox_loopback_adapters core)
target_link_libraries(signalbox_loopback_adapters PUBLIC signalbox_loopback signalbox_io PRIVATE Qt6::Gui)
