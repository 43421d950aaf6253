#!/bin/sh
# Makes a source distribution from the distributed tree, and from that a wheel, with the library's
# objects from this build folder. Installs it in a temporary environment, and tests it there.
set -eu
tests=$(cd "${top_srcdir:?}/tests/python" && pwd)
python=${PYTHON:-/usr/bin/python3}

skip() {
    echo "skipped: $*"
    exit 77
}

grep -q '^build_libtool_libs=yes' libtool || skip 'this build has no shared libraries'
"$python" -c 'import sys, importlib.util as u; sys.exit(not all(map(u.find_spec, sys.argv[1:])))' \
    numpy pip setuptools wheel pytest scipy mpmath distributed ||
    skip "$python lacks a module: see docs/building.md"

CYLINDER_BUILD_DIR=$(pwd)
grep -q '^#define HAVE_MP 1' config.h && CYLINDER_MPFR=yes || CYLINDER_MPFR=no
export CYLINDER_BUILD_DIR CYLINDER_MPFR
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
make -s distdir distdir="$work/release"
cd "$work"

"$python" -m venv --system-site-packages --without-pip environment
python=$work/environment/bin/python
(cd release/src/python && "$python" -c 'import sys, setuptools.build_meta as backend
backend.build_sdist(sys.argv[1])' "$work" >/dev/null)
rm -rf release
"$python" -m pip wheel --quiet --no-index --no-build-isolation --no-deps ./cylinder-*.tar.gz
"$python" -m pip install --quiet --no-index ./cylinder-*.whl
PYTHONDONTWRITEBYTECODE=1 "$python" -m pytest -q "$tests"
