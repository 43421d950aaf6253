# The back ends for double, double-double and vectors are headers.
noinst_HEADERS += src/backend/common/complex.h src/backend/common/inline.h \
	src/backend/common/lane.h src/backend/common/rough.h src/backend/common/strict_math.h \
	src/backend/common/packed_complex.h src/backend/common/far_exponent.h \
	src/backend/common/long_exponent.h src/backend/common/error_free.h \
	src/backend/common/panels.h src/backend/common/scaling.h src/backend/common/tables.h \
	src/backend/double_double/backend.h src/backend/double_double/binary128.h \
	src/backend/double_double/elementary.h src/backend/double_double/real.h \
	src/backend/double_double/wide.h src/backend/vector/masks.h src/backend/vector/select.h \
	src/backend/common/unbounded.h src/backend/common/wide_complex.h \
	src/backend/double/backend.h src/backend/double/elementary.h src/backend/double/real.h \
	src/backend/double/reduction.h src/backend/double/wide.h \
	src/backend/vector/avx2.h src/backend/vector/avx512.h src/backend/vector/backend.h \
	src/backend/vector/portable.h src/backend/vector/register.h src/backend/vector/x86_memory.h

noinst_LTLIBRARIES += src/backend/libtables.la
src_backend_libtables_la_SOURCES = src/backend/double/reduction.c src/backend/common/long_exponent.c
nodist_src_backend_libtables_la_SOURCES = generated/double_tables.c generated/double_double_tables.c
