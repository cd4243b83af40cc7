add_library(signalbox_plant_fixture STATIC
    Computers.cpp Computers.h PlantFixture.cpp PlantFixture.h RingFixture.cpp RingFixture.h)
signalbox_use_qt(signalbox_plant_fixture core)
target_link_libraries(signalbox_plant_fixture PUBLIC signalbox_reference signalbox_test_support)

signalbox_test(ReferenceUnitTest LIBRARIES signalbox_plant_fixture)
signalbox_test(PlantTest LIBRARIES signalbox_plant_fixture signalbox_resources)
signalbox_test(ReferenceBlocksTest LIBRARIES signalbox_plant_fixture)
signalbox_test(ReferenceCallsTest LIBRARIES signalbox_plant_fixture)
signalbox_test(ReferenceRoutesTest LIBRARIES signalbox_plant_fixture)

signalbox_test(DevicesTest LIBRARIES signalbox_plant_fixture signalbox_analysis)
signalbox_test(TrunksTest LIBRARIES signalbox_plant_fixture signalbox_analysis)
signalbox_test(KeptStateTest LIBRARIES signalbox_plant_fixture)
# It replaces the allocator and the mutex, which can be done only with the GNU C library and without a sanitizer's own.
if(CMAKE_SYSTEM_NAME STREQUAL Linux AND NOT SIGNALBOX_SANITIZERS)
    signalbox_test(AudioThreadTest LIBRARIES signalbox_plant_fixture signalbox_resources ${CMAKE_DL_LIBS})
endif()
