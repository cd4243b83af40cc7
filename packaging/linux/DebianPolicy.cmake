# CPack runs this between installing and packing. It makes the changes that Debian's policy asks for, and that a
# plain installation does not want.

if(NOT CPACK_GENERATOR STREQUAL "DEB")
    return()
endif()
set(shared ${CPACK_TEMPORARY_DIRECTORY}/usr/share)
set(manual ${shared}/doc/signalbox)

# The copyright file points to the system's one copy of the licence.
file(REMOVE ${manual}/LICENSE)
file(COPY ${CMAKE_CURRENT_LIST_DIR}/copyright ${CMAKE_CURRENT_LIST_DIR}/changelog DESTINATION ${manual})

file(GLOB man_pages ${shared}/man/man1/*.1)
if(NOT man_pages)
    message(FATAL_ERROR "A Debian package needs the man pages. Install Python 3, and configure again.")
endif()
execute_process(COMMAND gzip --best --no-name ${man_pages} ${manual}/changelog COMMAND_ERROR_IS_FATAL ANY)

file(RENAME ${shared}/zsh/site-functions ${shared}/zsh/vendor-completions)

# The modes must not follow the umask of whoever builds.
execute_process(COMMAND chmod -R u=rwX,go=rX ${CPACK_TEMPORARY_DIRECTORY} COMMAND_ERROR_IS_FATAL ANY)
