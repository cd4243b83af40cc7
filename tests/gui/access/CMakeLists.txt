add_library(signalbox_test_tour STATIC
    Tour.cpp Tour.h
)
signalbox_use_qt(signalbox_test_tour widgets)
target_link_libraries(signalbox_test_tour PUBLIC signalbox_test_window)

signalbox_test(ContrastTest GUI LIBRARIES signalbox_test_tour SOURCES InkRecorder.cpp InkRecorder.h)
signalbox_test(KeyboardTest GUI LIBRARIES signalbox_test_tour)
signalbox_test(ScreenReaderTest GUI LIBRARIES signalbox_test_tour)
