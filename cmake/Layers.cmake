# ectors_check_includes(CHECK FOLDER [USES FOLDER...] [HEADERS PREFIX...]) sets CHECK to a target
# that builds only if the files of src/FOLDER include nothing but their own folder, the folders that
# it USES and what those may, and the HEADERS of outside libraries.
function(ectors_check_includes result folder)
  cmake_parse_arguments(layer "" "" "USES;HEADERS" ${ARGN})
  set(allowed ${folder})
  foreach(used ${layer_USES})
    get_property(below GLOBAL PROPERTY ECTORS_ALLOWED_IN_${used})
    list(APPEND allowed ${below})
  endforeach()
  list(REMOVE_DUPLICATES allowed)
  set_property(GLOBAL PROPERTY ECTORS_ALLOWED_IN_${folder} ${allowed})

  set(checker ${PROJECT_SOURCE_DIR}/cmake/CheckIncludes.cmake)
  string(MAKE_C_IDENTIFIER ${folder} name)
  set(stamp ${CMAKE_CURRENT_BINARY_DIR}/${name}.checked)
  file(GLOB_RECURSE files CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/${folder}/*.?pp)
  add_custom_command(OUTPUT ${stamp} DEPENDS ${files} ${checker} VERBATIM
    COMMENT "Checking the includes of ${folder}"
    COMMAND ${CMAKE_COMMAND} -DSOURCE=${PROJECT_SOURCE_DIR}/src -DFOLDER=${folder}
            "-DALLOWED=${allowed}" "-DHEADERS=${layer_HEADERS}" -P ${checker}
    COMMAND ${CMAKE_COMMAND} -E touch ${stamp})
  # As a source of the layer, the check would make it wait until the layers below were linked.
  add_custom_target(ectors_check_${name} DEPENDS ${stamp})
  set(${result} ectors_check_${name} PARENT_SCOPE)
endfunction()

# ectors_compile_together(TARGET SOURCE...) compiles the files of a target as one, since most of the
# time for a small file goes into its headers. So two files of a layer cannot use one private name.
# A kernel includes itself once for each instruction set, and stays apart.
function(ectors_compile_together target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${ECTORS_UNITY} UNITY_BUILD_BATCH_SIZE 0)
  list(FILTER ARGN INCLUDE REGEX "_kernels?\\.cpp$")
  set_source_files_properties(${ARGN} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
endfunction()

# ectors_layer(FOLDER [USES FOLDER...] [HEADERS PREFIX...] [LINKS TARGET...]) makes a checked library
# of src/FOLDER, less any main/. That of math/arith is called ectors_arith.
function(ectors_layer folder)
  cmake_parse_arguments(layer "" "" "USES;HEADERS;LINKS" ${ARGN})
  ectors_check_includes(checked ${folder} USES ${layer_USES} HEADERS ${layer_HEADERS})
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/src/${folder}/*.cpp)
  list(FILTER sources EXCLUDE REGEX "/src/${folder}/main/")
  cmake_path(GET folder FILENAME name)
  list(TRANSFORM layer_USES REPLACE "^.*/" "")
  list(TRANSFORM layer_USES PREPEND ectors_)
  set(type STATIC)
  set(scope PUBLIC)
  if(NOT sources)
    set(type INTERFACE)
    set(scope INTERFACE)
  endif()
  add_library(ectors_${name} ${type} ${sources})
  add_dependencies(ectors_${name} ${checked})
  target_include_directories(ectors_${name} ${scope}
    ${PROJECT_SOURCE_DIR}/include ${PROJECT_SOURCE_DIR}/src ${PROJECT_BINARY_DIR}/generated)
  target_link_libraries(ectors_${name} ${scope} ${layer_USES} ${layer_LINKS})
  ectors_compile_together(ectors_${name} ${sources})
endfunction()

# ectors_public_library(NAME LAYER) makes a shared library of a layer. That of ectors_search is also
# called ectors::search.
function(ectors_public_library name layer)
  string(REGEX REPLACE "^ectors_" "" short ${name})
  add_library(${name} SHARED $<TARGET_OBJECTS:${layer}>)
  add_library(ectors::${short} ALIAS ${name})
  target_link_libraries(${name} PRIVATE ${layer})
  target_compile_features(${name} PUBLIC cxx_std_20)
  target_include_directories(${name} PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                            $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  set_target_properties(${name} PROPERTIES EXPORT_NAME ${short} VERSION ${PROJECT_VERSION}
                                           SOVERSION ${PROJECT_VERSION_MAJOR})
  set_property(TARGET ${name} APPEND PROPERTY INSTALL_RPATH $ORIGIN)
endfunction()

# ectors_embed(FILE) makes the text of FILE a string literal, for `#include "FILE.inc"`.
function(ectors_embed file)
  set(source ${PROJECT_SOURCE_DIR}/${file})
  file(READ ${source} text)
  file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/${file}.inc
       CONTENT "R\"embedded(@text@)embedded\"\n" @ONLY)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${source})
endfunction()

# ectors_runs_program(TARGET NAME) defines ECTORS_NAME_FALLBACK for a target: the path of the program
# if the build finds it in an environment, and otherwise "".
function(ectors_runs_program target name)
  string(TOUPPER ECTORS_${name} variable)
  find_program(${variable} ${name})
  set(fallback "")
  if(${variable} AND NOT ${variable} MATCHES "^/(usr/)?bin/")
    set(fallback ${${variable}})
  endif()
  target_compile_definitions(${target} PRIVATE ${variable}_FALLBACK="${fallback}")
endfunction()
