# The installed CMake package, and the Debian package.

include(CMakePackageConfigHelpers)
set(package_directory ${CMAKE_INSTALL_LIBDIR}/cmake/bix)

install(TARGETS bix_library EXPORT bixTargets)
install(DIRECTORY include/bix TYPE INCLUDE)
install(EXPORT bixTargets NAMESPACE bix:: DESTINATION ${package_directory})
configure_package_config_file(cmake/bixConfig.cmake.in bixConfig.cmake
  INSTALL_DESTINATION ${package_directory})
# A program written against one release works with every later one.
write_basic_package_version_file(bixConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/bixConfig.cmake ${PROJECT_BINARY_DIR}/bixConfigVersion.cmake
  cmake/solvers.cmake DESTINATION ${package_directory})
install(FILES README.md TYPE DOC)
install(DIRECTORY docs TYPE DOC)

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_CONTACT "The bix maintainers" CACHE STRING "The package's maintainer")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
if(NOT BUILD_SHARED_LIBS)
  # What a program needs in order to link the static library.
  set(CPACK_DEBIAN_PACKAGE_DEPENDS
    "coinor-libclp-dev, libabsl-dev, libnauty2-dev, libpugixml-dev, libtbb-dev, libutf8proc-dev, pkgconf, zlib1g-dev")
endif()
if(TARGET bix-mpi)
  set(CPACK_DEBIAN_PACKAGE_SUGGESTS openmpi-bin)
endif()
include(CPack)
