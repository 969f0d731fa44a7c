cmake_minimum_required(VERSION 3.22)
project(example CXX)

if(ECTORS_URL)
  include(FetchContent)
  FetchContent_Declare(ectors GIT_REPOSITORY ${ECTORS_URL} GIT_TAG main)
  FetchContent_MakeAvailable(ectors)
else()
  find_package(ectors 1 REQUIRED)
endif()

add_executable(example example.cpp)
target_link_libraries(example PRIVATE ectors::ectors)

if(TARGET ectors::search)
  add_executable(search_example search_example.cpp)
  target_link_libraries(search_example PRIVATE ectors::search)
endif()
