target_sources(signalbox_standard PRIVATE
    AudioObjects.h
    Catalogue.cpp Catalogue.h
    GeneralObjects.h
    NetworkFile.cpp NetworkFile.h
    NetworkFileWriting.cpp
    NetworkObjects.h
    ObjectDef.h
    ObjectKey.cpp ObjectKey.h
    ObjectStore.cpp ObjectStore.h
    PrivateObjects.h
    Syntaxes.h
    Validation.cpp Validation.h
    ValueParsing.cpp
    ValueText.cpp ValueText.h
)
