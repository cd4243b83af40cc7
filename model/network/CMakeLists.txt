add_library(signalbox_network STATIC
    Access.cpp Access.h
    Annotations.cpp Annotations.h
    AudioRig.h
    Changes.cpp Changes.h
    LateWrites.cpp LateWrites.h
    PlaceNames.cpp PlaceNames.h
    Rig.h
    Terminal.cpp Terminal.h
    UnitId.h
    alarms/Alarm.cpp alarms/Alarm.h
    alarms/AlarmList.cpp alarms/AlarmList.h
    alarms/AlarmMonitor.cpp alarms/AlarmMonitor.h
    alarms/SilenceWatch.cpp alarms/SilenceWatch.h
    alarms/UnitAlarms.cpp alarms/UnitAlarms.h
    calls/Call.cpp calls/Call.h
    calls/CallOperation.cpp calls/CallOperation.h
    calls/CallTables.cpp calls/CallTables.h
    calls/Calls.cpp calls/Calls.h
    calls/Drain.cpp calls/Drain.h
    calls/HardwareCalls.cpp calls/HardwareCalls.h
    calls/HardwareOperation.cpp calls/HardwareOperation.h
    calls/Inheritance.cpp calls/Inheritance.h
    calls/StandardOperation.cpp calls/StandardOperation.h
    check/ConformanceCheck.cpp check/ConformanceCheck.h
    check/Findings.cpp check/Findings.h
    check/ObjectChecks.cpp check/ObjectChecks.h
    check/PageChecks.cpp check/PageChecks.h
    crawl/Cabling.cpp crawl/Cabling.h
    crawl/Crawler.cpp crawl/Crawler.h
    crawl/Scope.cpp crawl/Scope.h
    crawl/Topology.h
    crawl/UnitAddress.cpp crawl/UnitAddress.h
    unit/Hardware.cpp unit/Hardware.h
    trace/RecentPeaks.cpp trace/RecentPeaks.h
    trace/Trace.cpp trace/Trace.h
    trace/Tracer.cpp trace/Tracer.h
    trace/TracerBlocks.cpp
    unit/Levels.h
    unit/Monitor.cpp unit/Monitor.h
    unit/PageFeed.cpp unit/PageFeed.h
    unit/PageValues.cpp unit/PageValues.h
    unit/Picture.cpp unit/Picture.h
    unit/PollingLoad.h
    unit/ReportFeed.cpp unit/ReportFeed.h
    unit/Structure.cpp unit/Structure.h
    unit/Unit.cpp unit/Unit.h
    unit/UpTime.cpp unit/UpTime.h
    unit/Wiring.cpp unit/Wiring.h
)
signalbox_use_qt(signalbox_network core)
target_link_libraries(signalbox_network PUBLIC signalbox_standard signalbox_flexilink)
