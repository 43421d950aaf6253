dnl What the C compiler and the target offer.

dnl CYL_IF_FLAGS(FLAGS, YES, NO): does the compiler take FLAGS without a complaint?
AC_DEFUN([CYL_IF_FLAGS], [
AC_MSG_CHECKING([whether $CC accepts $1])
cyl_saved=$CFLAGS
CFLAGS="$CFLAGS -Werror $1"
AC_COMPILE_IFELSE([AC_LANG_SOURCE([extern int x;])], [cyl_accepted=yes], [cyl_accepted=no])
CFLAGS=$cyl_saved
AC_MSG_RESULT([$cyl_accepted])
AS_IF([test $cyl_accepted = yes], [$2], [$3])])

dnl MATH_CFLAGS. The error-free transformations need each operation rounded as written.
AC_DEFUN([CYL_LANGUAGE], [
AC_MSG_CHECKING([for gcc 8 or clang 11, or later])
AC_COMPILE_IFELSE([AC_LANG_SOURCE([[
#if defined __clang__ ? __clang_major__ < 11 : __GNUC__ < 8
#error unsuitable
#endif
extern int x;]])],
  [AC_MSG_RESULT([yes])],
  [AC_MSG_RESULT([no])
   AC_MSG_ERROR([Cylinder needs gcc 8 or clang 11, or a later version: name one with CC=])])
AC_MSG_CHECKING([for C11 with complex numbers])
AC_COMPILE_IFELSE([AC_LANG_SOURCE([[
#include <complex.h>
#if __STDC_VERSION__ < 201112L
#error unsuitable
#endif
extern double complex z;]])],
  [AC_MSG_RESULT([yes])],
  [AC_MSG_RESULT([no])
   AC_MSG_ERROR([Cylinder needs a C11 compiler (gcc or clang)])])
CYL_IF_FLAGS([-ffp-contract=off -fno-math-errno], [MATH_CFLAGS="-ffp-contract=off -fno-math-errno"],
  [AC_MSG_ERROR([Cylinder needs a compiler that can be told not to fuse operations])])
CYL_IF_FLAGS([-fno-semantic-interposition],
  [MATH_CFLAGS="$MATH_CFLAGS -fno-semantic-interposition"])
AS_CASE([$host_cpu], [i?86], [MATH_CFLAGS="$MATH_CFLAGS -msse2 -mfpmath=sse"])
AC_SUBST([MATH_CFLAGS])
CYL_STRICT_MATH])

dnl The sources refuse the flags that they can see; those named here may leave no trace there. In a
dnl link, -ffast-math makes the shared library flush to zero in every program that loads it.
AC_DEFUN([CYL_STRICT_MATH], [
cyl_need="Cylinder needs each operation rounded as written"
for cyl_flag in $CC $CPPFLAGS $CFLAGS; do
  AS_CASE([$cyl_flag], [-ffp-contract=*], [cyl_fusing=$cyl_flag],
    [-funsafe-math-optimizations | -fno-honor-nans | -fno-honor-infinities],
    [AC_MSG_ERROR([$cyl_need: drop $cyl_flag])])
done
AS_CASE([$cyl_fusing], [*=on | *=fast*], [AC_MSG_ERROR([$cyl_need: drop $cyl_fusing])])
for cyl_flag in $LDFLAGS; do
  AS_CASE([$cyl_flag], [-ffast-math | -Ofast | -funsafe-math-optimizations],
    [AC_MSG_ERROR([$cyl_need: drop $cyl_flag from LDFLAGS])])
done
AC_MSG_CHECKING([for strict IEEE arithmetic])
cyl_saved=$CFLAGS
CFLAGS="$MATH_CFLAGS $CFLAGS -I$srcdir/src"
AC_COMPILE_IFELSE([AC_LANG_SOURCE([[#include "backend/common/strict_math.h"
extern int x;]])],
  [AC_MSG_RESULT([yes])],
  [AC_MSG_RESULT([no])
   AC_MSG_ERROR([$cyl_need: drop -ffast-math, -Ofast, -funsafe-math-optimizations and the like])])
CFLAGS=$cyl_saved])

