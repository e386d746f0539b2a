file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cc)
set(x86_kernels ${sources})
list(FILTER x86_kernels INCLUDE REGEX "_avx[0-9]+\\.cc$")
list(REMOVE_ITEM sources ${x86_kernels})

set(version_file ${CMAKE_CURRENT_BINARY_DIR}/version.cc)
set(write_version ${CMAKE_COMMAND} -DVERSION=${PROJECT_VERSION} -DOUTPUT=${version_file}
  -P ${PROJECT_SOURCE_DIR}/cmake/version.cmake)
execute_process(COMMAND ${write_version})
add_custom_target(bix_version COMMAND ${write_version} BYPRODUCTS ${version_file})
set_source_files_properties(${version_file} PROPERTIES SKIP_PRECOMPILE_HEADERS ON SKIP_UNITY_BUILD_INCLUSION ON)

set(dependencies
  absl::btree absl::cleanup absl::flat_hash_map absl::flat_hash_set absl::inlined_vector absl::strings
  PkgConfig::bix_archive PkgConfig::bix_clp PkgConfig::bix_icu PkgConfig::bix_nauty PkgConfig::bix_utf8proc
  PkgConfig::bix_xml TBB::tbb ZLIB::ZLIB)
if(NOT CMAKE_SYSTEM_PROCESSOR MATCHES "^(x86_64|AMD64|amd64)$")
  set(x86_kernels)
endif()

function(bix_add_objects name)
  add_library(${name} OBJECT ${ARGN} ${sources} ${version_file})
  add_dependencies(${name} bix_version)
  bix_group_by_folder(${name})
  set_target_properties(${name} PROPERTIES
    POSITION_INDEPENDENT_CODE ON
    CXX_VISIBILITY_PRESET hidden
    VISIBILITY_INLINES_HIDDEN ON)
  target_compile_features(${name} PRIVATE cxx_std_20)
  # A project that embeds bix and names no build type still wants it fast.
  target_compile_options(${name} PRIVATE $<$<CONFIG:>:-O2>)
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/include .)
  # These two are headers only, so that users of the library never need them.
  target_include_directories(${name} SYSTEM PRIVATE
    ${BIX_XXHASH_INCLUDE_DIR}
    $<TARGET_PROPERTY:nlohmann_json::nlohmann_json,INTERFACE_INCLUDE_DIRECTORIES>)
  target_link_libraries(${name} PRIVATE ${dependencies})
  target_precompile_headers(${name} PRIVATE
    <absl/container/flat_hash_map.h> <absl/strings/str_cat.h> <algorithm> <filesystem> <functional>
    <nlohmann/json.hpp>)
  if(x86_kernels)
    target_sources(${name} PRIVATE ${x86_kernels})
    target_compile_definitions(${name} PRIVATE BIX_X86_KERNELS)
  endif()
endfunction()

bix_add_objects(bix_objects)
if(NOT BIX_SANITIZE)
  target_compile_definitions(bix_objects PRIVATE $<$<CONFIG:>:NDEBUG>)
endif()
# The tests run on a second copy, with its assertions on. These builds have no use for one.
if(BIX_BUILD_TESTS AND NOT BIX_SANITIZE AND NOT BIX_WHOLE_TARGETS)
  bix_add_objects(bix_checked EXCLUDE_FROM_ALL)
  target_compile_options(bix_checked PRIVATE -UNDEBUG)
endif()

# Only these files may use newer instructions, so one binary runs anywhere.
foreach(kernel IN LISTS x86_kernels)
  if(kernel MATCHES "avx2\\.cc$")
    set(instructions -mavx2 -mbmi)
  else()
    set(instructions -mavx512bw -mavx512vl -mavx512vpopcntdq -mgfni -mbmi)
  endif()
  set_source_files_properties(${kernel} PROPERTIES
    SKIP_PRECOMPILE_HEADERS ON
    COMPILE_OPTIONS "${instructions}")
endforeach()
# It has every kind of tree, and needs no speed.
set_source_files_properties(search/dfs/explorer.cc PROPERTIES
  SKIP_PRECOMPILE_HEADERS ON
  SKIP_UNITY_BUILD_INCLUSION ON
  COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)
# nauty's macros must not reach other files.
set_source_files_properties(search/symmetry/generators.cc PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
# Its wide vectors never leave the file, so how they are passed does not matter.
set_source_files_properties(search/bounds/cube_kernel_portable.cc PROPERTIES COMPILE_OPTIONS -Wno-psabi)

# Every solve in a big cube runs this serial arithmetic, which a sanitizer slows fifty times.
if(BIX_SANITIZE)
  set_source_files_properties(methods/census/interior_point.cc PROPERTIES
    SKIP_PRECOMPILE_HEADERS ON
    SKIP_UNITY_BUILD_INCLUSION ON
    COMPILE_OPTIONS "-O2;-fno-sanitize=all")
endif()
if(BIX_SANITIZE STREQUAL "thread")
  set_source_files_properties(base/task_group.cc PROPERTIES
    SKIP_PRECOMPILE_HEADERS ON
    COMPILE_DEFINITIONS BIX_THREAD_SANITIZER
    COMPILE_OPTIONS -fno-sanitize=thread)
endif()

function(bix_add_library name)
  add_library(${name} ${ARGN} $<TARGET_OBJECTS:bix_objects>)
  target_compile_features(${name} PUBLIC cxx_std_20)
  target_include_directories(${name} PUBLIC
    $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
    $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
  target_link_libraries(${name} PRIVATE ${dependencies})
endfunction()

bix_add_library(bix_library)
add_library(bix::bix ALIAS bix_library)
set_target_properties(bix_library PROPERTIES
  EXPORT_NAME bix
  OUTPUT_NAME bix
  SOVERSION ${PROJECT_VERSION_MAJOR}.${PROJECT_VERSION_MINOR}
  VERSION ${PROJECT_VERSION})

# A shared library exports only the public interface. Our own programs and tests see more.
if(BUILD_SHARED_LIBS)
  if(NOT APPLE)
    target_link_options(bix_library PRIVATE LINKER:--version-script=${PROJECT_SOURCE_DIR}/cmake/exports.map)
  endif()
  bix_add_library(bix_whole STATIC EXCLUDE_FROM_ALL)
else()
  add_library(bix_whole ALIAS bix_library)
endif()
