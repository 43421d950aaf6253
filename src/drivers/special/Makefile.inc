# Special points: one set of limits, and its rounding for each library.
SPECIAL_SOURCES = src/drivers/special/special.h src/drivers/special/point.h src/drivers/special/internal.h \
	src/drivers/special/point.c src/drivers/special/values.c src/drivers/special/origin.c \
	src/drivers/special/infinity.c src/drivers/special/complex_order.c \
	src/drivers/special/complex_order.h src/drivers/special/normalized.c

noinst_LTLIBRARIES += src/drivers/special/libspecial.la
src_drivers_special_libspecial_la_SOURCES = $(SPECIAL_SOURCES) src/drivers/special/double.c
EXTRA_DIST += src/drivers/special/floating.inc
if HAVE_QUAD
src_drivers_special_libspecial_la_SOURCES += src/drivers/special/quad.c
src_drivers_special_libspecial_la_LIBADD = $(QUAD_LIBS)
endif

if HAVE_MP
noinst_LTLIBRARIES += src/drivers/special/libspecial-mp.la
src_drivers_special_libspecial_mp_la_SOURCES = $(SPECIAL_SOURCES) src/drivers/special/mp.h \
	src/drivers/special/mp.c
src_drivers_special_libspecial_mp_la_LIBADD = $(MP_LIBS)
endif
