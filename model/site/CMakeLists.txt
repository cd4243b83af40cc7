add_library(signalbox_site STATIC
    Csv.cpp Csv.h
    Disk.cpp Disk.h
    Rehearsal.cpp Rehearsal.h
    Site.cpp Site.h
    SiteFile.cpp SiteFile.h
    SiteStorage.cpp SiteStorage.h
    ThisComputer.cpp ThisComputer.h
    credentials/CredentialOptions.cpp credentials/CredentialOptions.h
    credentials/Keyring.cpp credentials/Keyring.h
    credentials/SecretStore.h credentials/SystemKeychain.cpp
    credentials/UserText.cpp credentials/UserText.h
    journal/Journal.cpp journal/Journal.h
    journal/JournalEntry.cpp journal/JournalEntry.h
    journal/JournalRecorder.cpp journal/JournalRecorder.h
    journal/JournalStore.cpp journal/JournalStore.h
    names/PortNames.cpp names/PortNames.h
    presets/Comparison.cpp presets/Comparison.h presets/DifferenceText.cpp
    presets/Matching.cpp presets/Matching.h
    presets/Preset.cpp presets/Preset.h presets/PresetFile.cpp
    presets/Recall.cpp presets/Recall.h
    presets/RecallRow.cpp presets/RecallRow.h
    presets/Rereading.cpp presets/Rereading.h
)
signalbox_use_qt(signalbox_site core)
target_link_libraries(signalbox_site PUBLIC signalbox_network PRIVATE signalbox_io Qt6::Sql qt6keychain)
