AC_PREREQ([2.69])
AC_INIT([Cylinder], [0.1.0], [], [cylinder])
AC_CONFIG_SRCDIR([include/cylinder.h])
AC_CONFIG_AUX_DIR([build-aux])
AC_CONFIG_MACRO_DIRS([build-aux/m4])
AC_CONFIG_HEADERS([config.h:build-aux/config.h.in])
AM_INIT_AUTOMAKE([1.14 foreign subdir-objects -Wall])
AM_SILENT_RULES([yes])

dnl Libtool's current:revision:age. The sonames end in current - age.
AC_SUBST([LIBRARY_VERSION], [0:0:0])

AC_PROG_CC
AC_SYS_LARGEFILE
: "${AR_FLAGS=cr}" "${ARFLAGS=cr}"
AC_SUBST([ARFLAGS])
AM_PROG_AR
LT_INIT
AC_SEARCH_LIBS([fma], [m], [], [AC_MSG_ERROR([libm is missing (Debian: libc6-dev)])])

CYL_LANGUAGE
CYL_TEMPLATE_FLAGS
CYL_WARNINGS
CYL_THREADS
CYL_INSTRUCTION_SETS
CYL_QUAD
CYL_GENERATORS
CYL_MULTIPLE_PRECISION
CYL_TEST_LIBRARIES
CYL_TEST_COMPILERS

AC_CONFIG_FILES([Makefile include/cylinder-config.h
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
