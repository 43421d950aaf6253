AC_PREREQ([2.69])
AC_INIT([Cylinder], [0.2.0], [], [cylinder])
AC_CONFIG_SRCDIR([include/cylinder.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([build-aux/m4])
dnl A header, unlike a file of AC_CONFIG_FILES, keeps its date if configure would not change it.
AC_CONFIG_HEADERS([config.h:build-aux/config.h.in include/cylinder-config.h])
AC_DEFINE([CYL_VERSION], ["AC_PACKAGE_VERSION"], [The version, for cylinder-config.h.])
m4_define([cyl_version_part], [m4_argn([$1], m4_bpatsubst(AC_PACKAGE_VERSION, [\.], [,]))])
AC_DEFINE([CYL_VERSION_MAJOR], cyl_version_part([1]), [Its first number.])
AC_DEFINE([CYL_VERSION_MINOR], cyl_version_part([2]), [Its second number.])
AC_DEFINE([CYL_VERSION_PATCH], cyl_version_part([3]), [Its third number.])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects -Wall])
AM_SILENT_RULES([yes])

dnl Libtool's current:revision:age. The sonames end in current - age. A version that adds symbols
dnl raises current and age by one and clears revision; any other raises revision.
AC_SUBST([LIBRARY_VERSION], [1:0:1])

dnl Without -g, which would add a fifth to the time of a build.
: "${CFLAGS=-O2}"
AC_PROG_CC
AC_CANONICAL_HOST
CYL_LANGUAGE
AC_SYS_LARGEFILE
: "${AR_FLAGS=cr}" "${ARFLAGS=cr}"
AC_SUBST([ARFLAGS])
AM_PROG_AR
# So that a static library links into a PIE program, also from a compiler whose default is not PIE.
LT_INIT([pic-only])
AC_SEARCH_LIBS([fma], [m], [], [AC_MSG_ERROR([libm is missing (Debian: libc6-dev)])])

CYL_TEMPLATE_FLAGS
CYL_WARNINGS
CYL_THREADS
CYL_INSTRUCTION_SETS
CYL_QUAD
CYL_GENERATORS
CYL_MULTIPLE_PRECISION
CYL_TEST_LIBRARIES
CYL_TEST_COMPILERS

dnl For the CMake package, which must not be offered to a build of another word size.
AC_COMPUTE_INT([POINTER_SIZE], [sizeof(void *)])
AC_SUBST([POINTER_SIZE])

AC_CONFIG_FILES([Makefile
                 cylinder.pc:build-aux/cylinder.pc.in
                 cylinder-mp.pc:build-aux/cylinder-mp.pc.in
                 cylinder-amos.pc:build-aux/cylinder-amos.pc.in])
AC_OUTPUT

AC_MSG_NOTICE([$PACKAGE_STRING

  instruction sets     $cyl_instruction_sets
  quad precision       $cyl_quad_summary
  multiple precision   $cyl_mp_summary
  generated sources    $cyl_generators_summary
  make check           $cyl_check_summary
  tests against Arb    $cyl_arb_summary
  C++ tests            ${CXX:-left out: no compiler (Debian: g++)}
  Fortran tests        ${FC:-left out: no compiler (Debian: gfortran)}
])
