# Compiler settings that every target shares, and the helper that applies them.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()

include_directories(${PROJECT_SOURCE_DIR})
add_compile_definitions(QT_NO_FOREACH QT_NO_NARROWING_CONVERSIONS_IN_CONNECT)

if(WIN32)
    # Net-SNMP and CLI11 bring in windows.h, whose min and max would break the standard library's.
    add_compile_definitions(NOMINMAX WIN32_LEAN_AND_MEAN)
endif()

if(MSVC)
    # A folder that is compiled as one unit has more sections than a plain object file can hold.
    add_compile_options(/W4 /utf-8 /permissive- /Zc:preprocessor /bigobj $<$<BOOL:${SIGNALBOX_WERROR}>:/WX>)
else()
    # Designated initialisers leave members at their defaults on purpose.
    add_compile_options(-Wall -Wextra -Wconversion -Wno-missing-field-initializers
        $<$<BOOL:${SIGNALBOX_WERROR}>:-Werror>)
    if(CMAKE_CXX_COMPILER_ID MATCHES Clang)
        # GCC's -Wconversion leaves signs alone in C++, and ccache needs precompiled headers without a date.
        add_compile_options(-Wno-sign-conversion "SHELL:-Xclang -fno-pch-timestamp")
    endif()
endif()

if(SIGNALBOX_SANITIZERS)
    add_compile_options(-fsanitize=${SIGNALBOX_SANITIZERS} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${SIGNALBOX_SANITIZERS})
endif()

find_program(CCACHE_PROGRAM ccache)
if(CCACHE_PROGRAM AND NOT CMAKE_CXX_COMPILER_LAUNCHER)
    # ccache passes over any file that uses a precompiled header unless it is told this.
    set(CMAKE_CXX_COMPILER_LAUNCHER ${CMAKE_COMMAND} -E env
        CCACHE_SLOPPINESS=pch_defines,time_macros,include_file_mtime,include_file_ctime ${CCACHE_PROGRAM})
endif()

# Parsing Qt's headers is most of the build time, so they are compiled once for each half of the program.
set(core_headers <algorithm> <array> <chrono> <deque> <functional> <map> <memory> <optional> <set> <span>
    <unordered_map> <variant> <vector> <QCoreApplication> <QDateTime> <QDebug> <QHash> <QJsonArray>
    <QJsonObject> <QObject> <QPointer> <QString> <QStringList> <QVariant>)
set(widgets_headers ${core_headers} <QAbstractItemView> <QAction> <QApplication> <QBoxLayout> <QComboBox>
    <QGraphicsItem> <QGraphicsView> <QKeyEvent> <QLabel> <QLineEdit> <QMenu> <QPainter> <QPainterPath>
    <QPushButton> <QStyleOption> <QWidget>)
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/precompiled.cpp CONTENT "")
foreach(half IN ITEMS Core Widgets)
    string(TOLOWER ${half} name)
    add_library(precompiled_${name} OBJECT ${PROJECT_BINARY_DIR}/precompiled.cpp)
    target_link_libraries(precompiled_${name} PRIVATE Qt6::${half})
    target_precompile_headers(precompiled_${name} PRIVATE ${${name}_headers})
endforeach()

# The files of one folder are compiled together, which takes a third of the time. Names that are private to a file
# must therefore be unique in its folder. Files that use a large library, or one with many macros, stay apart.
function(signalbox_join_folders target)
    get_target_property(sources ${target} SOURCES)
    get_target_property(base ${target} SOURCE_DIR)
    list(FILTER sources INCLUDE REGEX "\\.cpp$")
    foreach(source IN LISTS sources)
        cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY ${base})
        cmake_path(IS_PREFIX PROJECT_BINARY_DIR ${source} generated)
        if(generated)
            continue()
        endif()
        file(STRINGS ${source} apart REGEX "^#include (<(net-snmp/|CLI/|qcustomplot|srt/|jack/|pulse/|RtAudio|windows.h|winsock2.h)|.*\\.moc)")
        if(NOT apart)
            cmake_path(GET source PARENT_PATH folder)
            file(RELATIVE_PATH folder ${PROJECT_SOURCE_DIR} ${folder})
            string(MAKE_C_IDENTIFIER ${folder} group)
            set_source_files_properties(${source} TARGET_DIRECTORY ${target} PROPERTIES UNITY_GROUP ${group})
        endif()
    endforeach()
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
endfunction()

# signalbox_use_qt(TARGET core|widgets) turns on moc, the matching precompiled header and joined compilation.
function(signalbox_use_qt target half)
    set_target_properties(${target} PROPERTIES AUTOMOC ON)
    target_precompile_headers(${target} REUSE_FROM precompiled_${half})
    # A static Qt links only the desktop's platform plug-in unless told, and the tests run without a display.
    if(NOT QT6_IS_SHARED_LIBS_BUILD)
        qt_import_plugins(${target} INCLUDE Qt6::QOffscreenIntegrationPlugin)
    endif()
    # Deferred, because sub-folders add their sources later.
    cmake_language(EVAL CODE
        "cmake_language(DEFER DIRECTORY [[${PROJECT_SOURCE_DIR}]] CALL signalbox_join_folders ${target})")
endfunction()
