find_package(GTest QUIET)
find_package(pugixml QUIET)
if(NOT TARGET GTest::gmock OR NOT pugixml_FOUND)
  message(STATUS "GoogleTest or pugixml not found: the tests will not be built")
  return()
endif()

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *_test.cc)
file(GLOB support CONFIGURE_DEPENDS support/*.cc)
# ThreadSanitizer needs only the tests that have "Parallel" in their names.
if(BIX_SANITIZE STREQUAL "thread")
  foreach(source IN LISTS sources)
    file(STRINGS ${source} parallel REGEX "^(TEST|INSTANTIATE).*Parallel")
    if(NOT parallel)
      list(REMOVE_ITEM sources ${source})
    endif()
  endforeach()
endif()
add_executable(bix-tests ${sources} ${support})
bix_group_by_folder(bix-tests)
if(NOT BIX_SANITIZE STREQUAL "thread")
  target_link_libraries(bix-tests PRIVATE bix_cli)
  add_dependencies(bix-tests bix)
endif()
# Objects come before any library, so these take the place of all of bix's.
if(TARGET bix_checked)
  target_sources(bix-tests PRIVATE $<TARGET_OBJECTS:bix_checked>)
  target_compile_options(bix-tests PRIVATE -UNDEBUG)
endif()
target_include_directories(bix-tests PRIVATE . ${PROJECT_SOURCE_DIR}/docs)
target_link_libraries(bix-tests PRIVATE bix_experiments GTest::gmock_main PkgConfig::bix_archive PkgConfig::bix_clp
  pugixml::pugixml ZLIB::ZLIB)
target_precompile_headers(bix-tests PRIVATE <gmock/gmock.h> <filesystem> <absl/container/flat_hash_map.h>)
# Optimising the tests would take longer than it saved, but for brute force.
target_compile_options(bix-tests PRIVATE -O0)
set_source_files_properties(support/brute_force.cc support/cube_shapes.cc PROPERTIES
  SKIP_PRECOMPILE_HEADERS ON
  COMPILE_OPTIONS -O2)
target_compile_definitions(bix-tests PRIVATE
  BIX_RECORDS="${PROJECT_SOURCE_DIR}/bench/records"
  BIX_PROOFS="${PROJECT_SOURCE_DIR}/bench/proofs"
  BIX_FIXTURES="${CMAKE_CURRENT_SOURCE_DIR}/fixtures"
  BIX_PROGRAM="${PROJECT_BINARY_DIR}/bix"
  BIX_MPI_EXCHANGE="${CMAKE_CURRENT_BINARY_DIR}/mpi-exchange"
  BIX_MPI_PROGRAM="$<$<TARGET_EXISTS:bix-mpi>:${PROJECT_BINARY_DIR}/bix-mpi>")
if(TARGET bix-mpi)
  add_executable(mpi-exchange cli/mpi_exchange.cc)
  target_link_libraries(mpi-exchange PRIVATE bix_mpi_cluster)
  add_dependencies(bix-tests bix-mpi mpi-exchange)
endif()

include(GoogleTest)
set(properties TIMEOUT 240 ENVIRONMENT TSAN_OPTIONS=suppressions=${CMAKE_CURRENT_SOURCE_DIR}/tsan.supp)
gtest_discover_tests(bix-tests DISCOVERY_TIMEOUT 60 NO_PRETTY_VALUES PROPERTIES ${properties})

add_executable(planted-race base/planted_race.cc)
target_link_libraries(planted-race PRIVATE bix_experiments)
if(BIX_SANITIZE STREQUAL "thread")
  add_test(NAME Parallel.APlantedRaceIsReported COMMAND planted-race)
  set_tests_properties(Parallel.APlantedRaceIsReported PROPERTIES ${properties}
    PASS_REGULAR_EXPRESSION "ThreadSanitizer: data race.*planted_race")
endif()

# Compiles bix's use of nauty against a header that denies thread-local storage.
add_test(NAME Build.RefusesANautyThatThreadsCannotShare
  COMMAND ${CMAKE_CXX_COMPILER} -std=c++20 -E -o /dev/null -I${CMAKE_CURRENT_SOURCE_DIR}/search/symmetry/shared_nauty
    -I${PROJECT_SOURCE_DIR}/include -I${PROJECT_SOURCE_DIR}/src ${PROJECT_SOURCE_DIR}/src/search/symmetry/generators.cc)
set_tests_properties(Build.RefusesANautyThatThreadsCannotShare PROPERTIES
  PASS_REGULAR_EXPRESSION "needs a nauty with thread-local storage")

# Always compiled, so that it cannot rot; linked only where libFuzzer is in use.
add_library(fuzz_readers OBJECT io/fuzz_readers.cc)
target_link_libraries(fuzz_readers PUBLIC bix::bix)
if(BIX_SANITIZE MATCHES "fuzzer")
  add_executable(fuzz-readers)
  target_link_libraries(fuzz-readers PRIVATE fuzz_readers)
  target_link_options(fuzz-readers PRIVATE -fsanitize=fuzzer)
endif()

if(CMAKE_SYSTEM_PROCESSOR STREQUAL "x86_64" AND NOT BIX_SANITIZE)
  add_test(NAME Build.VectorKernelsShareNoCode
    COMMAND ${CMAKE_CURRENT_SOURCE_DIR}/check-kernels $<TARGET_OBJECTS:bix_objects>
    COMMAND_EXPAND_LISTS)
endif()

if(BIX_BUILD_PYTHON)
  find_package(Python REQUIRED)
  file(GLOB modules CONFIGURE_DEPENDS python/test_*.py)
  foreach(module IN LISTS modules)
    cmake_path(GET module STEM name)
    add_test(NAME Python.${name} COMMAND ${Python_EXECUTABLE} -B -m pytest -q -p no:cacheprovider ${module})
    set_tests_properties(Python.${name} PROPERTIES TIMEOUT 240
      ENVIRONMENT "PYTHONPATH=${PROJECT_BINARY_DIR}/python;BIX_PROGRAMS=${PROJECT_BINARY_DIR}")
  endforeach()
endif()
