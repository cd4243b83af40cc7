add_library(signalbox_widgets STATIC
    alarms/AlarmBlocksPage.cpp alarms/AlarmBlocksPage.h
    alarms/AlarmPage.cpp alarms/AlarmPage.h
    alarms/AlarmSummary.cpp alarms/AlarmSummary.h
    alarms/AlarmsView.cpp alarms/AlarmsView.h
    alarms/Annunciator.cpp alarms/Annunciator.h
    alarms/JournalPage.cpp alarms/JournalPage.h
    alarms/Marks.cpp alarms/Marks.h
    alarms/SetupPage.cpp alarms/SetupPage.h
    alarms/SilenceWatchPage.cpp alarms/SilenceWatchPage.h
    alarms/Supervision.cpp alarms/Supervision.h
    alarms/TraceStrip.cpp alarms/TraceStrip.h
    canvas/Callout.cpp canvas/Callout.h
    canvas/CanvasBar.cpp canvas/CanvasBar.h
    canvas/CanvasPage.h
    canvas/CanvasView.cpp canvas/CanvasView.h
    canvas/Card.cpp canvas/Card.h
    canvas/CardCanvas.cpp canvas/CardCanvas.h
    canvas/FloorPlan.cpp canvas/FloorPlan.h
    controls/CellTable.cpp controls/CellTable.h
    controls/Fader.cpp controls/Fader.h
    controls/FaderPainting.cpp
    controls/FrameTimer.cpp controls/FrameTimer.h
    controls/KeyedModel.h
    controls/KeyedWidgets.h
    controls/LevelEntry.cpp controls/LevelEntry.h
    controls/Meter.cpp controls/Meter.h
    controls/MeterPainter.cpp controls/MeterPainter.h
    controls/MeterScale.cpp controls/MeterScale.h
    controls/Note.cpp controls/Note.h
    controls/Plot.cpp controls/Plot.h
    controls/SteadyTable.cpp controls/SteadyTable.h
    controls/TwoLines.h
    controls/UnitOrder.cpp controls/UnitOrder.h
    controls/bound/Binding.cpp controls/bound/Binding.h
    controls/bound/BoundEditors.cpp controls/bound/BoundEditors.h
    controls/bound/Caution.cpp controls/bound/Caution.h
    controls/bound/Field.cpp controls/bound/Field.h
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
    finder/Finder.cpp finder/Finder.h
    finder/Finds.cpp finder/Finds.h
    history/History.cpp history/History.h
    history/RouteStep.cpp history/RouteStep.h
    history/Step.h
    history/ValueStep.cpp history/ValueStep.h
    map/CableItem.cpp map/CableItem.h
    map/MapCanvas.cpp map/MapCanvas.h
    map/MapEditor.cpp map/MapEditor.h
    map/MapLayout.cpp map/MapLayout.h
    map/MapPicture.h
    map/MapProjection.cpp map/MapProjection.h
    map/MapView.cpp map/MapView.h
    map/SignallingLog.cpp map/SignallingLog.h
    map/UnitCard.cpp map/UnitCard.h
    meters/HistoryPane.cpp meters/HistoryPane.h
    meters/LevelHistory.cpp meters/LevelHistory.h
    meters/LiveMeters.cpp meters/LiveMeters.h
    meters/MeterBank.cpp meters/MeterBank.h
    meters/MeterStamp.cpp meters/MeterStamp.h
    meters/MeterView.cpp meters/MeterView.h
    meters/MeterWall.cpp meters/MeterWall.h
    meters/WallCanvas.cpp meters/WallCanvas.h
    meters/WallLayout.cpp meters/WallLayout.h
    meters/WallPorts.cpp meters/WallPorts.h
    names/PortNamesDialog.cpp names/PortNamesDialog.h
    panels/Inspector.cpp panels/Inspector.h
    panels/Panel.cpp panels/Panel.h
    panels/PanelFactory.cpp
    panels/SignalPath.cpp panels/SignalPath.h
    panels/blocks/ClipPlayerPanel.cpp panels/blocks/ClipPlayerPanel.h
    panels/blocks/ConverterPanel.cpp panels/blocks/ConverterPanel.h
    panels/blocks/ForeignPanel.cpp panels/blocks/ForeignPanel.h
    panels/blocks/LevelAlarmPanel.cpp panels/blocks/LevelAlarmPanel.h
    panels/blocks/LimiterPanel.cpp panels/blocks/LimiterPanel.h
    panels/blocks/ModeList.cpp panels/blocks/ModeList.h
    panels/blocks/PortPanel.cpp panels/blocks/PortPanel.h
    panels/crosspoint/CrosspointGrid.cpp panels/crosspoint/CrosspointGrid.h
    panels/crosspoint/CrosspointModel.cpp panels/crosspoint/CrosspointModel.h
    panels/crosspoint/CrosspointPanel.cpp panels/crosspoint/CrosspointPanel.h
    panels/mixer/MixerPanel.cpp panels/mixer/MixerPanel.h
    panels/mixer/MixerStrip.cpp panels/mixer/MixerStrip.h
    panels/mixer/SelectorRow.cpp panels/mixer/SelectorRow.h
    panels/objects/ObjectBrowser.cpp panels/objects/ObjectBrowser.h
    panels/objects/ObjectTable.cpp panels/objects/ObjectTable.h
    panels/unit/ConformanceDialog.cpp panels/unit/ConformanceDialog.h
    panels/unit/DrainBox.cpp panels/unit/DrainBox.h
    panels/unit/NetworkPortPanel.cpp panels/unit/NetworkPortPanel.h
    panels/unit/UnitPanel.cpp panels/unit/UnitPanel.h
    presets/DifferenceTable.cpp presets/DifferenceTable.h
    presets/InsetTable.h
    presets/PresetList.cpp presets/PresetList.h
    presets/PresetShelf.cpp presets/PresetShelf.h
    presets/PresetsView.cpp presets/PresetsView.h
    presets/RecallPane.cpp presets/RecallPane.h
    presets/RecallStep.cpp presets/RecallStep.h
    presets/StoreDialog.cpp presets/StoreDialog.h
    routing/CallList.cpp routing/CallList.h
    routing/CallOptionsForm.cpp routing/CallOptionsForm.h
    routing/CallTable.cpp routing/CallTable.h
    routing/EndpointPicker.cpp routing/EndpointPicker.h
    routing/Endpoints.cpp routing/Endpoints.h
    routing/RouteWords.cpp routing/RouteWords.h
    routing/Router.cpp routing/Router.h
    routing/RoutingView.cpp routing/RoutingView.h
    routing/TakePane.cpp routing/TakePane.h
    routing/matrix/CellGlyph.cpp routing/matrix/CellGlyph.h
    routing/matrix/MatrixAxis.cpp routing/matrix/MatrixAxis.h
    routing/matrix/MatrixPainting.cpp
    routing/matrix/MatrixView.cpp routing/matrix/MatrixView.h
    shell/Context.cpp shell/Context.h
    shell/CsvFiles.cpp shell/CsvFiles.h
    shell/FileChoice.cpp shell/FileChoice.h
    shell/LazyRefresh.cpp shell/LazyRefresh.h
    shell/Menus.cpp shell/Menus.h
    shell/Prompt.cpp shell/Prompt.h
    shell/Remedy.cpp shell/Remedy.h
    shell/TrunkWords.cpp shell/TrunkWords.h
    shell/UnitSummary.cpp shell/UnitSummary.h
    site/Banner.cpp site/Banner.h
    site/CredentialEditor.cpp site/CredentialEditor.h
    site/CredentialsDialog.cpp site/CredentialsDialog.h
    site/SiteControl.cpp site/SiteControl.h
    theme/FlatStyle.cpp theme/FlatStyle.h
    theme/Icons.cpp theme/Icons.h
    theme/Label.cpp theme/Label.h
    theme/TextLine.cpp theme/TextLine.h
    theme/Theme.cpp theme/Theme.h
    window/Exercise.cpp window/Exercise.h
    window/KeyGuide.cpp window/KeyGuide.h
    window/LanguageMenu.cpp window/LanguageMenu.h
    window/MainWindow.cpp window/MainWindow.h
    window/MainWindowSites.cpp
    window/Recent.cpp window/Recent.h
    window/RoleSelector.cpp window/RoleSelector.h
    window/StartScreen.cpp window/StartScreen.h
    window/StatusStrip.cpp window/StatusStrip.h
    window/UnitTree.cpp window/UnitTree.h
    window/WindowMenus.cpp window/WindowMenus.h
    window/Workspace.cpp window/Workspace.h
)
signalbox_use_qt(signalbox_widgets widgets)
target_link_libraries(signalbox_widgets
    PUBLIC signalbox_network signalbox_site Qt6::Widgets
    PRIVATE QCustomPlotQt6::QCustomPlotQt6 Qt6::PrintSupport Qt6::Svg)

file(GLOB icons CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/icons/*/*.svg)
qt_add_resources(signalbox_widgets icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${icons})
add_subdirectory(access)
add_subdirectory(loopback)
