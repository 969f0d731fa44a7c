find_package(benchmark 1.5.2 REQUIRED)
find_library(PARI_LIBRARY pari REQUIRED)
include_directories(..)

add_executable(pari_loop pari_loop.cpp)
target_link_libraries(pari_loop PRIVATE ${PARI_LIBRARY})

add_executable(bare_insert bare_insert.cpp)
target_link_libraries(bare_insert PRIVATE ectors_store)

add_executable(library_bench library_bench.cpp pari_peer.cpp)
target_compile_definitions(library_bench PRIVATE CURVES_GP="${PROJECT_SOURCE_DIR}/tests/support/curves.gp")
target_link_libraries(library_bench PRIVATE ectors_files benchmark::benchmark ${PARI_LIBRARY})

add_executable(sieve_bench sieve_bench.cpp)
target_link_libraries(sieve_bench PRIVATE ectors_scan benchmark::benchmark)

add_executable(cost_bench cost_bench.cpp)
target_link_libraries(cost_bench PRIVATE ectors_nagao ectors_files)

add_custom_target(ectors_benchmarks DEPENDS cost_bench pari_loop bare_insert library_bench sieve_bench)
