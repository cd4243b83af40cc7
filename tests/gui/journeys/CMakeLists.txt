signalbox_test(JourneyTest GUI LIBRARIES signalbox_test_window signalbox_resources SOURCES Person.cpp Person.h)
