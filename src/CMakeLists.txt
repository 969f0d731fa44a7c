# The layers, from the bottom up. docs/contributing.md says what each is for.
ectors_layer(base HEADERS linux/)
ectors_layer(math/arith LINKS ectors_flint)
ectors_layer(math/curve USES math/arith)
ectors_layer(math/torsion USES math/curve)
ectors_layer(math/local USES math/torsion)
ectors_layer(math/isogeny USES math/local)
ectors_layer(math/quadratic USES math/local)
ectors_layer(math/rank USES math/torsion)
ectors_layer(math/genus_one USES math/local math/rank)
ectors_layer(math/family USES math/genus_one)
ectors_layer(math/quantity USES math/genus_one math/isogeny math/quadratic)
ectors_layer(input/text USES base math/quantity math/family)

# The libraries for other programs, which export only what include/ectors declares.
ectors_layer(front/library USES input/text)
ectors_public_library(ectors ectors_library)

if(NOT (ECTORS_SEARCH OR ECTORS_TOOLS OR ECTORS_PYTHON))
  return()
endif()

find_package(fmt 7.1 REQUIRED)
find_package(hwy 1.0 REQUIRED)
find_package(Iconv REQUIRED)
find_package(nlohmann_json 3.9 REQUIRED) # for ordered_json
find_package(SQLite3 3.35 REQUIRED) # for an upsert with no target
find_package(TBB 2021.6 REQUIRED) # for task_handle
# A recent CMake has this name, and warns of the older one.
if(NOT TARGET SQLite3::SQLite3)
  add_library(SQLite3::SQLite3 INTERFACE IMPORTED GLOBAL)
  target_link_libraries(SQLite3::SQLite3 INTERFACE SQLite::SQLite3)
endif()

ectors_layer(cells USES base math/arith)
ectors_layer(search/parallel USES base math/arith LINKS TBB::tbb HEADERS oneapi/)
ectors_layer(search/geometry USES base math/curve)
ectors_layer(search/cost USES base)
ectors_layer(search/rows USES search/geometry cells math/torsion)
ectors_layer(search/space USES search/rows math/family)
ectors_layer(search/parametrization USES search/geometry search/cost search/parallel math/torsion
             LINKS hwy::hwy HEADERS hwy/)
ectors_layer(search/sieve USES search/geometry search/cost math/family LINKS hwy::hwy HEADERS hwy/)
ectors_layer(search/census USES search/parametrization search/rows)
ectors_layer(search/scan USES search/census search/sieve search/space)
ectors_layer(search/nagao USES search/scan)
ectors_layer(output USES base math/quantity search/space LINKS fmt::fmt nlohmann_json::nlohmann_json
             HEADERS fmt/ nlohmann/)
ectors_runs_program(ectors_output gnuplot)
ectors_layer(gp USES cells math/curve)
ectors_runs_program(ectors_gp gp)
ectors_embed(src/gp/dialogue.gp)
ectors_embed(src/gp/value_text.gp)
ectors_layer(input/files USES input/text LINKS nlohmann_json::nlohmann_json Iconv::Iconv
             HEADERS nlohmann/)
ectors_layer(sql USES input/text search/census LINKS SQLite3::SQLite3 HEADERS sqlite3)
target_compile_definitions(ectors_sql PRIVATE SQLITE_CORE)
ectors_layer(store USES sql search/nagao HEADERS sqlite3)
ectors_layer(jobs USES input/files output store gp)
ectors_layer(front/search_library USES jobs)
ectors_public_library(ectors_search ectors_search_library)
target_link_libraries(ectors_search PUBLIC ectors)

file(GLOB schemas RELATIVE ${PROJECT_SOURCE_DIR} CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/schema/*.sql)
foreach(schema ${schemas})
  ectors_embed(${schema})
endforeach()
target_compile_definitions(ectors_store PUBLIC ECTORS_VERSION="${PROJECT_VERSION}")

if(ECTORS_PYTHON)
  include(${PROJECT_SOURCE_DIR}/cmake/Python.cmake)
endif()
if(NOT ECTORS_TOOLS)
  return()
endif()

find_package(CLI11 2.0 REQUIRED) # for set_version_flag
find_package(spdlog 1.8 REQUIRED)

# As a shared library, spdlog would add to the start of every run.
ectors_layer(front/cli USES jobs LINKS CLI11::CLI11 spdlog::spdlog_header_only
             HEADERS CLI/ fmt/ spdlog/)
# No work is done in this layer, and optimizing CLI11 fully is a sixth of the whole build.
target_compile_options(ectors_cli PRIVATE $<$<CONFIG:Release>:-O1>)
add_executable(ectors_program front/cli/main/ectors.cpp)
target_link_libraries(ectors_program PRIVATE ectors_cli)
set_target_properties(ectors_program PROPERTIES OUTPUT_NAME ectors)

# The extension calls whichever SQLite has loaded it, and so compiles the functions afresh.
ectors_check_includes(checked front/sqlite USES sql HEADERS sqlite3)
add_library(ectors_sqlite_functions MODULE front/sqlite/entry.cpp sql/registration.cpp
            sql/functions.cpp sql/curves_with.cpp)
add_dependencies(ectors_sqlite_functions ${checked})
target_link_libraries(ectors_sqlite_functions PRIVATE ectors_text ectors_census)
add_library(ectors_sqlite MODULE front/sqlite/loader.cpp)
add_dependencies(ectors_sqlite ectors_sqlite_functions)
target_link_libraries(ectors_sqlite PRIVATE ${CMAKE_DL_LIBS})
target_compile_definitions(ectors_sqlite PRIVATE
                           ECTORS_FUNCTIONS_FILE="$<TARGET_FILE_NAME:ectors_sqlite_functions>")
set_target_properties(ectors_sqlite PROPERTIES BUILD_RPATH $<TARGET_FILE_DIR:ectors_sqlite_functions>)
foreach(module ectors_sqlite ectors_sqlite_functions)
  target_include_directories(${module} SYSTEM PRIVATE ${SQLite3_INCLUDE_DIRS})
  set_target_properties(${module} PROPERTIES PREFIX "")
endforeach()

add_executable(ectors_manual front/cli/main/manual.cpp)
target_link_libraries(ectors_manual PRIVATE ectors_cli)
set(manual_files ${PROJECT_BINARY_DIR}/ectors.1 ${PROJECT_BINARY_DIR}/ectors.bash)
add_custom_command(OUTPUT ${manual_files} COMMAND ectors_manual ${manual_files} DEPENDS ectors_manual)
add_custom_target(ectors_manual_files ALL DEPENDS ${manual_files})
