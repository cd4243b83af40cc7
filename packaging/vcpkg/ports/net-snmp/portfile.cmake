# vcpkg has no port of Net-SNMP, and the copy in macOS is too old. This one has not been run.

# The DLL does not export init_usm(), free_etimelist() or snmp_comstr_parse(), which Signalbox calls.
vcpkg_check_linkage(ONLY_STATIC_LIBRARY)
set(VCPKG_BUILD_TYPE release)

vcpkg_from_github(OUT_SOURCE_PATH source REPO net-snmp/net-snmp REF "v${VERSION}"
    SHA512 0a62a1d263437409cf50e20da7f82132cc3df9a7ecf9e1d57ac00285199617b168636e4a042cd564fcb1b8417883e618238ca252066b9e6e77c4c9030026ff30)

# Only the library is built, and it is copied by hand: Net-SNMP's "nmake install" writes to System32.
set(built "${CURRENT_BUILDTREES_DIR}/${TARGET_TRIPLET}-rel")
if(VCPKG_TARGET_IS_WINDOWS)
    vcpkg_find_acquire_program(PERL)
    vcpkg_build_nmake(SOURCE_PATH "${source}" PROJECT_SUBPATH win32 PROJECT_NAME Makefile TARGET libsnmp
        PRERUN_SHELL "${PERL}" Configure --config=release --linktype=static --with-sdk --enable-blumenthal-aes
            --with-ssl "--with-sslincdir=${CURRENT_INSTALLED_DIR}/include")
    set(library "${built}/win32/lib/release/netsnmp.lib")
    set(configured_headers "${built}/win32/net-snmp")
else()
    vcpkg_configure_make(SOURCE_PATH "${source}" OPTIONS
        --with-defaults "--with-openssl=${CURRENT_INSTALLED_DIR}" --enable-blumenthal-aes --disable-agent
        --disable-applications --disable-manuals --disable-mibs --disable-scripts --disable-embedded-perl
        --without-perl-modules)
    vcpkg_build_make(SUBPATH snmplib)
    set(library "${built}/snmplib/.libs/libnetsnmp.a")
    set(configured_headers "${built}/include/net-snmp")
endif()

file(INSTALL "${library}" DESTINATION "${CURRENT_PACKAGES_DIR}/lib")
file(INSTALL "${source}/include/net-snmp" "${configured_headers}" DESTINATION "${CURRENT_PACKAGES_DIR}/include"
    FILES_MATCHING PATTERN "*.h")
vcpkg_install_copyright(FILE_LIST "${source}/COPYING")
