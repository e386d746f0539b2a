add_library(bix_host STATIC cli/host.cc)
target_include_directories(bix_host PUBLIC .)
target_link_libraries(bix_host PUBLIC bix_whole PRIVATE TBB::tbb)

add_library(bix_cli STATIC
  cli/audit_command.cc
  cli/commands.cc
  cli/input.cc
  cli/outputs.cc
  cli/progress_table.cc
  cli/report.cc
  cli/scaling_command.cc
  cli/solve_command.cc
  cli/stream_command.cc
  cli/sweep.cc
  cli/sweep_plot.cc
  cli/sweep_report.cc
  cli/verify_command.cc)
bix_group_by_folder(bix_cli)
# The speedup plot borrows the library's SVG writer.
target_include_directories(bix_cli PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(bix_cli
  PUBLIC bix_host
  PRIVATE absl::flat_hash_map absl::str_format absl::strings nlohmann_json::nlohmann_json TBB::tbb)
# Parsing arguments takes no time, but optimising it does. With no inlining at all, the linker
# would give the library these files' slow copies of std::string's functions.
add_library(bix_flags OBJECT cli/arguments.cc cli/flags.cc cli/manuals.cc cli/mistakes.cc)
bix_group_by_folder(bix_flags)
target_compile_options(bix_flags PRIVATE $<$<CONFIG:Release>:-O1>)
# Its messages borrow the library's helpers for text.
target_include_directories(bix_flags PRIVATE ${PROJECT_SOURCE_DIR}/src)
target_link_libraries(bix_flags PRIVATE bix_host absl::strings CLI11::CLI11)
target_sources(bix_cli PRIVATE $<TARGET_OBJECTS:bix_flags>)

function(bix_add_program name source)
  add_executable(${name} ${source})
  target_link_libraries(${name} PRIVATE bix_cli ${ARGN})
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  install(TARGETS ${name} COMPONENT ${name})
endfunction()

bix_add_program(bix bix.cc)

# The program writes its own man page and completion, as it is installed.
if(NOT CMAKE_CROSSCOMPILING)
  install(CODE "
    foreach(kind man completion)
      execute_process(COMMAND \"$<TARGET_FILE:bix>\" help --\${kind}
        OUTPUT_FILE \"${CMAKE_CURRENT_BINARY_DIR}/bix.\${kind}\" COMMAND_ERROR_IS_FATAL ANY)
    endforeach()" COMPONENT bix)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/bix.man
    DESTINATION ${CMAKE_INSTALL_MANDIR}/man1 RENAME bix.1 COMPONENT bix)
  install(FILES ${CMAKE_CURRENT_BINARY_DIR}/bix.completion
    DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions RENAME bix COMPONENT bix)
endif()

if(BIX_WITH_MPI)
  set(MPI_CXX_SKIP_MPICXX ON)
  find_package(MPI QUIET COMPONENTS CXX)
  if(MPI_FOUND)
    add_library(bix_mpi_cluster STATIC mpi/mpi_cluster.cc)
    target_link_libraries(bix_mpi_cluster PUBLIC bix_host MPI::MPI_CXX)
    bix_add_program(bix-mpi bix_mpi.cc bix_mpi_cluster)
  else()
    message(STATUS "MPI not found: bix-mpi will not be built")
  endif()
endif()

if(BIX_BUILD_PYTHON)
  add_subdirectory(python)
endif()
