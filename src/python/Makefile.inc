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
	src/python/cylinder/_kelvin.py src/python/cylinder/_riccati.py \
	src/python/cylinder/_sequences.py src/python/cylinder/_zeros.py src/python/cylinder/py.typed

# Its side of Numba, JAX and PyTorch.
EXTRA_DIST += src/python/core/broadcast.c src/python/core/broadcast.h src/python/core/compiled.c \
	src/python/core/compiled.h src/python/core/chain_rule.c src/python/core/chain_rule.h \
	src/python/core/frameworks.c src/python/core/frameworks.h src/python/core/partials.c \
	src/python/core/partials.h src/python/core/xla.c src/python/core/xla.h \
	src/python/cylinder/_differentiable.py src/python/cylinder/_numba.py \
	src/python/cylinder/jax.py src/python/cylinder/torch.py

PYTHON_LINT_FLAGS = `$${PYTHON:-/usr/bin/python3} -c 'import numpy, sysconfig; \
	print("-isystem", sysconfig.get_path("include"), "-isystem", numpy.get_include())'`

# It links libcylinder in, from this archive of the position-independent objects.
PYTHON_ARCHIVES = src/python/libpic.la
EXTRA_LTLIBRARIES = $(PYTHON_ARCHIVES)
CLEANFILES += $(EXTRA_LTLIBRARIES)
src_python_libpic_la_SOURCES =
src_python_libpic_la_LIBADD = $(libcylinder_la_OBJECTS) $(libcylinder_la_LIBADD)
src_python_libpic_la_DEPENDENCIES = $(libcylinder_la_OBJECTS) $(libcylinder_la_DEPENDENCIES)

# Likewise libcylinder-mp, for the second extension, and the command, of which cylinder.testing
# links the scoring and the search.
if HAVE_MP
PYTHON_ARCHIVES += src/python/libpic-mp.la
src_python_libpic_mp_la_SOURCES = $(cylinder_SOURCES) $(src_cli_libreader_la_SOURCES) \
	$(src_cli_libmeasure_la_SOURCES)
src_python_libpic_mp_la_CFLAGS = $(AM_CFLAGS) -fvisibility=hidden
src_python_libpic_mp_la_LIBADD = $(libcylinder_mp_la_OBJECTS) $(MP_PARTS) src/threads/libpool.la
src_python_libpic_mp_la_DEPENDENCIES = $(src_python_libpic_mp_la_LIBADD)
endif
EXTRA_DIST += src/python/core/shared.c src/python/core/shared.h \
	src/python/oracle/binary.c src/python/oracle/binary.h src/python/oracle/borrowed.c \
	src/python/oracle/module.c src/python/oracle/rounded.c src/python/oracle/rounded.h \
	src/python/oracle/threads.c src/python/oracle/threads.h \
	src/python/cylinder/_optional.py src/python/cylinder/_oracle.pyi \
	src/python/cylinder/_rounded.py src/python/cylinder/mp/__init__.py \
	src/python/cylinder/mp/_calls.py src/python/cylinder/mp/_derivatives.py \
	src/python/cylinder/mp/_fractions.py src/python/cylinder/mp/_functions.py \
	src/python/cylinder/mp/_integrals.py \
	src/python/cylinder/mp/_intervals.py src/python/cylinder/mp/_numbers.py \
	src/python/cylinder/mp/_zeros.py
EXTRA_DIST += src/python/oracle/judge.c src/python/oracle/judge.h \
	src/python/cylinder/testing/__init__.py src/python/cylinder/testing/_audit.py \
	src/python/cylinder/testing/_judge.py src/python/cylinder/testing/_report.py \
	src/python/cylinder/testing/_results.py src/python/cylinder/testing/_tally.py

.PHONY: python-archive
python-archive: $(LOWERINGS) $(DERIVED_LOWERINGS) $(TABLES)
	$(MAKE) $(AM_MAKEFLAGS) $(PYTHON_ARCHIVES)
