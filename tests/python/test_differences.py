"""The manual's table of differences from SciPy, row by row, and the arguments that SciPy takes."""

import re
import warnings

import numpy as np
import pytest
import scipy.special
from common import TOP

import cylinder

RELEASE = tuple(map(int, scipy.__version__.split(".")[:2]))
MANUAL = (TOP / "docs/python.md").read_text()
PAGE = MANUAL.partition("## Where it differs")[2].partition("\n## ")[0]
# The example, and what it gives here, in SciPy 1.10 and in SciPy 1.18.
ROWS = re.findall(r"^\|[^|]*\| `(.*?)` \| (.*?) \| (.*?) \| (.*?) \|$", PAGE, re.MULTILINE)


def outcome(module, example):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            return eval(example, {**vars(np), **vars(module)})
        except (TypeError, ValueError) as error:
            return type(error).__name__


def assert_gives(module, example, cell):
    found, stated = outcome(module, example), cell.strip("`")
    if stated.endswith("Error"):
        assert found == stated
    else:
        value = complex(stated.replace(" ", ""))
        np.testing.assert_allclose([np.real(found), np.imag(found)], [value.real, value.imag], 2e-3)


def test_the_table_is_read():
    assert len(ROWS) == PAGE.count("\n|") - 2 > 10


@pytest.mark.parametrize("example, ours, old, new", ROWS)
def test_the_table_is_true(example, ours, old, new):
    assert_gives(cylinder, example, ours)
    theirs = {(1, 10): old, (1, 18): new}.get(RELEASE)
    if theirs:
        assert_gives(scipy.special, example, ours if theirs == "the same" else theirs)


@pytest.mark.parametrize("name", ["jvp", "yvp", "ivp", "kvp", "h1vp", "h2vp"])
@pytest.mark.parametrize("n", range(3))
def test_derivatives_have_scipys_types(name, n):
    ours, theirs = getattr(cylinder, name), getattr(scipy.special, name)
    for v in (1, 1.5, [1], np.ones(1, "f4")):
        for z in (2.0, np.ones(1, "f4"), np.ones(1, "c8"), np.ones(1)):
            assert ours(v, z, n).dtype == theirs(v, z, n).dtype, (v, z)


@pytest.mark.parametrize("derivative", [None, 0.0, 1.0, np.float32(1), np.array(True), [1]])
def test_what_scipy_takes_for_true_and_false(derivative):
    np.testing.assert_allclose(cylinder.spherical_jn(1, 2, derivative),
                               scipy.special.spherical_jn(1, 2, derivative), rtol=1e-14)
