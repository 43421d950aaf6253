lib_LTLIBRARIES += libcylinder-amos.la
libcylinder_amos_la_SOURCES = src/compat/amos.c
libcylinder_amos_la_LIBADD = libcylinder.la
libcylinder_amos_la_LDFLAGS = $(SONAME_FLAGS)
include_HEADERS += include/cylinder-amos.h
pkgconfig_DATA += cylinder-amos.pc

# The Fortran module is installed as source, since compiled modules suit one compiler only.
FORTRAN_PARTS = src/compat/fortran-module.sh src/compat/constants.f90 src/compat/precision.f90.in
EXTRA_DIST += $(FORTRAN_PARTS)
nodist_include_HEADERS += include/cylinder.f90
CLEANFILES += include/cylinder.f90
include/cylinder.f90: $(FORTRAN_PARTS) include/cylinder-config.h
	$(AM_V_GEN)$(SHELL) $(srcdir)/src/compat/fortran-module.sh \
		$(CYL_HAVE_QUAD) $(CYL_QUAD_IS_LONG_DOUBLE) >$@.tmp && mv $@.tmp $@
