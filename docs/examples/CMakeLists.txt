# The programs of docs/extensions.md. This folder builds by itself, against an installed bix.
cmake_minimum_required(VERSION 3.21)
project(bix_examples CXX)

if(NOT TARGET bix::bix)
  find_package(bix REQUIRED)
endif()
foreach(example cover_bound rainbow uncrossed)
  add_executable(${example} ${example}.cc)
  target_link_libraries(${example} PRIVATE bix::bix)
endforeach()
