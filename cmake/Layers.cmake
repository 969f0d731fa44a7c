# ectors_layer(FOLDER DEPENDENCY...) makes the static library ectors_FOLDER of the sources in src/FOLDER.
function(ectors_layer folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX /main/[^/]*$)
  cmake_path(GET folder FILENAME name)
  add_library(ectors_${name} STATIC ${sources})
  target_include_directories(ectors_${name} PUBLIC
    ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src ${PROJECT_BINARY_DIR}/generated)
  target_link_libraries(ectors_${name} PUBLIC ${ARGN})
endfunction()

# ectors_embed(FILE) makes the text of FILE a string literal, for `#include "FILE.inc"`.
function(ectors_embed file)
  set(source ${PROJECT_SOURCE_DIR}/${file})
  file(READ ${source} text)
  file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/${file}.inc
       CONTENT "R\"embedded(@text@)embedded\"\n" @ONLY)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
endfunction()
