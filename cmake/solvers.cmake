# Clp, nauty and utf8proc have no CMake packages. The installed package reads this too.
pkg_check_modules(bix_clp ${bix_required} QUIET IMPORTED_TARGET clp)
pkg_check_modules(bix_nauty ${bix_required} QUIET IMPORTED_TARGET nauty)
pkg_check_modules(bix_utf8proc ${bix_required} QUIET IMPORTED_TARGET libutf8proc)
