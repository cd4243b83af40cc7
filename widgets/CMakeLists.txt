add_library(signalbox_widgets STATIC
    canvas/Callout.cpp canvas/Callout.h
    canvas/CanvasBar.cpp canvas/CanvasBar.h
    canvas/CanvasPage.h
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
    diagram/BlockPalette.cpp diagram/BlockPalette.h
    diagram/DiagramCanvas.cpp diagram/DiagramCanvas.h
    diagram/DiagramEditor.cpp diagram/DiagramEditor.h
    diagram/DiagramPicture.h
    diagram/DiagramProjection.cpp diagram/DiagramProjection.h
    diagram/DiagramView.cpp diagram/DiagramView.h
    diagram/LooseWire.cpp diagram/LooseWire.h
    diagram/WireItem.cpp diagram/WireItem.h
    diagram/layout/LayeredLayout.cpp diagram/layout/LayeredLayout.h
    diagram/layout/WireRouter.cpp diagram/layout/WireRouter.h
    history/History.cpp history/History.h
    history/RouteStep.cpp history/RouteStep.h
    history/Step.h
    history/ValueStep.cpp history/ValueStep.h
    map/CableItem.cpp map/CableItem.h
    map/MapCanvas.cpp map/MapCanvas.h
    map/MapEditor.cpp map/MapEditor.h
    map/MapLayout.cpp map/MapLayout.h
    map/MapProjection.cpp map/MapProjection.h
    map/MapView.cpp map/MapView.h
    map/SignallingLog.cpp map/SignallingLog.h
    meters/LevelHistory.cpp meters/LevelHistory.h
    map/MapPicture.h
    map/UnitCard.cpp map/UnitCard.h
    meters/MeterBank.cpp meters/MeterBank.h
    shell/Context.cpp shell/Context.h
    shell/LazyRefresh.cpp shell/LazyRefresh.h
    shell/Menus.cpp shell/Menus.h
    shell/Prompt.cpp shell/Prompt.h
    shell/Remedy.cpp shell/Remedy.h
    shell/UnitSummary.cpp shell/UnitSummary.h
    theme/FlatStyle.cpp theme/FlatStyle.h
    theme/Icons.cpp theme/Icons.h
    theme/Label.cpp theme/Label.h
    theme/Theme.cpp theme/Theme.h
    window/KeyGuide.cpp window/KeyGuide.h
    window/MainWindow.cpp window/MainWindow.h
    window/Recent.cpp window/Recent.h
    window/RoleSelector.cpp window/RoleSelector.h
    window/StartScreen.cpp window/StartScreen.h
    window/StatusStrip.cpp window/StatusStrip.h
    window/UnitTree.cpp window/UnitTree.h
    window/WindowMenus.cpp window/WindowMenus.h
    window/Workspace.cpp window/Workspace.h
)
signalbox_use_qt(signalbox_widgets widgets)
target_link_libraries(signalbox_widgets PUBLIC signalbox_network Qt6::Widgets PRIVATE Qt6::Svg)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*/*.svg)
qt_add_resources(signalbox_widgets icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
target_link_libraries(signalbox_widgets PRIVATE QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport)
