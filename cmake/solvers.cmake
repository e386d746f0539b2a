# The libraries that have no CMake packages. The installed package reads this too.
pkg_check_modules(bix_archive ${bix_required} QUIET IMPORTED_TARGET libarchive)
pkg_check_modules(bix_clp ${bix_required} QUIET IMPORTED_TARGET clp)
pkg_check_modules(bix_icu ${bix_required} QUIET IMPORTED_TARGET icu-uc)
pkg_check_modules(bix_nauty ${bix_required} QUIET IMPORTED_TARGET nauty)
pkg_check_modules(bix_utf8proc ${bix_required} QUIET IMPORTED_TARGET libutf8proc)
pkg_check_modules(bix_xml ${bix_required} QUIET IMPORTED_TARGET libxml-2.0)
