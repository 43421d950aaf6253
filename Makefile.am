# One non-recursive makefile. Each folder adds its part through a Makefile.inc, with paths from here.
ACLOCAL_AMFLAGS = -I build-aux/m4

AM_CPPFLAGS = -Iinclude -I$(srcdir)/include -I$(srcdir)/src -I$(srcdir)/tests \
	$(QUAD_CPPFLAGS) $(ARB_CPPFLAGS)
AM_CFLAGS = $(WARNING_CFLAGS) $(MATH_CFLAGS) $(PTHREAD_CFLAGS) $(CHECK_CFLAGS)
SONAME_FLAGS = -version-info $(LIBRARY_VERSION) -no-undefined
PUBLIC_LIBRARY_FLAGS = $(SONAME_FLAGS) -export-symbols-regex '^cyl_'

# A convenience library keeps only its position-independent objects, so it need not compile a second
# set. The installed libraries opt out, and are built both shared and static.
AM_LIBTOOLFLAGS = --tag=disable-static
libcylinder_la_LIBTOOLFLAGS =
libcylinder_mp_la_LIBTOOLFLAGS =
libcylinder_amos_la_LIBTOOLFLAGS =

bin_PROGRAMS =
noinst_PROGRAMS =
check_PROGRAMS =
EXTRA_PROGRAMS =
lib_LTLIBRARIES =
noinst_LTLIBRARIES =
check_LTLIBRARIES =
noinst_HEADERS =
dist_man_MANS =
TESTS =
THREAD_TESTS =
BUILT_SOURCES =
CLEANFILES = $(EXTRA_PROGRAMS)
DISTCLEANFILES = borrowed/quadmath.h
EXTRA_DIST = README.md NEWS LICENSE docs .clang-format .clang-tidy .flake8 build-aux/common.sh \
	build-aux/quickstart build-aux/test build-aux/portability build-aux/refusals.sh

include_HEADERS = include/cylinder.h include/cylinder-cxx.h
nodist_include_HEADERS = include/cylinder-config.h
pkgconfigdir = $(libdir)/pkgconfig
pkgconfig_DATA = cylinder.pc
if HAVE_MP
include_HEADERS += include/cylinder-mp.h
pkgconfig_DATA += cylinder-mp.pc
endif

# The template's files, and the tables that gen/tables writes.
TEMPLATES =
TABLES = generated/double_tables.c generated/double_tables.h \
	generated/double_double_tables.c generated/double_double_tables.h \
	generated/quad_tables.c generated/quad_tables.h \
	generated/mp_tables.c generated/mp_tables.h

# Marks generated/ for configure, and drops what `make check` built among the documents.
dist-hook:
	echo 'The files here are generated. configure --enable-generators remakes them.' \
		>$(distdir)/generated/SHIPPED
	cd $(distdir)/docs/examples && chmod u+w . && rm -rf .deps .dirstamp .libs *.o mie$(EXEEXT) \
		regge$(EXEEXT)

# For clang-tidy, which reads every file with one set of flags.
.PHONY: lint-flags
lint-flags:
	@echo -DHAVE_CONFIG_H -I$(abs_builddir) -I$(abs_builddir)/include -I$(abs_srcdir) \
		-I$(abs_srcdir)/include -I$(abs_srcdir)/src -I$(abs_srcdir)/tests \
		$(QUAD_CPPFLAGS) $(ARB_CPPFLAGS) $(WARNING_CFLAGS) $(AVX512_CFLAGS) $(PYTHON_LINT_FLAGS)

include build-aux/generated.inc
include build-aux/cmake/Makefile.inc
include docs/Makefile.inc

# Libraries are installed in this order, so each comes after those that it links against.
include gen/compiler/Makefile.inc
include gen/tables/Makefile.inc
include src/template/Makefile.inc
include src/coefficients/Makefile.inc
include src/backend/Makefile.inc
include src/backend/mp/Makefile.inc
include src/backend/quad/Makefile.inc
include src/threads/Makefile.inc
include src/drivers/special/Makefile.inc
include src/drivers/mp/Makefile.inc
include src/drivers/round/Makefile.inc
include src/drivers/Makefile.inc
include src/drivers/derived/Makefile.inc
include src/api/Makefile.inc
include src/cli/Makefile.inc
include src/compat/Makefile.inc
include src/python/Makefile.inc
include tests/support/Makefile.inc
# The longest tests start first.
include tests/library/Makefile.inc
include tests/hunt/Makefile.inc
include tests/bench/Makefile.inc
include tests/cli/Makefile.inc
include tests/compat/Makefile.inc
include tests/compiler/Makefile.inc
include tests/derived/Makefile.inc
include tests/double/Makefile.inc
include tests/double_double/Makefile.inc
include tests/environment/Makefile.inc
include tests/install/Makefile.inc
include tests/mp/Makefile.inc
include tests/python/Makefile.inc
include tests/frameworks/Makefile.inc
include tests/quad/Makefile.inc
include tests/round/Makefile.inc
include tests/special/Makefile.inc
