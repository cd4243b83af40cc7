target_sources(signalbox_standard PRIVATE
    Explanation.cpp Explanation.h
    PageExplanation.cpp
)
