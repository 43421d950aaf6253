"""The Kelvin and Riccati-Bessel functions."""

import mpmath
import numpy as np
import pytest
import scipy.special
from common import assert_close, assert_same, points, reference

import cylinder

PARTS = ["ber", "bei", "ker", "kei", "berp", "beip", "kerp", "keip"]


@pytest.mark.parametrize("name", PARTS)
def test_a_part_keeps_its_own_digits(name):
    kind, turn = ("J", 0.75) if name[0] == "b" else ("K", 0.25)
    ray = mpmath.expjpi(turn)
    for x in (1e-6, 0.5, 7.0, 500.0):
        true = reference(kind, 0, x * ray, derivative=name.endswith("p")) * ray ** (len(name) - 3)
        assert_close(getattr(cylinder, name)(x), true.real if name[2] == "r" else true.imag, 64)


def test_kelvin_has_all_the_parts():
    x = points(1500)
    parts = [getattr(cylinder, name)(x) for name in PARTS]
    for k, together in enumerate(cylinder.kelvin(x)):
        assert_same(together, parts[2 * k] + 1j * parts[2 * k + 1])
    assert_same(cylinder.ber(x[::3], out=np.empty(1000)[::2]), parts[0][::3])
    assert cylinder.kelvin(np.float32(1))[0].dtype == np.complex64
    assert cylinder.bei(np.longdouble(1)).dtype == np.longdouble
    assert_close(cylinder.kei(np.longdouble(1)), mpmath.kei(0, 1), 1)


@pytest.mark.parametrize("name", PARTS)
def test_special_points_are_those_of_scipy(name):
    x = [0, -2.5, np.nan]
    with np.errstate(all="ignore"):
        ours, theirs = (getattr(module, name)(x) for module in (cylinder, scipy.special))
    np.testing.assert_allclose(ours, theirs, 1e-9)


def test_only_the_infinite_part_has_a_pole():
    with np.errstate(all="raise"):
        assert cylinder.kei(0) == -np.pi / 4
        with pytest.raises(FloatingPointError, match="divide"):
            cylinder.ker(0)
    with pytest.raises(TypeError, match="x must be real"):
        cylinder.ber(1j)


@pytest.mark.parametrize("x", [1e-8, 0.2, 30.0, -3.0])
@pytest.mark.parametrize("kind", "JY")
def test_riccati_functions(kind, x):
    def true(k, t):
        sign = 1 if t > 0 else (-1) ** (k + (kind == "Y"))
        return sign * t * reference(kind, k, abs(t), spherical=True).real

    values, slopes = getattr(cylinder, f"riccati_{kind.lower()}n")(4, x)
    assert values.shape == slopes.shape == (5,)
    for k in range(5):
        assert_close(values[k], true(k, x), 256)
        assert_close(slopes[k], mpmath.diff(lambda t: true(k, t), x), 256)


def test_riccati_functions_at_their_edges():
    assert np.array_equal(cylinder.riccati_jn(2, 0), [[0, 0, 0], [1, 0, 0]])
    assert np.array_equal(cylinder.riccati_yn(1.0, 0), [[-1, -np.inf], [0, np.inf]])
    assert cylinder.riccati_yn(300, 0.5)[1][-1] == np.inf
    assert cylinder.riccati_jn(0, 1)[0].shape == (1,)
    for error, n, x in [(ValueError, -1, 1), (TypeError, 1.5, 1), (ValueError, 1, [1, 2])]:
        with pytest.raises(error):
            cylinder.riccati_jn(n, x)
