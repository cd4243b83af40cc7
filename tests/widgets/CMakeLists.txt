signalbox_test(LayoutTest GUI LIBRARIES signalbox_widgets)
signalbox_test(ThemeTest GUI LIBRARIES signalbox_widgets)
add_subdirectory(controls)
