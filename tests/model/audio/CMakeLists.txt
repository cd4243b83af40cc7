signalbox_test(AudioBlocksTest LIBRARIES signalbox_audio)
signalbox_test(AudioEngineTest LIBRARIES signalbox_audio)
signalbox_test(AnalysisTest LIBRARIES signalbox_analysis)
signalbox_test(ClocksTest LIBRARIES signalbox_analysis)
# It runs an hour of audio.
if(NOT MSVC)
    set_source_files_properties(ClocksTest.cpp PROPERTIES COMPILE_OPTIONS -O2 SKIP_PRECOMPILE_HEADERS ON)
endif()
