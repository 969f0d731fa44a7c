# The module `ectors`, in python/ of the build folder. It holds the libraries, so it stands alone.
find_package(Python 3.10 REQUIRED COMPONENTS Interpreter Development.Module)
find_package(pybind11 2.10 CONFIG REQUIRED)

set(package ${PROJECT_BINARY_DIR}/python/ectors)
ectors_check_includes(checked front/python USES jobs HEADERS pybind11/)
file(GLOB sources CONFIGURE_DEPENDS front/python/*.cpp)
pybind11_add_module(ectors_core NO_EXTRAS ${sources} ${checked})
ectors_compile_together(ectors_core)
target_link_libraries(ectors_core PRIVATE ectors_library ectors_search_library)
check_linker_flag(CXX LINKER:--exclude-libs,ALL ECTORS_LINKER_HAS_EXCLUDE_LIBS)
if(ECTORS_LINKER_HAS_EXCLUDE_LIBS)
  target_link_options(ectors_core PRIVATE LINKER:--exclude-libs,ALL)
endif()
set_target_properties(ectors_core PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package})

file(GLOB files CONFIGURE_DEPENDS front/python/ectors/*.py* front/python/ectors/py.typed)
foreach(file ${files})
  cmake_path(GET file FILENAME name)
  configure_file(${file} ${package}/${name} COPYONLY)
endforeach()

install(TARGETS ectors_core DESTINATION ectors COMPONENT python EXCLUDE_FROM_ALL)
install(FILES ${files} DESTINATION ectors COMPONENT python EXCLUDE_FROM_ALL)