dnl TEMPLATE_CFLAGS, for the sources that include a lowering. Without the first, gcc keeps the larger
dnl structs in memory and copies them. Packing complex numbers into registers costs more than it
dnl saves. The next two halve the time that gcc -g takes over so much inlined code. The last keeps
dnl the stack pointer still on x86. Where it moves, gcc 12 may drop the store of a struct argument:
dnl with -O1 -march=native on AVX-512, double-double then keeps only double's digits.
AC_DEFUN([CYL_TEMPLATE_FLAGS], [
for cyl_flag in --param=sra-max-scalarization-size-Ospeed=4096 -fno-tree-slp-vectorize \
  -fno-var-tracking-assignments -gno-statement-frontiers -maccumulate-outgoing-args; do
  CYL_IF_FLAGS([$cyl_flag], [TEMPLATE_CFLAGS="$TEMPLATE_CFLAGS $cyl_flag"])
done
AC_SUBST([TEMPLATE_CFLAGS])
dnl UNROLL_CFLAGS. Loops of a few constant steps, such as a block of a series, are quicker unrolled.
dnl That takes longer to compile, so only the commonest calls have it.
CYL_IF_FLAGS([-fpeel-loops], [UNROLL_CFLAGS=-fpeel-loops])
AC_SUBST([UNROLL_CFLAGS])])

dnl WARNING_CFLAGS. gcc 8 takes some designated initializers for incomplete ones.
AC_DEFUN([CYL_WARNINGS], [
AC_ARG_ENABLE([werror], [AS_HELP_STRING([--enable-werror], [treat warnings as errors])])
WARNING_CFLAGS="-Wall -Wextra -Wstrict-prototypes -Wmissing-prototypes -Wshadow"
AC_COMPILE_IFELSE([AC_LANG_SOURCE([[#if __GNUC__ < 9 && !defined __clang__
#error
#endif
extern int x;]])], [], [WARNING_CFLAGS="$WARNING_CFLAGS -Wno-missing-field-initializers"])
AS_IF([test "$enable_werror" = yes], [WARNING_CFLAGS="$WARNING_CFLAGS -Werror"])
AC_SUBST([WARNING_CFLAGS])])

