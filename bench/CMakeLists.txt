set(BIX_INSTANCES "${PROJECT_SOURCE_DIR}/../shared/instances" CACHE PATH
  "Instances with known optima; what needs them is skipped if they are absent")

include(../cmake/tuned_numbers.cmake)
set(tuned_list ${CMAKE_CURRENT_BINARY_DIR}/tuned_list.cc)
bix_list_tuned_numbers(${tuned_list})

# What the tests and benchmarks share, with access to the library's insides.
add_library(bix_experiments STATIC instances.cc local_ranks.cc planned_solve.cc shapes.cc
  tuned_numbers.cc ${tuned_list})
bix_group_by_folder(bix_experiments)
target_include_directories(bix_experiments PUBLIC . ${PROJECT_SOURCE_DIR}/src)
target_compile_definitions(bix_experiments PRIVATE BIX_INSTANCES="${BIX_INSTANCES}")
target_link_libraries(bix_experiments PUBLIC
  bix_host absl::flat_hash_map absl::str_format nlohmann_json::nlohmann_json TBB::tbb)

if(NOT BIX_BUILD_BENCHMARKS)
  return()
endif()
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

add_executable(bix-paper paper_groups.cc paper_tables.cc)
bix_group_by_folder(bix-paper)
target_compile_definitions(bix-paper PRIVATE BIX_PUBLISHED="${CMAKE_CURRENT_SOURCE_DIR}/published.csv")
target_compile_options(bix-paper PRIVATE -O0)
target_link_libraries(bix-paper PRIVATE bix_experiments CLI11::CLI11)

find_package(benchmark 1.7 QUIET)
if(benchmark_FOUND)
  add_executable(bix-bench
    ablation_bench.cc campaign_bench.cc code_bench.cc cube_bench.cc emulated_clock.cc extension_bench.cc
    graph_bench.cc harness.cc large_bench.cc on_time_bench.cc question_bench.cc scaling_bench.cc textbook.cc wide_bench.cc)
  bix_group_by_folder(bix-bench)
  target_include_directories(bix-bench PRIVATE ${PROJECT_SOURCE_DIR}/docs)
  target_link_libraries(bix-bench PRIVATE bix_experiments bix_cli benchmark::benchmark ${CMAKE_DL_LIBS})
else()
  message(STATUS "Google Benchmark not found: bix-bench will not be built")
endif()
