target_sources(signalbox_widgets PRIVATE
    ChartView.cpp ChartView.h
    LimitsDialog.cpp LimitsDialog.h
    LoopbackView.cpp LoopbackView.h
    PathForm.cpp PathForm.h
    PlacePicker.cpp PlacePicker.h
    ResultView.cpp ResultView.h
    SignalDesk.cpp SignalDesk.h
)
target_link_libraries(signalbox_widgets PUBLIC signalbox_loopback_adapters)
