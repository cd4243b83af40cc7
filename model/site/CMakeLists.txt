add_library(signalbox_site STATIC
    credentials/UserText.cpp credentials/UserText.h
)
signalbox_use_qt(signalbox_site core)
target_link_libraries(signalbox_site PUBLIC signalbox_network)
