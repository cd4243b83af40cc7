add_library(signalbox_reference STATIC
    Fabric.cpp Fabric.h
    Plant.cpp Plant.h PlantEditing.cpp PlantFile.cpp
    PlantTypes.h
    Surroundings.h
    Unit.cpp Unit.h UnitEditing.cpp
    Vocabulary.h
    blocks/Block.cpp blocks/Block.h
    blocks/BlockPlan.h
    blocks/ClipPlayerBlock.cpp blocks/ClipPlayerBlock.h
    blocks/ConverterBlock.cpp blocks/ConverterBlock.h
    blocks/CrosspointBlock.cpp blocks/CrosspointBlock.h
    blocks/LevelAlarmBlock.cpp blocks/LevelAlarmBlock.h
    blocks/LimiterBlock.cpp blocks/LimiterBlock.h
    blocks/MixerBlock.cpp blocks/MixerBlock.h
    blocks/PortBlocks.cpp blocks/PortBlocks.h
    blocks/Stream.cpp blocks/Stream.h
    blocks/UnknownBlock.h
    calls/CallIdentity.cpp calls/CallIdentity.h
    calls/CellStream.cpp calls/CellStream.h
    calls/CellSwitch.cpp calls/CellSwitch.h
    calls/Circuit.cpp calls/Circuit.h
    calls/Destinations.cpp calls/Destinations.h calls/DestinationsConnecting.cpp
    calls/Flow.h
    calls/FlowRows.cpp calls/FlowRows.h
    calls/NetworkPort.cpp calls/NetworkPort.h
    calls/NetworkPorts.cpp calls/NetworkPorts.h
    calls/RouteSearch.cpp calls/RouteSearch.h
    calls/Router.cpp calls/Router.h calls/RouterMedia.cpp calls/RouterSignalling.cpp
    devices/Devices.cpp devices/Devices.h
    file/FileCalls.cpp file/FileCalls.h
    file/Identifiers.cpp file/Identifiers.h
    file/KeptState.cpp file/KeptState.h
    file/KeyReading.cpp file/KeyReading.h
    file/OutsideKeys.cpp file/OutsideKeys.h
    file/Synthetic.cpp file/Synthetic.h
    file/UnitKeys.cpp file/UnitKeys.h
    file/UnitPlan.cpp file/UnitPlan.h
    flexilink/GatewayFace.cpp flexilink/GatewayFace.h
    flexilink/HardwareFace.cpp flexilink/HardwareFace.h
    flexilink/HardwareLists.cpp flexilink/HardwareLists.h
    flexilink/PlantGateway.cpp flexilink/PlantGateway.h
    links/Cable.cpp links/Cable.h
    links/CellPacket.h
    links/Greeting.cpp links/Greeting.h
    links/Link.h
    links/MessageChannel.cpp links/MessageChannel.h
    links/Trunk.cpp links/Trunk.h
    unit/Connectors.cpp unit/Connectors.h
    unit/StatusPublisher.cpp unit/StatusPublisher.h
    unit/UnitAgent.cpp unit/UnitAgent.h
    unit/UnitObjects.cpp unit/UnitObjects.h
)
signalbox_use_qt(signalbox_reference core)
target_link_libraries(signalbox_reference PUBLIC signalbox_standard signalbox_flexilink signalbox_io)
set_source_files_properties(Unit.cpp PROPERTIES COMPILE_DEFINITIONS SIGNALBOX_VERSION="${PROJECT_VERSION}")

# Every sample of every call passes through here, so even a debug build needs it optimised.
if(NOT MSVC)
    set_source_files_properties(calls/CellStream.cpp calls/CellSwitch.cpp links/Cable.cpp
        PROPERTIES COMPILE_OPTIONS -O2 SKIP_PRECOMPILE_HEADERS ON)
endif()
