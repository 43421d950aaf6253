# One non-recursive makefile. Each folder adds its part through a Makefile.inc, with paths from here.
ACLOCAL_AMFLAGS = -I build-aux/m4

AM_CPPFLAGS = -Iinclude -I$(srcdir)/include -I$(srcdir)/src -I$(srcdir)/tests $(QUAD_CPPFLAGS)
AM_CFLAGS = $(WARNING_CFLAGS) $(MATH_CFLAGS) $(PTHREAD_CFLAGS) $(CHECK_CFLAGS)
SONAME_FLAGS = -version-info $(LIBRARY_VERSION) -no-undefined
PUBLIC_LIBRARY_FLAGS = $(SONAME_FLAGS) -export-symbols-regex '^cyl_'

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
BUILT_SOURCES =
CLEANFILES = $(EXTRA_PROGRAMS)
EXTRA_DIST = README.md LICENSE docs .clang-format .clang-tidy build-aux/common.sh \
	build-aux/quickstart build-aux/test

include_HEADERS = include/cylinder.h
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
	generated/quad_tables.c generated/quad_tables.h \
	generated/mp_tables.c generated/mp_tables.h

include build-aux/generated.inc
include tests/support/Makefile.inc
