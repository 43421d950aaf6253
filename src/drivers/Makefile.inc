# The drivers for double and quad, compiled with the template once for each instruction set.
noinst_HEADERS += src/drivers/common/array_call.h src/drivers/common/kernels.h \
	src/drivers/common/precision.h src/drivers/common/request.h \
	src/drivers/point/deliver.h src/drivers/point/flagged.h src/drivers/point/real.h \
	src/drivers/point/climb.h src/drivers/point/higher_rungs.h src/drivers/point/answer.h \
	src/drivers/point/quad_rung.h src/drivers/point/panel.h \
	src/drivers/quick/points.h src/drivers/quick/sequence.h src/drivers/quick/single.h \
	src/drivers/array/in_turn.h src/drivers/array/lanes.h src/drivers/array/paired.h \
	src/drivers/array/queues.h src/drivers/array/short.h src/drivers/array/singles.h \
	src/drivers/array/sorted.h \
	src/drivers/sequence/members.h src/drivers/sequence/run.h src/drivers/sequence/range.h \
	src/drivers/plan/plan.h src/drivers/plan/sample.h

# Quad compiles these for AVX2 too, and quad_rung.c and zeros.c once.
QUAD_KERNELS = src/drivers/quad.c src/drivers/singly.c
# The commonest single calls and arrays. With AVX2 and AVX-512 their short loops are unrolled.
COMMON_POINTS = src/drivers/point/plain.c src/drivers/point/real.c
COMMON_ARRAYS = src/drivers/array/real_order.c
DOUBLE_KERNELS = src/drivers/double.c \
	src/drivers/point/panel.c src/drivers/sequence/one_point.c src/drivers/plan/values.c \
	src/drivers/zeros.c src/drivers/point/complex_order.c src/drivers/point/order_derivative.c
# The x86 fallback has singly.c in the place of these.
VECTOR_KERNELS = src/drivers/array/flagged.c src/drivers/array/ratio.c \
	src/drivers/array/real.c src/drivers/array/complex_order.c \
	src/drivers/array/order_derivative.c src/drivers/array/unpaired.c src/drivers/sequence/array.c
# The single calls of double-double are compiled once.
DOUBLE_DOUBLE_POINTS = src/drivers/double_double.c
DOUBLE_DOUBLE_VECTORS = src/drivers/array/climb.c
if HAVE_QUAD
DOUBLE_DOUBLE_POINTS += src/drivers/quick/single.c
DOUBLE_DOUBLE_VECTORS += src/drivers/quick/array.c
endif

KERNEL_CFLAGS = $(AM_CFLAGS) $(TEMPLATE_CFLAGS) $(IN_PLACE_CFLAGS)
KERNEL_LIBS = src/drivers/libbaseline.la
src_drivers_libbaseline_la_SOURCES = $(COMMON_POINTS) $(DOUBLE_KERNELS) src/drivers/plan/table.c
src_drivers_libbaseline_la_CFLAGS = $(KERNEL_CFLAGS) $(SCALAR_CFLAGS)
if HAVE_QUAD_RUNG
src_drivers_libbaseline_la_SOURCES += src/drivers/quad_rung.c
endif
if HAVE_QUAD
KERNEL_LIBS += src/drivers/libquad.la
src_drivers_libquad_la_SOURCES = $(QUAD_KERNELS) src/drivers/zeros.c
src_drivers_libquad_la_CFLAGS = $(KERNEL_CFLAGS) $(SCALAR_CFLAGS) -DCYLX_QUAD
endif

if HAVE_X86
src_drivers_libbaseline_la_SOURCES += src/drivers/singly.c
KERNEL_LIBS += src/drivers/libavx2.la src/drivers/libavx512.la
src_drivers_libavx2_la_SOURCES = $(VECTOR_KERNELS) $(DOUBLE_KERNELS) src/drivers/array/short.c
src_drivers_libavx2_la_CFLAGS = $(KERNEL_CFLAGS) $(AVX2_CFLAGS) -DCYLX_ISA=avx2
src_drivers_libavx512_la_SOURCES = $(VECTOR_KERNELS) $(DOUBLE_KERNELS)
src_drivers_libavx512_la_CFLAGS = $(KERNEL_CFLAGS) $(AVX512_CFLAGS) \
	-DCYLX_ISA=avx512 -DCYLX_SHORT_ISA=avx2
# Each is part of its set's archive, since the two call each other.
noinst_LTLIBRARIES += src/drivers/libcommon_avx2.la src/drivers/libcommon_avx512.la
src_drivers_libavx2_la_LIBADD = src/drivers/libcommon_avx2.la
src_drivers_libavx512_la_LIBADD = src/drivers/libcommon_avx512.la
src_drivers_libcommon_avx2_la_SOURCES = $(COMMON_ARRAYS) $(COMMON_POINTS)
src_drivers_libcommon_avx2_la_CFLAGS = $(src_drivers_libavx2_la_CFLAGS) $(UNROLL_CFLAGS)
src_drivers_libcommon_avx512_la_SOURCES = $(COMMON_ARRAYS) $(COMMON_POINTS)
src_drivers_libcommon_avx512_la_CFLAGS = $(src_drivers_libavx512_la_CFLAGS) $(UNROLL_CFLAGS)
if HAVE_QUAD
KERNEL_LIBS += src/drivers/libquad_avx2.la
src_drivers_libquad_avx2_la_SOURCES = $(QUAD_KERNELS)
src_drivers_libquad_avx2_la_CFLAGS = $(src_drivers_libquad_la_CFLAGS) $(AVX2_CFLAGS) -DCYLX_ISA=avx2
KERNEL_LIBS += src/drivers/libquick_avx512.la
src_drivers_libquick_avx512_la_SOURCES = src/drivers/quick/array.c
src_drivers_libquick_avx512_la_CFLAGS = $(src_drivers_libavx512_la_CFLAGS) $(AVX512_MOVES)
endif
KERNEL_LIBS += src/drivers/libdouble_double.la src/drivers/libdouble_double_avx2.la
src_drivers_libdouble_double_avx2_la_SOURCES = $(DOUBLE_DOUBLE_VECTORS)
src_drivers_libdouble_double_avx2_la_CFLAGS = $(src_drivers_libavx2_la_CFLAGS) $(AVX2_MOVES)
src_drivers_libdouble_double_la_SOURCES = $(DOUBLE_DOUBLE_POINTS)
src_drivers_libdouble_double_la_CFLAGS = $(KERNEL_CFLAGS) $(SCALAR_CFLAGS) $(AVX2_CFLAGS) \
	-DCYLX_ISA=avx2
else
src_drivers_libbaseline_la_SOURCES += $(COMMON_ARRAYS) $(VECTOR_KERNELS) src/drivers/array/short.c
if HAVE_DOUBLE_DOUBLE
src_drivers_libbaseline_la_SOURCES += $(DOUBLE_DOUBLE_POINTS) $(DOUBLE_DOUBLE_VECTORS)
endif
endif
noinst_LTLIBRARIES += $(KERNEL_LIBS)
