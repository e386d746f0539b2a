# Most of the time of a compiler, and of clang-tidy, goes on reading the same
# headers. So each folder of a target is compiled as one file.
option(BIX_WHOLE_TARGETS "Compile each target as one file, which suits clang-tidy" OFF)
mark_as_advanced(BIX_WHOLE_TARGETS)

function(bix_group_by_folder target)
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  # GCC takes each source for a header, whose types should not be private.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME group)
    if(BIX_WHOLE_TARGETS)
      set(group whole)
    endif()
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${group})
  endforeach()
endfunction()
