# Each folder is one library, and uses only those that are named after it here.
ectors_layer(base)
ectors_layer(math/arith ectors_flint)
ectors_layer(math/curve ectors_arith)
ectors_layer(math/torsion ectors_curve)
ectors_layer(math/local ectors_curve)
ectors_layer(math/rank ectors_torsion)
ectors_layer(input ectors_base ectors_curve)

# The library for other programs, which exports only what include/ectors declares.
add_library(ectors SHARED front/library/api.cpp)
add_library(ectors::ectors ALIAS ectors)
target_link_libraries(ectors PRIVATE ectors_rank ectors_local ectors_input)
target_compile_features(ectors PUBLIC cxx_std_20)
target_include_directories(ectors PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
                                         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
set_target_properties(ectors PROPERTIES VERSION ${PROJECT_VERSION} SOVERSION ${PROJECT_VERSION_MAJOR})

if(NOT ECTORS_TOOLS)
  return()
endif()

find_package(CLI11 REQUIRED)
find_package(fmt REQUIRED)
find_package(hwy REQUIRED)
find_package(nlohmann_json REQUIRED)
find_package(spdlog REQUIRED)
find_package(SQLite3 REQUIRED)
find_package(TBB REQUIRED)

ectors_layer(search/parallel ectors_arith ectors_base TBB::tbb)
ectors_layer(search/region ectors_curve)
ectors_layer(search/family ectors_region ectors_parallel)
ectors_layer(search/sieve ectors_region hwy::hwy)
ectors_layer(search/census ectors_family ectors_torsion)
ectors_layer(search/scan ectors_census ectors_sieve)
ectors_layer(output ectors_census ectors_input fmt::fmt nlohmann_json::nlohmann_json)
ectors_layer(store ectors_scan ectors_local ectors_input SQLite::SQLite3)
ectors_layer(jobs ectors_store ectors_output)
ectors_layer(front/cli ectors_jobs ectors_rank CLI11::CLI11 spdlog::spdlog)

ectors_embed(schema/database.sql)
ectors_embed(schema/store_all.sql)
target_compile_definitions(ectors_store PUBLIC ECTORS_VERSION="${PROJECT_VERSION}")
target_compile_definitions(ectors_store PRIVATE SQLITE_CORE)

add_executable(ectors_program front/cli/main/ectors.cpp front/cli/main/skip_timer_calibration.cpp)
target_link_libraries(ectors_program PRIVATE ectors_cli)
set_target_properties(ectors_program PROPERTIES OUTPUT_NAME ectors)

# The extension calls whichever SQLite has loaded it, and so links none.
add_library(ectors_sqlite_functions MODULE store/sql_functions.cpp)
target_link_libraries(ectors_sqlite_functions PRIVATE ectors_local ectors_torsion ectors_input)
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
