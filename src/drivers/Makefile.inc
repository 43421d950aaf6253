# The drivers for double and quad, compiled with the template once for each instruction set.
noinst_HEADERS += src/drivers/common/kernels.h src/drivers/array/results.h src/drivers/sequence/members.h \
	src/drivers/point/deliver.h src/drivers/common/precision.h src/drivers/common/request.h src/drivers/sequence/run.h \
	src/drivers/array/queues.h src/drivers/sequence/one_point.h src/drivers/sequence/span.h
noinst_HEADERS += src/drivers/point/real_axis.h src/drivers/point/real.h src/drivers/array/stretches.h

# The x86 fallback has singly.c in the place of these.
VECTOR_KERNELS = src/drivers/array/real_order.c src/drivers/sequence/array.c src/drivers/array/real.c \
	src/drivers/array/complex_order.c src/drivers/array/flagged.c
DOUBLE_KERNELS = src/drivers/double.c src/drivers/sequence/one_point.c src/drivers/point/real.c \
	src/drivers/plan/values.c
noinst_HEADERS += src/drivers/point/complex_order.h
DOUBLE_KERNELS += src/drivers/point/complex_order.c
noinst_HEADERS += src/drivers/zeros.h
DOUBLE_KERNELS += src/drivers/zeros.c
noinst_HEADERS += src/drivers/point/order_derivative.h
VECTOR_KERNELS += src/drivers/array/order_derivative.c
DOUBLE_KERNELS += src/drivers/point/order_derivative.c
if HAVE_QUAD
QUAD_KERNELS = src/drivers/quad.c
endif

KERNEL_CFLAGS = $(AM_CFLAGS) $(TEMPLATE_CFLAGS) $(IN_PLACE_CFLAGS)
KERNEL_LIBS = src/drivers/libbaseline.la
src_drivers_libbaseline_la_SOURCES = $(DOUBLE_KERNELS) $(QUAD_KERNELS) src/drivers/plan/plan.h \
	src/drivers/plan/table.c
if HAVE_QUAD
src_drivers_libbaseline_la_SOURCES += src/drivers/point/complex_order_quad.c src/drivers/zeros_quad.c
src_drivers_libbaseline_la_SOURCES += src/drivers/point/order_derivative_quad.c
endif
src_drivers_libbaseline_la_CFLAGS = $(KERNEL_CFLAGS) $(SCALAR_CFLAGS)

if HAVE_X86
src_drivers_libbaseline_la_SOURCES += src/drivers/singly.c
KERNEL_LIBS += src/drivers/libavx2.la src/drivers/libavx512.la
src_drivers_libavx2_la_SOURCES = $(VECTOR_KERNELS) $(DOUBLE_KERNELS) src/drivers/array/short.c
src_drivers_libavx2_la_CFLAGS = $(KERNEL_CFLAGS) $(SCHEDULE_CFLAGS) $(AVX2_CFLAGS) -DCYLX_ISA=avx2
src_drivers_libavx512_la_SOURCES = $(VECTOR_KERNELS) $(DOUBLE_KERNELS)
src_drivers_libavx512_la_CFLAGS = $(KERNEL_CFLAGS) $(SCHEDULE_CFLAGS) $(AVX512_CFLAGS) \
	-DCYLX_ISA=avx512 -DCYLX_SHORT_ISA=avx2
if HAVE_QUAD
KERNEL_LIBS += src/drivers/libquad_avx2.la
src_drivers_libquad_avx2_la_SOURCES = $(QUAD_KERNELS)
src_drivers_libquad_avx2_la_CFLAGS = $(KERNEL_CFLAGS) $(SCALAR_CFLAGS) $(AVX2_CFLAGS) -DCYLX_ISA=avx2
endif
else
src_drivers_libbaseline_la_SOURCES += $(VECTOR_KERNELS) src/drivers/array/short.c
endif
noinst_LTLIBRARIES += $(KERNEL_LIBS)
