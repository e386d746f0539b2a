cmake_minimum_required(VERSION 3.21)
project(bix VERSION 0.3.0 LANGUAGES CXX
  DESCRIPTION "Parallel solver for longest paths, snakes, cycles and coils")

option(BIX_BUILD_PROGRAMS "Build bix and bix-mpi" ${PROJECT_IS_TOP_LEVEL})
option(BIX_BUILD_TESTS "Build the tests, if GoogleTest is found" ${PROJECT_IS_TOP_LEVEL})
option(BIX_BUILD_BENCHMARKS "Build the benchmarks, if Google Benchmark is found"
  ${PROJECT_IS_TOP_LEVEL})
option(BIX_WITH_MPI "Build bix-mpi, if MPI is found" ON)
option(BIX_BUILD_PYTHON "Build the Python module beside the programs" OFF)

include(GNUInstallDirs)
include(cmake/unity.cmake)
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/development.cmake)
endif()

include(cmake/dependencies.cmake)

add_subdirectory(src)
if(BIX_BUILD_PROGRAMS)
  add_subdirectory(tools)
  if(BIX_BUILD_TESTS OR BIX_BUILD_BENCHMARKS)
    add_subdirectory(bench)
  endif()
  if(BIX_BUILD_TESTS)
    enable_testing()
    add_subdirectory(tests)
    add_subdirectory(docs/examples)
  endif()
endif()
if(PROJECT_IS_TOP_LEVEL)
  include(cmake/packaging.cmake)
endif()
