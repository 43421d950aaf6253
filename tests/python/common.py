"""Seeded points, comparisons, and reference values from mpmath."""

import os
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path

import mpmath
import numpy as np
import pytest

TOP = Path(__file__).resolve().parents[2]
EPS = np.finfo(float).eps
NAMES = {"J": "jv", "Y": "yv", "I": "iv", "K": "kv", "H1": "hankel1", "H2": "hankel2"}
AT_ORDER = "j0 j1 y0 y1 i0 i1 k0 k1 i0e i1e k0e k1e".split()
FUNCTIONS = {"J": mpmath.besselj, "Y": mpmath.bessely, "I": mpmath.besseli, "K": mpmath.besselk,
             "H1": mpmath.hankel1, "H2": mpmath.hankel2}

mpmath.mp.dps = 40


def needs_mpfr(name):
    """Imports that module, or skips the caller's if the package is rightly without it."""
    if not (os.environ.get("CYLINDER_MPFR") == "yes" or find_spec("cylinder._oracle")):
        pytest.skip("the package is built without MPFR", allow_module_level=True)
    return import_module(name)


def points(count, dtype=float, seed=1):
    random = np.random.default_rng(seed)
    x = random.uniform(0.5, 12, count)
    if np.dtype(dtype).kind == "c":
        x = x * np.exp(1j * random.uniform(-3, 3, count))
    return x.astype(dtype)


def assert_same(ours, theirs):
    """The same type, shape and bits."""
    ours, theirs = np.asarray(ours), np.asarray(theirs)
    assert (ours.dtype, ours.shape) == (theirs.dtype, theirs.shape)
    np.testing.assert_array_equal(ours, theirs)
    assert ours.tobytes() == theirs.tobytes() or np.isnan(ours).any()


def assert_close(ours, true, eps=16):
    """For points that are not beside a zero."""
    assert abs(mpmath.mpmathify(complex(ours)) - true) <= eps * EPS * abs(true)


def scale_factor(kind, z):
    z = mpmath.mpc(z)
    return mpmath.exp({"J": -abs(z.imag), "Y": -abs(z.imag), "I": -abs(z.real), "K": z,
                       "H1": -1j * z, "H2": 1j * z}[kind])


def reference(kind, v, z, spherical=False, derivative=0, scaled=False, ratio=False, log=False):
    def plain(v, z):
        if spherical:
            return mpmath.sqrt(mpmath.pi / 2) / mpmath.sqrt(z) * FUNCTIONS[kind](v + 0.5, z)
        return FUNCTIONS[kind](v, z)

    def at_order(v):
        value = mpmath.diff(lambda z: plain(v, z), z, int(derivative))
        return value * scale_factor(kind, z) if scaled else value

    v, z = mpmath.mpmathify(v), mpmath.mpmathify(z)
    value = at_order(v + 1) / at_order(v) if ratio else at_order(v)
    return mpmath.log(value) if log else value
