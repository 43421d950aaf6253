"""The loops of longdouble and clongdouble."""

import itertools
import pickle

import mpmath
import numpy as np
import pytest
from common import NAMES, points, reference

import cylinder

LONG = np.finfo(np.longdouble)
HAS_LOOPS = "ggg" in [types.replace("->", "") for types in cylinder.jv.types]
needs_loops = pytest.mark.skipif(not HAS_LOOPS, reason="longdouble is double, or there is no quad")
needs_range = pytest.mark.skipif(not HAS_LOOPS or LONG.maxexp <= 1024, reason="a narrow range")

# One rounding, unless longdouble is about as long as quad.
TOLERANCE = mpmath.ldexp(0.501 if LONG.nmant < 64 else 16, -LONG.nmant)
THIRD = np.longdouble(1) / 3


def exact(x: np.generic) -> mpmath.mpc:
    parts = (np.longdouble(part).as_integer_ratio() for part in (x.real, x.imag))
    return mpmath.mpc(*(mpmath.mpf(top) / bottom for top, bottom in parts))


def assert_rounded(ours: np.generic, true: mpmath.mpc) -> None:
    assert ours.dtype in (np.longdouble, np.clongdouble)
    assert abs(exact(ours) - true) <= TOLERANCE * abs(true)


def long_points(count: int, dtype: str, seed: int = 1) -> np.ndarray:
    """With all their bits in use."""
    return points(count, dtype, seed) * (1 + THIRD)


def test_longdouble_is_never_narrowed() -> None:
    x = np.ones(2, np.longdouble)
    if HAS_LOOPS or LONG.nmant == 52:
        assert np.finfo(cylinder.jv(1, x).dtype).nmant == LONG.nmant
    else:
        with pytest.raises(TypeError, match="z must be .* at most double precision"):
            cylinder.jv(1, x)


@needs_loops
@pytest.mark.parametrize("kind", NAMES)
@pytest.mark.parametrize("types", ["gg", "gG", "GG"])
def test_values_have_all_their_digits(kind: str, types: str) -> None:
    v, z = long_points(3, types[0], seed=2) / 4, long_points(3, types[1]) / 2
    for order, argument, ours in zip(v, z, getattr(cylinder, NAMES[kind])(v, z)):
        assert_rounded(ours, reference(kind, exact(order), exact(argument)))


@needs_loops
def test_other_functions_have_all_their_digits() -> None:
    v, x = exact(THIRD).real, exact(7 * THIRD).real
    assert_rounded(cylinder.k1e(7 * THIRD), reference("K", 1, x, scaled=True))
    assert_rounded(cylinder.kn(2, 7 * THIRD), reference("K", 2, x))
    assert_rounded(cylinder.log_iv(THIRD, 7 * THIRD), reference("I", v, x, log=True))
    assert_rounded(cylinder.spherical_yn(3, 7 * THIRD), reference("Y", 3, x, spherical=True))
    assert_rounded(cylinder.kvp(THIRD, 7 * THIRD, 3), reference("K", v, x, derivative=3))
    assert_rounded(cylinder.jv_order_derivative(THIRD, 7 * THIRD),
                   mpmath.diff(lambda order: mpmath.besselj(order, x), v))
    true = [f(x, derivative=n) for f in (mpmath.airyai, mpmath.airybi) for n in (0, 1)]
    for ours, theirs in zip(cylinder.airy(7 * THIRD), true):
        assert_rounded(ours, theirs)


@needs_loops
def test_result_types() -> None:
    for v, z in itertools.product("?lfdgFDG", repeat=2):
        found = cylinder.jv(np.ones(1, v), np.ones(1, z)).dtype
        if "g" in (v + z).lower():
            assert found == np.dtype("G" if (v + z) != (v + z).lower() else "g")
        else:
            assert found.char in "fdFD"
    assert cylinder.hankel1(1, np.ones(1, "g")).dtype == np.clongdouble
    assert cylinder.j0(np.ones(1, "G")).dtype == np.clongdouble
    assert_rounded(cylinder.j0(1.0, dtype=np.longdouble), mpmath.j0(1))
    with pytest.raises(TypeError, match="v must be real, not"):
        cylinder.jv_order_derivative(np.ones(1, "G"), 1)


@needs_loops
@pytest.mark.parametrize("dtype", "gG")
def test_strides_blocks_and_overlap_change_no_bit(dtype: str) -> None:
    v, z = long_points(1100, "g", seed=2), long_points(1100, dtype)
    whole = cylinder.yv(v, z)
    np.testing.assert_array_equal(cylinder.yv(v[::-3], z[::-3]), whole[::-3])
    np.testing.assert_array_equal(cylinder.yv(v[-1], z[-1]), whole[-1])
    np.testing.assert_array_equal(cylinder.yv(v, z, out=z), whole)


@needs_range
def test_the_whole_range_is_served() -> None:
    with np.errstate(all="raise"):
        assert_rounded(cylinder.i0(np.longdouble(10000)), mpmath.besseli(0, 10000))
        assert_rounded(cylinder.k0(np.longdouble(10000)), mpmath.besselk(0, 10000))
        tiny = np.ldexp(THIRD, -9000)
        assert_rounded(cylinder.j1(tiny), exact(tiny) / 2)


@needs_range
@pytest.mark.parametrize("error, name, x, value", [
    ("over", "i0", 12000, np.inf), ("under", "k0", 12000, 0), ("under", "k0", 11410, 0),
    ("divide", "k0", 0, np.inf), ("invalid", "y0", -1, np.nan)])
def test_errors_reach_numpy(error: str, name: str, x: int, value: float) -> None:
    """K(0, 11410) fits in quad, and underflows only as it is rounded to x87's type."""
    if x == 11410 and LONG.nmant > 64:
        return
    function = getattr(cylinder, name)
    with np.errstate(**{"all": "raise", error: "ignore"}):
        np.testing.assert_equal(function(np.longdouble(x)), value)
        assert np.isnan(function(np.longdouble("nan")))
    with np.errstate(**{error: "raise"}), pytest.raises(FloatingPointError):
        function(np.longdouble(x))


@needs_loops
def test_a_pickle_from_before_these_loops_has_them() -> None:
    function = pickle.loads(b"ccylinder._forms\nI_scaled_log\n.")
    assert function(1, np.ones(1, "g")).dtype == np.longdouble
