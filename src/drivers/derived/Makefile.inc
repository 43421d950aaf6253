# Formulas on top of the kernels. Each is compiled once for a rung, and on vectors for each width.
DERIVED_LIBS = src/drivers/derived/libderived.la
src_drivers_derived_libderived_la_SOURCES = src/drivers/derived/jet.c src/drivers/derived/jet.h \
	src/drivers/derived/jet_kernels.c src/drivers/derived/jet_parts.h \
	src/drivers/derived/kelvin.c src/drivers/derived/kelvin.h
src_drivers_derived_libderived_la_CFLAGS = $(KERNEL_CFLAGS) $(SCALAR_CFLAGS)
if HAVE_QUAD_RUNG
src_drivers_derived_libderived_la_SOURCES += src/drivers/derived/jet_quad.c \
	src/drivers/derived/kelvin_quad.c
endif
if HAVE_X86
DERIVED_LIBS += src/drivers/derived/libjets_avx2.la src/drivers/derived/libjets_avx512.la
src_drivers_derived_libjets_avx2_la_SOURCES = src/drivers/derived/jet_vector.c
src_drivers_derived_libjets_avx2_la_CFLAGS = $(src_drivers_libavx2_la_CFLAGS)
src_drivers_derived_libjets_avx512_la_SOURCES = src/drivers/derived/jet_vector.c
src_drivers_derived_libjets_avx512_la_CFLAGS = $(src_drivers_libavx512_la_CFLAGS)
else
if HAVE_DOUBLE_DOUBLE
src_drivers_derived_libderived_la_SOURCES += src/drivers/derived/jet_vector.c
endif
endif
if HAVE_QUAD
if HAVE_X86
DERIVED_LIBS += src/drivers/derived/libfused.la
src_drivers_derived_libfused_la_SOURCES = src/drivers/derived/jet_double_double.c
src_drivers_derived_libfused_la_CFLAGS = $(src_drivers_libdouble_double_la_CFLAGS)
else
if HAVE_DOUBLE_DOUBLE
src_drivers_derived_libderived_la_SOURCES += src/drivers/derived/jet_double_double.c
endif
endif
endif
noinst_LTLIBRARIES += $(DERIVED_LIBS)
