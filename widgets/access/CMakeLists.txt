target_sources(signalbox_widgets PRIVATE
    AccessibleCanvas.cpp
    AccessibleMatrix.cpp
    AccessibleWall.cpp
    Adapters.cpp Adapters.h
    Announce.cpp Announce.h
    FocusReporter.cpp FocusReporter.h
    Naming.h
    PaintedParts.h
    PaneRing.cpp PaneRing.h
    Reading.cpp Reading.h
    TabOrder.cpp TabOrder.h
    WindowKeys.cpp WindowKeys.h
)
