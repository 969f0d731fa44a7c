# The language, warnings and sanitizers, for this folder and those below it.
if(PROJECT_IS_TOP_LEVEL)
  if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
  endif()
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  set(CMAKE_LIBRARY_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

  # What is installed keeps the run path to each library outside the system's folders. CMake leaves
  # out the folders that the compiler searches by itself, such as those of conda or of a module.
  set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)
  set(own_folders ${CMAKE_CXX_IMPLICIT_LINK_DIRECTORIES})
  list(FILTER own_folders EXCLUDE REGEX "^/(usr/)?lib|/lib/gcc(/|$)|/sysroot/|/stubs$")
  list(APPEND CMAKE_BUILD_RPATH ${own_folders})
  list(APPEND CMAKE_INSTALL_RPATH ${own_folders})
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

# Shards are cut by floating-point estimates, which must round alike on every CPU of a cluster.
add_compile_options(-ffp-contract=off -Wall -Wextra -Wpedantic -Wno-missing-field-initializers)
# Nothing reads errno after a square root, which is then one instruction.
add_compile_options(-fno-math-errno)

include(CheckLinkerFlag)
check_linker_flag(CXX LINKER:--as-needed ECTORS_LINKER_HAS_AS_NEEDED)
if(ECTORS_LINKER_HAS_AS_NEEDED)
  add_link_options(LINKER:--as-needed)
endif()

if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION VERSION_LESS 13)
  # GCC 12 raises this on `"text" + std::string` (GCC bug 105329).
  add_compile_options(-Wno-restrict)
endif()
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  # GCC 12 and 14 can turn |n| into -n, at -O2 too. One of their x86 peepholes drops the copy that a
  # conditional move reads, and does not see that it has just negated the original. It strikes by
  # the luck of register allocation, so no rewriting of the source is safe from it.
  # tests/toolchain/magnitude_test.cpp reproduces it.
  add_compile_options(-fno-peephole2)
endif()
if(ECTORS_WERROR)
  add_compile_options(-Werror)
endif()
if(ECTORS_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=address,undefined)
endif()
if(ECTORS_FUZZERS)
  add_compile_options(-fsanitize=fuzzer-no-link)
endif()
