add_library(signalbox_site STATIC
    Csv.cpp Csv.h
    credentials/UserText.cpp credentials/UserText.h
    journal/Journal.cpp journal/Journal.h
    journal/JournalEntry.cpp journal/JournalEntry.h
    journal/JournalRecorder.cpp journal/JournalRecorder.h
    journal/JournalStore.cpp journal/JournalStore.h
    names/PortNames.cpp names/PortNames.h
)
signalbox_use_qt(signalbox_site core)
target_link_libraries(signalbox_site PUBLIC signalbox_network)
target_link_libraries(signalbox_site PRIVATE Qt6::Sql)
