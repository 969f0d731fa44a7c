find_package(GTest 1.11 REQUIRED)
include(GoogleTest)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cpp support/*.cpp)
add_executable(ectors_tests ${sources})
target_include_directories(ectors_tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_compile_definitions(ectors_tests PRIVATE ECTORS_DATA="${PROJECT_SOURCE_DIR}/data")
target_link_libraries(ectors_tests PRIVATE ectors::search ectors_jobs GTest::gmock_main)
# The code under test is in the libraries, and optimizing the tests only slows their build.
target_compile_options(ectors_tests PRIVATE -O0)
set_source_files_properties(toolchain/magnitude_test.cpp PROPERTIES
                            COMPILE_OPTIONS "-O2;-fomit-frame-pointer" SKIP_UNITY_BUILD_INCLUSION ON)
ectors_compile_together(ectors_tests)
gtest_discover_tests(ectors_tests DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 900)

# The fallbacks for systems other than Linux.
add_executable(ectors_portable_tests base/system_test.cpp ../src/base/system.cpp
                                     ../src/base/files.cpp)
target_include_directories(ectors_portable_tests PRIVATE . ../src)
target_compile_definitions(ectors_portable_tests PRIVATE ECTORS_PORTABLE)
target_compile_options(ectors_portable_tests PRIVATE -O0)
target_link_libraries(ectors_portable_tests PRIVATE GTest::gmock_main)
gtest_discover_tests(ectors_portable_tests DISCOVERY_MODE PRE_TEST TEST_PREFIX Portable.)

# With nothing but the public libraries, for ThreadSanitizer.
add_executable(ectors_thread_tests EXCLUDE_FROM_ALL front/library/threads_test.cpp)
target_include_directories(ectors_thread_tests PRIVATE . ../src)
target_link_libraries(ectors_thread_tests PRIVATE ectors::search GTest::gmock_main)
