dnl The packages that the build and the tests use.

dnl CYL_IF_LINKS(WHAT, LIBS, INCLUDES, BODY, YES, NO)
AC_DEFUN([CYL_IF_LINKS], [
AC_MSG_CHECKING([for $1])
cyl_saved=$LIBS
LIBS="$2 $LIBS"
AC_LINK_IFELSE([AC_LANG_PROGRAM([$3], [$4])], [cyl_linked=yes], [cyl_linked=no])
LIBS=$cyl_saved
AC_MSG_RESULT([$cyl_linked])
AS_IF([test $cyl_linked = yes], [$5], [$6])])

dnl GENERATE. A tarball ships generated/, and marks that with the file generated/SHIPPED.
AC_DEFUN([CYL_GENERATORS], [
AC_ARG_ENABLE([generators],
  [AS_HELP_STRING([--enable-generators],
    [remake generated/ when its sources change (the default in a git checkout)])],
  [], [AS_IF([test -f "$srcdir/generated/SHIPPED"], [enable_generators=no], [enable_generators=yes])])
AS_IF([test "$enable_generators" = no],
  [AS_IF([test ! -f "$srcdir/generated/enums.h"],
     [AC_MSG_ERROR([this tree has no generated sources, so it needs --enable-generators])])
   cyl_generators_summary="as shipped (--enable-generators remakes them)"],
  [test "$cross_compiling" = yes],
  [AC_MSG_ERROR([the generators cannot run in a cross-build: use the tarball from 'make dist'])],
  [cyl_generators_summary="made by the build"])
AM_CONDITIONAL([GENERATE], [test "$enable_generators" != no])])

dnl CYL_NEED(WHAT, DEBIAN PACKAGE, LIBS, INCLUDES, BODY)
AC_DEFUN([CYL_NEED], [
CYL_IF_LINKS([$1], [$3], [$4], [$5], [], [AC_MSG_ERROR([$1 is missing (Debian: $2). $cyl_advice])])])

dnl HAVE_MP and MP_LIBS.
AC_DEFUN([CYL_MULTIPLE_PRECISION], [
AC_ARG_WITH([mpfr],
  [AS_HELP_STRING([--without-mpfr], [leave out libcylinder-mp and the commands that need it])])
AS_IF([test "$enable_generators" = no],
  [cyl_advice="--without-mpfr builds double and quad alone."],
  [cyl_advice="The generators need it; a release tarball can be built --without-mpfr."])
AS_IF([test "$with_mpfr" != no || test "$enable_generators" != no], [
  MP_LIBS="-lmpc -lmpfr -lgmp"
  CYL_NEED([GMP], [libgmp-dev], [-lgmp], [#include <gmp.h>], [mpz_t n; mpz_init(n);])
  CYL_NEED([MPFR 4.1 or later], [libmpfr-dev], [-lmpfr -lgmp], [#include <mpfr.h>],
    [_Static_assert(MPFR_VERSION >= MPFR_VERSION_NUM(4, 1, 0), "too old");
     mpfr_t x; mpfr_init(x); return mpfr_cmpabs_ui(x, 1);])
  CYL_NEED([MPC], [libmpc-dev], [$MP_LIBS], [#include <mpc.h>], [mpc_t z; mpc_init2(z, 53);])])
AS_IF([test "$with_mpfr" = no], [cyl_mp_summary="left out: --without-mpfr"],
  [cyl_mp_summary="MPFR and MPC"
   AC_DEFINE([HAVE_MP], [1], [Define if libcylinder-mp is built.])])
AM_CONDITIONAL([HAVE_MP], [test "$with_mpfr" != no])
AC_SUBST([MP_LIBS])])

dnl HAVE_ARB, ARB_CPPFLAGS and ARB_LIBS. Arb is part of FLINT 3, and was a library of its own before.
dnl Its macros stay out of config.h, so that installing it for the tests rebuilds no library.
AC_DEFUN([CYL_ARB], [
AC_ARG_WITH([arb], [AS_HELP_STRING([--without-arb], [do not test against Arb])])
AS_IF([test "$with_arb" = no], [cyl_arb_summary="left out: --without-arb"],
  [test "$with_mpfr" = no], [cyl_arb_summary="left out: --without-mpfr"], [
  cyl_arb_summary="left out: no Arb (Debian: libflint-arb-dev, or libflint-dev from version 3)"
  cyl_body="acb_t z; acb_init(z); acb_hypgeom_bessel_j(z, z, z, 53);"
  CYL_IF_LINKS([Arb in FLINT 3], [-lflint $MP_LIBS], [#include <flint/acb.h>
#include <flint/acb_hypgeom.h>], [$cyl_body],
    [ARB_LIBS=-lflint ARB_CPPFLAGS=-DARB_IN_FLINT],
    [for cyl_library in flint-arb arb; do
       CYL_IF_LINKS([Arb in -l$cyl_library], [-l$cyl_library -lflint $MP_LIBS],
         [#include <acb_hypgeom.h>], [$cyl_body], [ARB_LIBS="-l$cyl_library -lflint"; break])
     done])])
AS_IF([test -n "$ARB_LIBS"],
  [cyl_arb_summary=yes ARB_LIBS="$ARB_LIBS $MP_LIBS" ARB_CPPFLAGS="-DHAVE_ARB $ARB_CPPFLAGS"],
  [test "$with_arb" = yes], [AC_MSG_ERROR([the tests against Arb are $cyl_arb_summary])])
AM_CONDITIONAL([HAVE_ARB], [test -n "$ARB_LIBS"])
AC_SUBST([ARB_CPPFLAGS])
AC_SUBST([ARB_LIBS])])

dnl HAVE_CHECK, CHECK_CFLAGS, CHECK_LIBS and DL_LIBS, and Arb's variables.
AC_DEFUN([CYL_TEST_LIBRARIES], [
AC_ARG_VAR([PKG_CONFIG], [the pkg-config command])
AC_ARG_VAR([CHECK_CFLAGS], [compiler flags for Check])
AC_ARG_VAR([CHECK_LIBS], [linker flags for Check])
AC_CHECK_TOOL([PKG_CONFIG], [pkg-config], [false])
: "${CHECK_CFLAGS=$($PKG_CONFIG --cflags check 2>/dev/null)}"
: "${CHECK_LIBS=$($PKG_CONFIG --libs check 2>/dev/null || echo -lcheck)}"
CYL_IF_LINKS([Check], [$CHECK_CFLAGS $CHECK_LIBS], [#include <check.h>], [return !suite_create("");],
  [cyl_check_summary=yes], [cyl_check_summary="left out: no Check (Debian: check pkg-config)"])
AM_CONDITIONAL([HAVE_CHECK], [test "$cyl_check_summary" = yes])
AC_CHECK_LIB([dl], [dlopen], [AC_SUBST([DL_LIBS], [-ldl])])
CYL_ARB])

dnl HAVE_CXX and HAVE_FORTRAN. Only the tests of an installation use these compilers.
AC_DEFUN([CYL_TEST_COMPILERS], [
AC_ARG_VAR([CXX], [C++ compiler, for the tests])
AC_ARG_VAR([FC], [Fortran compiler, for the tests])
AS_IF([test "$cross_compiling" != yes], [
  AC_CHECK_PROGS([CXX], [g++ clang++ c++])
  AC_CHECK_PROGS([FC], [gfortran])])
AM_CONDITIONAL([HAVE_CXX], [test -n "$CXX"])
AM_CONDITIONAL([HAVE_FORTRAN], [test -n "$FC"])])
