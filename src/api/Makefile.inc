# The public functions. Those of TYPED_API are compiled for each precision.
TYPED_API = src/api/array.c src/api/complex_order.c src/api/plain.c src/api/point.c \
	src/api/sequence.c src/api/zeros.c src/api/kelvin.c
noinst_LTLIBRARIES += src/api/libdouble.la
src_api_libdouble_la_SOURCES = $(TYPED_API) src/api/dispatch.c src/api/dispatch.h \
	src/api/environment.h src/api/parallel.c src/api/parallel.h src/api/plan.c src/api/refuse.h \
	src/api/panel.h

lib_LTLIBRARIES += libcylinder.la
libcylinder_la_SOURCES = src/api/names.c src/api/jet.c
libcylinder_la_LDFLAGS = $(PUBLIC_LIBRARY_FLAGS)
libcylinder_la_LIBADD = src/api/libdouble.la $(QUAD_API) $(DERIVED_LIBS) $(KERNEL_LIBS) \
	src/drivers/special/libspecial.la src/backend/libtables.la src/threads/libpool.la \
	$(PTHREAD_LIBS)
if HAVE_QUAD
QUAD_API = src/api/libquad.la
noinst_LTLIBRARIES += $(QUAD_API)
src_api_libquad_la_SOURCES = $(TYPED_API)
src_api_libquad_la_CFLAGS = $(AM_CFLAGS) -DCYLX_QUAD
endif
if HAVE_QUAD_RUNG
libcylinder_la_LIBADD += src/backend/quad/libtables.la
endif

if HAVE_MP
lib_LTLIBRARIES += libcylinder-mp.la
libcylinder_mp_la_SOURCES = src/api/mp.c src/api/mpfr.c src/api/round.c
# It finds libcylinder beside itself, also for a program that names only this library in an
# installation that has been moved.
libcylinder_mp_la_LDFLAGS = $(PUBLIC_LIBRARY_FLAGS) -Wl,-rpath,'$$ORIGIN'
MP_PARTS = src/drivers/mp/librounding.la src/drivers/special/libspecial-mp.la \
	src/drivers/round/libround.la
libcylinder_mp_la_LIBADD = $(MP_PARTS) libcylinder.la $(MP_LIBS)
endif
