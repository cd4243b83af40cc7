add_library(signalbox_widgets STATIC
    canvas/Callout.cpp canvas/Callout.h
    canvas/CanvasView.cpp canvas/CanvasView.h
    canvas/Card.cpp canvas/Card.h
    canvas/CardCanvas.cpp canvas/CardCanvas.h
    canvas/FloorPlan.cpp canvas/FloorPlan.h
    controls/Fader.cpp controls/Fader.h
    controls/FaderPainting.cpp
    controls/FrameTimer.cpp controls/FrameTimer.h
    controls/LevelEntry.cpp controls/LevelEntry.h
    controls/Meter.cpp controls/Meter.h
    controls/MeterPainter.cpp controls/MeterPainter.h
    controls/MeterScale.cpp controls/MeterScale.h
    controls/Plot.cpp controls/Plot.h
    diagram/BlockCard.cpp diagram/BlockCard.h
    diagram/DiagramCanvas.cpp diagram/DiagramCanvas.h
    diagram/DiagramPicture.h
    diagram/LooseWire.cpp diagram/LooseWire.h
    diagram/WireItem.cpp diagram/WireItem.h
    diagram/layout/LayeredLayout.cpp diagram/layout/LayeredLayout.h
    diagram/layout/WireRouter.cpp diagram/layout/WireRouter.h
    map/CableItem.cpp map/CableItem.h
    map/MapCanvas.cpp map/MapCanvas.h
    map/MapLayout.cpp map/MapLayout.h
    meters/LevelHistory.cpp meters/LevelHistory.h
    map/MapPicture.h
    map/UnitCard.cpp map/UnitCard.h
    theme/FlatStyle.cpp theme/FlatStyle.h
    theme/Icons.cpp theme/Icons.h
    theme/Label.cpp theme/Label.h
    theme/Theme.cpp theme/Theme.h
)
signalbox_use_qt(signalbox_widgets widgets)
target_link_libraries(signalbox_widgets PUBLIC signalbox_standard Qt6::Widgets PRIVATE Qt6::Svg)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*/*.svg)
qt_add_resources(signalbox_widgets icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
target_link_libraries(signalbox_widgets PRIVATE QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport)
