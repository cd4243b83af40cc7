# The real window on reference units, on one manual clock.
add_library(signalbox_test_window STATIC
    OpenWindow.cpp OpenWindow.h
)
signalbox_use_qt(signalbox_test_window widgets)
target_link_libraries(signalbox_test_window PUBLIC signalbox_test_network signalbox_app signalbox_widgets Qt6::Test)

signalbox_test(DiagramTest GUI LIBRARIES signalbox_test_window)
signalbox_test(MapTest GUI LIBRARIES signalbox_test_window)
signalbox_test(WindowTest GUI LIBRARIES signalbox_test_window)
add_dependencies(WindowTest signalbox)
signalbox_test(LoopbackViewTest GUI LIBRARIES signalbox_test_window)
signalbox_test(ControlRoomTest GUI LIBRARIES signalbox_test_window)
signalbox_test(SiteWindowTest GUI LIBRARIES signalbox_test_window)
signalbox_test(RealUnitsTest GUI LIBRARIES signalbox_test_window)
signalbox_test(FieldViewTest GUI LIBRARIES signalbox_test_window signalbox_test_field)
add_subdirectory(access)
add_subdirectory(journeys)
