# Each folder is one library, and uses only those that are named after it here.
ectors_layer(arith ectors_flint)
ectors_layer(curve ectors_arith)
ectors_layer(torsion ectors_curve)
ectors_layer(text ectors_curve)
ectors_layer(reduce ectors_curve)
ectors_layer(rank ectors_torsion)

# The library for other programs, which exports only what include/ectors declares.
add_library(ectors SHARED api/api.cpp)
add_library(ectors::ectors ALIAS ectors)
target_link_libraries(ectors PRIVATE ectors_rank ectors_reduce ectors_text)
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

ectors_layer(parallel TBB::tbb)
ectors_layer(region ectors_curve)
ectors_layer(family ectors_region ectors_parallel)
ectors_layer(scan ectors_family ectors_torsion hwy::hwy)
ectors_layer(census ectors_family ectors_torsion)
ectors_layer(report ectors_census ectors_text fmt::fmt nlohmann_json::nlohmann_json)
ectors_layer(batch ectors_report)
ectors_layer(plot ectors_report)
ectors_layer(extension ectors_reduce ectors_torsion ectors_text SQLite::SQLite3)
ectors_layer(store ectors_scan ectors_report ectors_extension)
ectors_layer(jobs ectors_store)
ectors_layer(cli ectors_jobs ectors_batch ectors_plot ectors_rank CLI11::CLI11 spdlog::spdlog)

ectors_embed(schema/database.sql)
ectors_embed(schema/store_all.sql)
target_compile_definitions(ectors_store PUBLIC ECTORS_VERSION="${PROJECT_VERSION}")
target_compile_definitions(ectors_extension PRIVATE SQLITE_CORE)

add_executable(ectors_program main/ectors.cpp main/skip_timer_calibration.cpp)
target_link_libraries(ectors_program PRIVATE ectors_cli)
set_target_properties(ectors_program PROPERTIES OUTPUT_NAME ectors)

# The extension calls whichever SQLite has loaded it, and so links none.
add_library(ectors_sqlite MODULE extension/functions.cpp)
target_link_libraries(ectors_sqlite PRIVATE ectors_reduce ectors_torsion ectors_text)
target_include_directories(ectors_sqlite SYSTEM PRIVATE ${SQLite3_INCLUDE_DIRS})
set_target_properties(ectors_sqlite PROPERTIES PREFIX "")

add_executable(ectors_manual main/manual.cpp)
target_link_libraries(ectors_manual PRIVATE ectors_cli)
set(manual_files ${PROJECT_BINARY_DIR}/ectors.1 ${PROJECT_BINARY_DIR}/ectors.bash)
add_custom_command(OUTPUT ${manual_files} COMMAND ectors_manual ${manual_files} DEPENDS ectors_manual)
add_custom_target(ectors_manual_files ALL DEPENDS ${manual_files})
