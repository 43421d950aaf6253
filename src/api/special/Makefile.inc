# Special points: one set of limits, and its rounding for each library.
SPECIAL_SOURCES = src/api/special.h src/api/special/point.h src/api/special/internal.h \
	src/api/special/point.c src/api/special/values.c src/api/special/origin.c \
	src/api/special/infinity.c

noinst_LTLIBRARIES += src/api/special/libspecial.la
src_api_special_libspecial_la_SOURCES = $(SPECIAL_SOURCES) src/api/special/double.c
EXTRA_DIST += src/api/special/floating.inc
if HAVE_QUAD
src_api_special_libspecial_la_SOURCES += src/api/special/quad.c
src_api_special_libspecial_la_LIBADD = $(QUAD_LIBS)
endif

if HAVE_MP
noinst_LTLIBRARIES += src/api/special/libspecial-mp.la
src_api_special_libspecial_mp_la_SOURCES = $(SPECIAL_SOURCES) src/api/special/mp.h \
	src/api/special/mp.c
src_api_special_libspecial_mp_la_LIBADD = $(MP_LIBS)
endif
