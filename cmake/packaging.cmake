# The installed CMake and pkg-config packages, and three Debian packages: bix, bix-mpi and libbix-dev.

include(CMakePackageConfigHelpers)
set(package_directory ${CMAKE_INSTALL_LIBDIR}/cmake/bix)
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME library)

install(TARGETS bix_library EXPORT bixTargets)
install(DIRECTORY include/bix TYPE INCLUDE)
install(EXPORT bixTargets NAMESPACE bix:: DESTINATION ${package_directory})
configure_package_config_file(cmake/bixConfig.cmake.in bixConfig.cmake
  INSTALL_DESTINATION ${package_directory})
# A program written against one release works with every later one.
write_basic_package_version_file(bixConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES ${PROJECT_BINARY_DIR}/bixConfig.cmake ${PROJECT_BINARY_DIR}/bixConfigVersion.cmake
  cmake/solvers.cmake DESTINATION ${package_directory})
install(FILES README.md TYPE DOC COMPONENT bix)
install(DIRECTORY docs TYPE DOC COMPONENT bix)

set(CPACK_DEBIAN_LIBRARY_PACKAGE_NAME libbix-dev)
# A shared library brings its own dependencies; a static one needs them linked.
if(NOT BUILD_SHARED_LIBS)
  set(pc_requires "absl_btree absl_flat_hash_map absl_flat_hash_set absl_strings clp icu-uc libarchive libutf8proc libxml-2.0 nauty tbb zlib")
  set(CPACK_DEBIAN_LIBRARY_PACKAGE_DEPENDS
    "coinor-libclp-dev, libabsl-dev, libarchive-dev, libicu-dev, libnauty2-dev, libtbb-dev, libutf8proc-dev, libxml2-dev, pkgconf, zlib1g-dev")
endif()
file(RELATIVE_PATH pc_to_prefix /${CMAKE_INSTALL_LIBDIR}/pkgconfig /)
configure_file(cmake/bix.pc.in bix.pc @ONLY)
install(FILES ${PROJECT_BINARY_DIR}/bix.pc DESTINATION ${CMAKE_INSTALL_LIBDIR}/pkgconfig)

set(CPACK_GENERATOR DEB)
set(CPACK_DEB_COMPONENT_INSTALL ON)
set(CPACK_COMPONENTS_ALL bix library)
set(CPACK_PACKAGE_CONTACT "The bix maintainers" CACHE STRING "The package's maintainer")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_BIX_PACKAGE_NAME bix)
# Before 0.2, one package had all the files.
set(CPACK_DEBIAN_PACKAGE_REPLACES "bix (<< 0.2)")
if(TARGET bix-mpi)
  list(APPEND CPACK_COMPONENTS_ALL bix-mpi)
  set(CPACK_DEBIAN_BIX-MPI_PACKAGE_NAME bix-mpi)
  set(CPACK_DEBIAN_BIX-MPI_PACKAGE_DEPENDS openmpi-bin)
endif()
include(CPack)
