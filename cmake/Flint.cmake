# FLINT 2.9 ships neither a CMake package nor a pkg-config file.
find_path(FLINT_INCLUDE_DIR flint/flint.h REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)

file(STRINGS ${FLINT_INCLUDE_DIR}/flint/flint.h flint_version REGEX "^#define __FLINT_VERSION(_MINOR)? ")
string(REGEX MATCHALL "[0-9]+" flint_version "${flint_version}")
list(JOIN flint_version . flint_version)
if(flint_version VERSION_LESS 2.9)
  message(FATAL_ERROR "ectors needs FLINT 2.9 or later, but ${FLINT_INCLUDE_DIR} has FLINT "
                      "${flint_version}. Debian 12 and Ubuntu 24.04 have one that is new enough. For "
                      "a FLINT that you built yourself, set CMAKE_PREFIX_PATH.")
endif()

add_library(ectors_flint INTERFACE)
target_include_directories(ectors_flint SYSTEM INTERFACE ${FLINT_INCLUDE_DIR})
target_link_libraries(ectors_flint INTERFACE ${FLINT_LIBRARY} ${GMP_LIBRARY})
