if HAVE_MP
noinst_LTLIBRARIES += src/backend/mp/libballs.la
src_backend_mp_libballs_la_SOURCES = src/backend/mp/backend.h src/backend/mp/cost.h src/backend/mp/ball.h \
	src/backend/mp/bound.h src/backend/mp/centre.h src/backend/mp/coefficients.c \
	src/backend/mp/coefficients.h src/backend/mp/complex.c src/backend/mp/complex.h \
	src/backend/mp/context.c src/backend/mp/context.h src/backend/mp/convert.c \
	src/backend/mp/convert.h src/backend/mp/draft.c src/backend/mp/draft.h \
	src/backend/mp/elementary.c src/backend/mp/elementary.h \
	src/backend/mp/factorial.c src/backend/mp/factorial.h \
	src/backend/mp/gamma.c src/backend/mp/incomplete_gamma.c src/backend/mp/incomplete_gamma.h \
	src/backend/mp/names.h src/backend/mp/operation.h src/backend/mp/plain.h \
	src/backend/mp/real.c src/backend/mp/real.h src/backend/mp/table.h \
	src/backend/mp/short_float.c src/backend/mp/short_float.h \
	src/backend/mp/series/short_sum.c src/backend/mp/series/short_sum.h \
	src/backend/mp/series/blocks.c src/backend/mp/series/fraction.c src/backend/mp/series/fraction.h \
	src/backend/mp/series/limb_dual.c src/backend/mp/series/limb_dual.h \
	src/backend/mp/series/limb_float.c src/backend/mp/series/limb_float.h \
	src/backend/mp/series/power_series.c src/backend/mp/series/power_series.h \
	src/backend/mp/series/series.c src/backend/mp/series/series.h \
	src/backend/mp/series/splitting.c src/backend/mp/series/summation.h \
	src/backend/mp/series/taylor.c src/backend/mp/series/taylor.h \
	src/backend/mp/series/terms.c src/backend/mp/series/terms.h \
	src/coefficients/airy.c
nodist_src_backend_mp_libballs_la_SOURCES = generated/mp_tables.c
src_backend_mp_libballs_la_CFLAGS = $(AM_CFLAGS) -fvisibility=hidden
src_backend_mp_libballs_la_LIBADD = $(MP_LIBS)
endif
