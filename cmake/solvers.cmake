# Clp, nauty and utf8proc have no CMake packages. The installed package reads this too.
find_package(PkgConfig REQUIRED)
pkg_check_modules(bix_clp REQUIRED QUIET IMPORTED_TARGET clp)
pkg_check_modules(bix_nauty REQUIRED QUIET IMPORTED_TARGET nauty)
pkg_check_modules(bix_utf8proc REQUIRED QUIET IMPORTED_TARGET libutf8proc)
