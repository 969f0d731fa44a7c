# FLINT 2.9 ships neither a CMake package nor a pkg-config file.
find_path(FLINT_INCLUDE_DIR flint/flint.h REQUIRED)
find_library(FLINT_LIBRARY flint REQUIRED)
find_library(GMP_LIBRARY gmp REQUIRED)

add_library(ectors_flint INTERFACE)
target_include_directories(ectors_flint SYSTEM INTERFACE ${FLINT_INCLUDE_DIR})
target_link_libraries(ectors_flint INTERFACE ${FLINT_LIBRARY} ${GMP_LIBRARY})
