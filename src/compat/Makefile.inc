lib_LTLIBRARIES += libcylinder-amos.la
libcylinder_amos_la_SOURCES = src/compat/amos.c src/compat/amos_helpers.c
libcylinder_amos_la_LIBADD = libcylinder.la
libcylinder_amos_la_LDFLAGS = $(SONAME_FLAGS)
include_HEADERS += include/cylinder-amos.h
pkgconfig_DATA += cylinder-amos.pc

# The Fortran modules are installed as source, since compiled modules suit one compiler only.
FORTRAN_PARTS = src/compat/fortran-module.sh src/compat/constants.f90 src/compat/precision.f90.in \
	src/compat/paper.f90.in src/compat/plans.f90 src/compat/calls.f90.in src/compat/jets.f90
FORTRAN_SOURCES = include/cylinder.f90 include/cylinder-rk.f90
EXTRA_DIST += $(FORTRAN_PARTS)
nodist_include_HEADERS += $(FORTRAN_SOURCES)
CLEANFILES += $(FORTRAN_SOURCES)
$(FORTRAN_SOURCES): $(FORTRAN_PARTS) include/cylinder-config.h
	$(AM_V_GEN)$(SHELL) $(srcdir)/src/compat/fortran-module.sh $(@F) $(FORTRAN_HAS_QUAD) \
		>$@.tmp && mv $@.tmp $@
