# The module bix._core. With the package's own files, it is importable from python/ in the build folder.
find_package(Python 3.10 QUIET COMPONENTS Interpreter Development.Module)
if(NOT Python_FOUND)
  message(FATAL_ERROR "bix's Python module needs Python 3.10 or later, and its headers:\n"
    "  sudo apt-get install python3-dev")
endif()
execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
  OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE COMMAND_ERROR_IS_FATAL ANY)
# Asking find_package for the version would refuse the next major one.
find_package(nanobind CONFIG REQUIRED)
if(nanobind_VERSION VERSION_LESS 2.8)
  message(FATAL_ERROR "bix's Python module needs nanobind 2.8 or later, and found ${nanobind_VERSION}")
endif()

nanobind_add_module(_core NB_SUPPRESS_WARNINGS extension.cc fields.cc graphs.cc keywords.cc module.cc solving.cc)
bix_group_by_folder(_core)
target_include_directories(_core PRIVATE ..)
target_link_libraries(_core PRIVATE bix_whole absl::cleanup)
# nanobind's own source is not ours to mend.
target_compile_options(nanobind-static PRIVATE -w)
if(NOT APPLE)
  target_link_options(_core PRIVATE LINKER:--exclude-libs,ALL)
endif()

if(SKBUILD)
  install(TARGETS _core DESTINATION bix COMPONENT python)
  install(TARGETS bix DESTINATION ${SKBUILD_SCRIPTS_DIR} COMPONENT python)
  return()
endif()
set(package ${PROJECT_BINARY_DIR}/python/bix)
set_target_properties(_core PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${package})
file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/bix bix/*.py)
foreach(file IN LISTS files)
  configure_file(bix/${file} ${package}/${file} COPYONLY)
endforeach()
