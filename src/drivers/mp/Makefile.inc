if HAVE_MP
noinst_LTLIBRARIES += src/drivers/mp/librounding.la
src_drivers_mp_librounding_la_SOURCES = \
	src/drivers/mp/enclose.c src/drivers/mp/order_derivative.c src/drivers/mp/order_disc.c \
	src/drivers/mp/order_difference.c \
	src/drivers/mp/point.h src/drivers/mp/recur.c src/drivers/mp/recur.h \
	src/drivers/mp/refine.c src/drivers/mp/refine.h src/drivers/mp/rounding.c src/drivers/mp/rounding.h \
	src/drivers/mp/zero.c src/drivers/mp/zero.h \
	src/drivers/mp/hard/at_infinity.c src/drivers/mp/hard/at_zero.c src/drivers/mp/hard/expansion.h \
	src/drivers/mp/hard/flags.c src/drivers/mp/hard/settle.c src/drivers/mp/hard/settle.h \
	src/drivers/mp/hard/sparse.c src/drivers/mp/hard/sparse.h \
	src/drivers/mp/hard/sparse_functions.c src/drivers/mp/hard/sparse_functions.h \
	src/drivers/mp/hard/weight.c
src_drivers_mp_librounding_la_CFLAGS = $(AM_CFLAGS) $(TEMPLATE_CFLAGS) -fvisibility=hidden
src_drivers_mp_librounding_la_LIBADD = src/backend/mp/libballs.la
endif