dnl PTHREAD_CFLAGS and PTHREAD_LIBS.
AC_DEFUN([CYL_THREADS], [
CYL_IF_FLAGS([-pthread], [PTHREAD_CFLAGS=-pthread PTHREAD_LIBS=-pthread], [PTHREAD_LIBS=-lpthread])
CYL_IF_LINKS([POSIX threads], [$PTHREAD_LIBS], [#include <pthread.h>],
  [return pthread_join(pthread_self(), 0);], [],
  [AC_MSG_ERROR([POSIX threads are missing (Debian: libc6-dev)])])
AC_SUBST([PTHREAD_CFLAGS])
AC_SUBST([PTHREAD_LIBS])])

dnl HAVE_X86, AVX2_CFLAGS and AVX512_CFLAGS. SCALAR_CFLAGS, for sources without vectors, makes gcc copy
dnl structs word by word: a wider load of words that were just stored has to wait for them.
dnl AVX2_MOVES and AVX512_MOVES make it copy structs of vectors by whole registers, for that reason.
dnl IN_PLACE_CFLAGS stop it moving operations about, which only spills registers.
dnl Without -mavx512bw, gcc 8 moves the upper 16 registers by an instruction that does not exist.
AC_DEFUN([CYL_INSTRUCTION_SETS], [
AC_ARG_ENABLE([dispatch], [AS_HELP_STRING([--disable-dispatch],
  [build only for the instruction set that CFLAGS select])])
cyl_instruction_sets=baseline
AS_CASE([$enable_dispatch:$host_cpu], [no:*], [], [*:x86_64 | *:amd64], [
  AVX2_CFLAGS="-mavx2 -mfma -mbmi -mbmi2 -mlzcnt"
  AVX512_CFLAGS="$AVX2_CFLAGS -mavx512f -mavx512dq -mavx512vl -mavx512bw"
  CYL_IF_FLAGS([$AVX512_CFLAGS], [
    cyl_instruction_sets="baseline avx2 avx512"
    AC_DEFINE([HAVE_X86], [1], [Define if the AVX2 and AVX-512 paths are built.])
    cyl_flag=-mtune-ctrl=^sse_unaligned_load_optimal,^sse_unaligned_store_optimal
    CYL_IF_FLAGS([$cyl_flag], [SCALAR_CFLAGS=$cyl_flag])
    CYL_IF_FLAGS([-mmove-max=256 -mstore-max=256], [
      AVX2_MOVES="-mmove-max=256 -mstore-max=256" AVX512_MOVES="-mmove-max=512 -mstore-max=512"])
    cyl_flag="-fno-tree-pre -fno-code-hoisting -fno-gcse -fno-tree-ter -fno-schedule-insns2"
    CYL_IF_FLAGS([$cyl_flag], [IN_PLACE_CFLAGS=$cyl_flag])])])
AM_CONDITIONAL([HAVE_X86], [test "$cyl_instruction_sets" != baseline])
AC_SUBST([SCALAR_CFLAGS])
AC_SUBST([IN_PLACE_CFLAGS])
AC_SUBST([AVX2_MOVES])
AC_SUBST([AVX512_MOVES])
AC_SUBST([AVX2_CFLAGS])
AC_SUBST([AVX512_CFLAGS])])

dnl Looks for libquadmath. Its header lives among gcc's own, where clang does not look and must not:
dnl the others do not suit it. So borrowed/quadmath.h forwards to that one file.
AC_DEFUN([CYL_QUADMATH], [
cyl_header=$(gcc -print-file-name=include/quadmath.h 2>/dev/null)
AS_IF([test "$cross_compiling" != yes && test -f "$cyl_header"], [
  AS_MKDIR_P([borrowed])
  printf '@%:@include "%s"\n' "$cyl_header" >borrowed/quadmath.h
  QUAD_CPPFLAGS="-idirafter $(pwd)/borrowed"])
CYL_IF_LINKS([libquadmath], [$QUAD_CPPFLAGS -lquadmath], [#include <quadmath.h>],
  [volatile __float128 x = 2; return sqrtq(x) < 1;], [QUAD_LIBS=-lquadmath])])

dnl HAVE_QUAD, QUAD_CPPFLAGS, QUAD_LIBS, FORTRAN_HAS_QUAD and the values in cylinder-config.h; and
dnl HAVE_QUAD_RUNG, for the arithmetic alone, which needs no more than 128-bit integers; and
dnl HAVE_DOUBLE_DOUBLE, if there is one instruction set and it has a fused multiply-add.
AC_DEFUN([CYL_QUAD], [
AC_ARG_ENABLE([quad], [AS_HELP_STRING([--disable-quad], [leave out the binary128 functions])])
CYL_HAVE_QUAD=0 CYL_QUAD_IS_LONG_DOUBLE=0
AC_CHECK_TYPE([unsigned __int128],
  [AC_DEFINE([HAVE_QUAD_RUNG], [1], [Define if double can climb to quad's arithmetic.])])
AM_CONDITIONAL([HAVE_QUAD_RUNG], [test "$ac_cv_type_unsigned___int128" = yes])
AC_COMPILE_IFELSE([AC_LANG_SOURCE([[
#if !defined __FMA__ && !defined __ARM_FEATURE_FMA && !defined __FP_FAST_FMA
#error no fused multiply-add
#endif]])], [cyl_has_fma=yes], [cyl_has_fma=no])
cyl_has_double_double=no
AS_IF([test "$ac_cv_type_unsigned___int128:$cyl_has_fma:$cyl_instruction_sets" = yes:yes:baseline],
  [cyl_has_double_double=yes
   AC_DEFINE([HAVE_DOUBLE_DOUBLE], [1], [Define if the baseline has the double-double rung.])])
AM_CONDITIONAL([HAVE_DOUBLE_DOUBLE], [test $cyl_has_double_double = yes])
AC_COMPUTE_INT([cyl_long_double_bits], [LDBL_MANT_DIG], [#include <float.h>])
AS_IF([test "$enable_quad" = no], [cyl_quad_summary="left out: --disable-quad"],
  [test "$ac_cv_type_unsigned___int128" != yes],
  [cyl_quad_summary="left out: the compiler has no 128-bit integers"],
  [test "$cyl_long_double_bits" = 113],
  [CYL_HAVE_QUAD=1 CYL_QUAD_IS_LONG_DOUBLE=1 cyl_quad_summary="long double"],
  [CYL_QUADMATH
   AS_IF([test -n "$QUAD_LIBS"], [CYL_HAVE_QUAD=1 cyl_quad_summary=__float128],
     [cyl_quad_summary="left out: no binary128 type, or no libquadmath (it comes with gcc)"])])
AS_IF([test "$enable_quad$CYL_HAVE_QUAD" = yes0], [AC_MSG_ERROR([quad is $cyl_quad_summary])])
AM_CONDITIONAL([HAVE_QUAD], [test $CYL_HAVE_QUAD = 1])
AC_DEFINE_UNQUOTED([CYL_HAVE_QUAD], [$CYL_HAVE_QUAD], [1 if the binary128 functions are built.])
AC_DEFINE_UNQUOTED([CYL_QUAD_IS_LONG_DOUBLE], [$CYL_QUAD_IS_LONG_DOUBLE],
  [1 if their type is long double.])
dnl On POWER, Fortran's real128 is C's long double, even where that is IBM's double-double.
AS_CASE([$host_cpu:$CYL_QUAD_IS_LONG_DOUBLE], [powerpc*:0], [FORTRAN_HAS_QUAD=0],
  [FORTRAN_HAS_QUAD=$CYL_HAVE_QUAD])
AC_SUBST([FORTRAN_HAS_QUAD])
AC_SUBST([CYL_HAVE_QUAD])
AC_SUBST([CYL_QUAD_IS_LONG_DOUBLE])
AC_SUBST([QUAD_CPPFLAGS])
AC_SUBST([QUAD_LIBS])])
