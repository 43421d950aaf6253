# The Python package, which its setup.py builds.
EXTRA_DIST += src/python/LICENSE src/python/MANIFEST.in src/python/pyproject.toml src/python/setup.py \
	src/python/core/block.inc src/python/core/function.h src/python/core/errors.h \
	src/python/core/in_double.c src/python/core/in_quad.c src/python/core/precision.h \
	src/python/core/loop.inc src/python/core/loop.h src/python/core/module.c \
	src/python/core/sequence.c src/python/core/sequence.h \
	src/python/core/signals.c src/python/core/signals.h src/python/README.md \
	src/python/core/ufunc.c src/python/core/ufunc.h \
	src/python/cylinder/__init__.py src/python/cylinder/_arguments.py \
	src/python/cylinder/_core.pyi src/python/cylinder/_forms.py \
	src/python/cylinder/_functions.py src/python/cylinder/_named.py \
	src/python/cylinder/_named.pyi src/python/cylinder/_plan.py \
	src/python/cylinder/_sequences.py src/python/cylinder/_zeros.py src/python/cylinder/py.typed

# Its side of Numba, JAX and PyTorch.
EXTRA_DIST += src/python/core/broadcast.c src/python/core/broadcast.h src/python/core/compiled.c \
	src/python/core/compiled.h src/python/cylinder/_numba.py

PYTHON_LINT_FLAGS = `$${PYTHON:-/usr/bin/python3} -c 'import numpy, sysconfig; \
	print("-isystem", sysconfig.get_path("include"), "-isystem", numpy.get_include())'`

# It links libcylinder in, from this archive of the position-independent objects.
EXTRA_LTLIBRARIES = src/python/libpic.la
CLEANFILES += $(EXTRA_LTLIBRARIES)
src_python_libpic_la_SOURCES =
src_python_libpic_la_LIBADD = $(libcylinder_la_OBJECTS) $(libcylinder_la_LIBADD)
src_python_libpic_la_DEPENDENCIES = $(libcylinder_la_OBJECTS) $(libcylinder_la_DEPENDENCIES)

.PHONY: python-archive
python-archive: $(LOWERINGS) $(TABLES)
	$(MAKE) $(AM_MAKEFLAGS) src/python/libpic.la
