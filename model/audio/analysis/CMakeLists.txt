add_library(signalbox_analysis STATIC
    Dropouts.cpp Dropouts.h
    Fourier.cpp Fourier.h
    PathMeasurement.cpp PathMeasurement.h
    Response.cpp Response.h
    SoundFile.cpp SoundFile.h
    Stimulus.cpp Stimulus.h
    TestSignal.cpp TestSignal.h
    Tone.cpp Tone.h
)
target_link_libraries(signalbox_analysis PUBLIC signalbox_audio PRIVATE FFTW3::fftw3 SndFile::sndfile)

# A verdict is due within seconds, in a debug build too.
if(NOT MSVC)
    target_compile_options(signalbox_analysis PRIVATE -O2)
endif()
