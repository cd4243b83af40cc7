# We found no port of zita-resampler in vcpkg. This one has not been run.
vcpkg_check_linkage(ONLY_STATIC_LIBRARY)
set(VCPKG_BUILD_TYPE release)

set(name "zita-resampler-${VERSION}.tar.xz")
vcpkg_download_distfile(archive FILENAME "${name}" URLS "https://kokkinizita.linuxaudio.org/linuxaudio/downloads/${name}"
    SHA512 1598c9ead4bf858d3a11677c9512932077e1d0b83588682eba402820936fa1cfc5fe1112abbecd945469b4ae2f7a6f59938a5fbb0fdd79de3b0a3a73703b03dd)
vcpkg_extract_source_archive(source ARCHIVE "${archive}")

# Its own makefile is for GCC on Linux.
file(COPY "${CMAKE_CURRENT_LIST_DIR}/CMakeLists.txt" DESTINATION "${source}/source")
vcpkg_cmake_configure(SOURCE_PATH "${source}/source")
vcpkg_cmake_install()
vcpkg_install_copyright(FILE_LIST "${source}/COPYING")
