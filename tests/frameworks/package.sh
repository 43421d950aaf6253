#!/bin/sh
# Installs the package in a temporary folder, with the library's objects from this build folder, and
# tests it there with Numba, JAX and PyTorch.
set -eu
tests=$(cd "${top_srcdir:?}/tests/frameworks" && pwd)
python=${PYTHON:-python3}

for module in numba jax torch mpmath pip setuptools pytest; do
    "$python" -c "import importlib.util as u, sys; sys.exit(not u.find_spec('$module'))" ||
        { echo "skipped: $python lacks $module: see docs/building.md" && exit 77; }
done

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
make -s distdir distdir="$work/release"
CYLINDER_BUILD_DIR=$(pwd) CYLINDER_MPFR=no "$python" -m pip install --quiet --no-index \
    --no-build-isolation --no-deps --target "$work/site" "$work/release/src/python"
cd "$work"
PYTHONPATH=$work/site PYTHONDONTWRITEBYTECODE=1 TORCHINDUCTOR_CACHE_DIR=$work/inductor \
    "$python" -m pytest -q "$tests"
