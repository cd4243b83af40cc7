# An object library, because a linker would leave out of a static one a resource that nothing refers to.
qt_add_resources(demo_sources demo/demo.qrc)
add_library(signalbox_resources OBJECT ${demo_sources})
target_link_libraries(signalbox_resources PUBLIC Qt6::Core)
