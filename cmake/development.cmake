# Settings for building bix by itself. A project that embeds bix gets none.

if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The build type" FORCE)
endif()
# -O3 takes longer to compile, and gains nothing that stands out from noise.
string(REPLACE -O3 -O2 CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

option(BIX_WERROR "Treat warnings as errors" OFF)
set(BIX_SANITIZE "" CACHE STRING "Sanitizers, such as address,undefined or thread")

add_compile_options(-Wall -Wextra -Wpedantic $<$<BOOL:${BIX_WERROR}>:-Werror>)
# Sanitizers come with assertions.
if(BIX_SANITIZE)
  add_compile_options(-fsanitize=${BIX_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -UNDEBUG)
  add_link_options(-fsanitize=${BIX_SANITIZE})
endif()
