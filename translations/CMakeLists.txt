find_package(Qt6 6.4 REQUIRED COMPONENTS LinguistTools)

# The source is English, so its file holds only plural forms.
set(languages en fr de)

cmake_path(ABSOLUTE_PATH QT6_INSTALL_TRANSLATIONS BASE_DIRECTORY ${QT6_INSTALL_PREFIX} OUTPUT_VARIABLE qt_folder)
foreach(language IN LISTS languages)
    set(source ${CMAKE_CURRENT_SOURCE_DIR}/signalbox_${language}.ts)
    set(ours ${CMAKE_CURRENT_BINARY_DIR}/signalbox_${language}.qm)
    add_custom_command(OUTPUT ${ours} DEPENDS ${source} VERBATIM
        COMMAND Qt6::lrelease -silent -nounfinished ${source} -qm ${ours})
    list(APPEND files ${ours})

    # Qt's own words, for standard dialogs and the names of keys, are built in too: no package can then lack them.
    set(theirs qtbase_${language}.qm)
    if(EXISTS ${qt_folder}/${theirs})
        configure_file(${qt_folder}/${theirs} ${theirs} COPYONLY)
        list(APPEND files ${CMAKE_CURRENT_BINARY_DIR}/${theirs})
    elseif(NOT language STREQUAL en)
        message(WARNING "There is no ${qt_folder}/${theirs}, so Qt's standard dialogs will stay in English.")
    endif()
endforeach()

list(TRANSFORM files REPLACE "^.*/(.*)$" "<file>\\1</file>" OUTPUT_VARIABLE entries)
list(JOIN entries "" entries)
file(CONFIGURE OUTPUT translations.qrc CONTENT "<RCC><qresource prefix=\"/translations\">${entries}</qresource></RCC>\n")
add_custom_command(OUTPUT qrc_translations.cpp DEPENDS ${CMAKE_CURRENT_BINARY_DIR}/translations.qrc ${files} VERBATIM
    COMMAND Qt6::rcc --name translations --no-zstd --output qrc_translations.cpp translations.qrc)

# An object library, because a linker would leave out of a static one a resource that nothing refers to.
add_library(signalbox_translations OBJECT ${CMAKE_CURRENT_BINARY_DIR}/qrc_translations.cpp)
target_link_libraries(signalbox_translations PUBLIC Qt6::Core)
