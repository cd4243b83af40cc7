add_library(signalbox_audio STATIC
    Buffer.cpp Buffer.h
    CommandQueue.cpp CommandQueue.h
    Engine.cpp Engine.h
    Fader.cpp Fader.h
    Node.h
    PeakMeter.cpp PeakMeter.h
    Published.h
    Rack.cpp Rack.h
    Schedule.cpp Schedule.h
    SlipCounter.h
    Source.h
    Tap.cpp Tap.h
    Vectors.cpp Vectors.h
    blocks/ClipPlayer.cpp blocks/ClipPlayer.h
    blocks/Converter.cpp blocks/Converter.h
    blocks/Crosspoint.cpp blocks/Crosspoint.h
    blocks/DelayLine.cpp blocks/DelayLine.h
    blocks/DeviceEnds.cpp blocks/DeviceEnds.h
    blocks/Limiter.cpp blocks/Limiter.h
    blocks/Mixer.cpp blocks/Mixer.h
    blocks/Ports.cpp blocks/Ports.h
    blocks/Quadrature.cpp blocks/Quadrature.h
    blocks/Resampler.cpp blocks/Resampler.h
    blocks/SampleCoding.cpp blocks/SampleCoding.h
    clocks/ClockFollower.cpp clocks/ClockFollower.h
    clocks/ElasticBuffer.cpp clocks/ElasticBuffer.h
    clocks/FrameRing.cpp clocks/FrameRing.h
    sources/Programme.cpp sources/Programme.h
    sources/Random.h
    sources/Recording.cpp sources/Recording.h
    sources/Signal.cpp sources/Signal.h
)
target_link_libraries(signalbox_audio PUBLIC tl::expected Threads::Threads
    PRIVATE Soxr::Soxr SndFile::sndfile ZitaResampler::ZitaResampler)

# Audio has to keep up with real time in debug builds too. Without errno and traps the loops vectorise.
if(NOT MSVC)
    target_compile_options(signalbox_audio PRIVATE -O3 -fno-math-errno -fno-trapping-math)
endif()
