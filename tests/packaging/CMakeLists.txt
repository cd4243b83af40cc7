signalbox_test(DesktopTest GUI LIBRARIES signalbox_test_window SOURCES ${PROJECT_SOURCE_DIR}/app/window/FileOpener.cpp)
add_dependencies(DesktopTest signalbox)

if(TARGET signalbox_usage)
    find_package(Python3 REQUIRED COMPONENTS Interpreter)
    add_test(NAME UsageTest COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/UsageTest.py)
    set_tests_properties(UsageTest PROPERTIES TIMEOUT 900 ENVIRONMENT
        "BUILD_FOLDER=${PROJECT_BINARY_DIR};LC_ALL=C.UTF-8;SIGNALBOX_LANGUAGE=en;SIGNALBOX_KEYCHAIN=off")
endif()
