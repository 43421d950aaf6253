# The double-double back end against MPFR, and its arrays on the portable vectors. On x86 these
# flags have no fused multiply-add, so the first program is built again with one.
if HAVE_CHECK
if HAVE_MP
check_PROGRAMS += tests/double_double/backend
TESTS += tests/double_double/backend
tests_double_double_backend_SOURCES = tests/double_double/backend.c
tests_double_double_backend_LDADD = src/backend/libtables.la $(TEST_LIBS) $(MP_LIBS)
if HAVE_X86
check_PROGRAMS += tests/double_double/fused
TESTS += tests/double_double/fused
tests_double_double_fused_SOURCES = $(tests_double_double_backend_SOURCES)
tests_double_double_fused_CFLAGS = $(AM_CFLAGS) -mfma
tests_double_double_fused_LDADD = $(tests_double_double_backend_LDADD)
endif
endif
if HAVE_QUAD
if HAVE_X86
check_PROGRAMS += tests/double_double/portable
TESTS += tests/double_double/portable
tests_double_double_portable_SOURCES = tests/double_double/portable.c
tests_double_double_portable_LDADD = libcylinder.la src/backend/libtables.la $(TEST_LIBS)
endif
endif
endif
