# The double back end. What includes it is compiled once for each instruction set, as the kernels are.
if HAVE_CHECK
if HAVE_MP
check_PROGRAMS += tests/double/backend
TESTS += tests/double/backend
tests_double_backend_SOURCES = tests/double/rules.h tests/double/arithmetic.c \
	tests/double/coefficients.c tests/double/elementary.c tests/double/main.c \
	tests/double/points.c tests/double/problem.c tests/double/rough.c
tests_double_backend_LDADD = $(LANE_TEST_LIBS) src/coefficients/libcoefficients.la \
	src/backend/libtables.la $(TEST_LIBS) $(MP_LIBS)

LANE_TEST_FILES = tests/double/apply.h tests/double/operations.h tests/double/one_lane.c \
	tests/double/vector.c
LANE_TEST_LIBS = tests/double/libbaseline.la
check_LTLIBRARIES += $(LANE_TEST_LIBS)
tests_double_libbaseline_la_SOURCES = $(LANE_TEST_FILES)
if HAVE_X86
LANE_TEST_LIBS += tests/double/libavx2.la tests/double/libavx512.la
tests_double_libavx2_la_SOURCES = $(LANE_TEST_FILES)
tests_double_libavx2_la_CFLAGS = $(AM_CFLAGS) $(AVX2_CFLAGS) -DCYLX_ISA=avx2
tests_double_libavx512_la_SOURCES = $(LANE_TEST_FILES)
tests_double_libavx512_la_CFLAGS = $(AM_CFLAGS) $(AVX512_CFLAGS) -DCYLX_ISA=avx512
endif
endif
endif
