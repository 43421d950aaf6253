"""Each name stands for the right function. The C library's own tests search for errors."""

import itertools

import mpmath
import numpy as np
import pytest
import scipy.special
from common import AT_ORDER, NAMES, assert_close, assert_same, points, reference, scale_factor

import cylinder

PLACES = [(2.25, 1.5), (-0.75, 3 - 2j), (1.5 + 2j, -1 + 4j), (0.5 - 1j, 2.0)]
SPHERICAL = {"J": "jn", "Y": "yn", "I": "in", "K": "kn", "H1": "hankel1", "H2": "hankel2"}
PRIMED = {"J": "jvp", "Y": "yvp", "I": "ivp", "K": "kvp", "H1": "h1vp", "H2": "h2vp"}


@pytest.mark.parametrize("kind", NAMES)
@pytest.mark.parametrize("pattern, form", [
    ("{}", {}), ("{}e", {"scaled": True}), ("log_{}", {"log": True}),
    ("{}_ratio", {"ratio": True})])
def test_named_forms(kind, pattern, form):
    function = getattr(cylinder, pattern.format(NAMES[kind]))
    for v, z in [(0.25, 2.0), *PLACES[1:]]:
        assert_close(function(v, z), reference(kind, v, z, **form))


@pytest.mark.parametrize("name", AT_ORDER + ["jn", "yn", "kn"])
@pytest.mark.parametrize("dtype", [float, complex])
def test_whole_orders(name, dtype):
    general = getattr(cylinder, f"{name[0]}v{name[2:]}")
    z = points(100, dtype)
    if name[1] == "n":
        n = np.arange(100) % 13 - 3
        assert_same(getattr(cylinder, name)(n, z), general(n.astype(float), z))
        assert_same(getattr(cylinder, name)(1.5, z), general(1.5, z))
    else:
        assert_same(getattr(cylinder, name)(z), general(int(name[1]), z))


@pytest.mark.parametrize("z", [1.25, -1.5, 2 - 3j])
def test_airy(z):
    true = [f(z, derivative=n) for f in (mpmath.airyai, mpmath.airybi) for n in (0, 1)]
    xi = 2 * mpmath.mpc(z) ** 1.5 / 3
    factors = 2 * [mpmath.exp(xi)] + 2 * [mpmath.exp(-abs(xi.real))]
    scaled = cylinder.airye(z if z.real > 0 else complex(z))
    for plain, ours, value, factor in zip(cylinder.airy(z), scaled, true, factors):
        assert_close(plain, value)
        assert_close(ours, value * factor)
    assert_same(cylinder.ufunc("Bi", derivative=True)(z), cylinder.airy(z)[3])


@pytest.mark.parametrize("kind", NAMES)
def test_spherical(kind):
    function = getattr(cylinder, f"spherical_{SPHERICAL[kind]}")
    for (n, z), slope in itertools.product([(2, 1.5), (3, -2 + 1j), PLACES[2]], [False, True]):
        assert_close(function(n, z, derivative=slope), reference(kind, n, z, True, slope))


@pytest.mark.parametrize("kind", NAMES)
@pytest.mark.parametrize("n", range(5))
def test_derivatives(kind, n):
    for v, z in [(2.25, 0.5), (-0.75, 6 - 2j), (1.5 + 2j, -1 + 4j)]:
        assert_close(getattr(cylinder, PRIMED[kind])(v, z, n), reference(kind, v, z, derivative=n))
        assert_same(cylinder.ufunc(kind, derivative=n)(v, z),
                    getattr(cylinder, PRIMED[kind])(v, z, n))


@pytest.mark.parametrize("name", PRIMED.values())
@pytest.mark.parametrize("dtype", [float, complex])
def test_higher_derivatives_of_long_arrays(name, dtype):
    ours, theirs = getattr(cylinder, name), getattr(scipy.special, name)
    z = points(1300, dtype)
    for v in (points(1300, seed=2), 2.5):
        size = sum(abs(theirs(v + k, z, 0)) for k in (-3, -1, 1, 3))
        assert (abs(ours(v, z, n=3) - theirs(v, z, n=3)) < 1e-12 * size).all()
    v = points(1300, complex, seed=2)
    assert_same(ours(v, z, n=3)[::100], [ours(*point, n=3) for point in zip(v[::100], z[::100])])


def test_higher_derivatives_at_the_ends_of_the_range():
    assert cylinder.jvp(0, 0, 2) == -0.5
    assert cylinder.jvp(3, 0, 3) == 0.125
    assert_close(cylinder.ivp(0, 713.5, 2), reference("I", 0, 713.5, derivative=2))
    # J(0, z) is the mean of cos(z sin t), so this is that of sin(t)^1024 cos(z sin t).
    highest = mpmath.binomial(1024, 512) / 2 ** 1024 * mpmath.hyp1f2(512.5, 0.5, 513, -0.25)
    assert_close(cylinder.jvp(1, 1, 1023), -highest, eps=64)
    with np.errstate(divide="ignore", over="ignore", invalid="raise"):
        # Y(0, z) is about log z, and Y(200, z) about -z^-200.
        assert [cylinder.yvp(0, 0, n) for n in range(5)] == [-np.inf, np.inf] * 2 + [-np.inf]
        assert [cylinder.yvp(200, 1e-3, n) for n in (2, 3)] == [-np.inf, np.inf]
        assert [cylinder.jvp(0.5, 0, n) for n in (2, 3, 4)] == [-np.inf, np.inf, -np.inf]


@pytest.mark.parametrize("chosen", list(itertools.product([False, True], repeat=5)))
def test_every_combination_of_forms(chosen):
    form = dict(zip(["spherical", "derivative", "scaled", "ratio", "log"], chosen))
    function = cylinder.ufunc("H1", **form)
    assert function is cylinder.ufunc("H1", **form)
    assert_close(function(1.25, 0.5 + 1j), reference("H1", 1.25, 0.5 + 1j, **form))


@pytest.mark.parametrize("kind", "JIK")
def test_normalized_functions(kind):
    named = getattr(cylinder, f"{NAMES[kind]}_normalized")
    for v, z in [(2.25, 1.5), (0.75, 3 - 2j), (3, 1e-9)]:
        with mpmath.workdps(60):
            lead = (mpmath.mpmathify(z) / 2) ** v / mpmath.gamma(v + 1)
            true = reference(kind, v, z) * (2 * v * lead if kind == "K" else 1 / lead)
            logarithm = mpmath.log(true)
        assert_close(named(v, z), true)
        assert_close(cylinder.ufunc(kind, normalized=True, scaled=True)(v, z),
                     true * scale_factor(kind, z))
        if kind != "J":
            assert_close(getattr(cylinder, f"log_{NAMES[kind]}_normalized")(v, z), logarithm)
    assert named(2.5, 0) == 1
    with pytest.raises(TypeError, match="v must be real"):
        named(1j, 1)
    with pytest.raises(ValueError, match="normalized does not combine with derivative"):
        cylinder.ufunc(kind, normalized=True, derivative=True)
    with pytest.raises(ValueError, match="normalized does not apply to Y"):
        cylinder.ufunc("Y", normalized=True)


@pytest.mark.parametrize("kind", NAMES)
def test_order_derivatives(kind):
    named = getattr(cylinder, f"{NAMES[kind]}_order_derivative")
    form = {"spherical": True, "scaled": True, "log": True}
    combined = cylinder.ufunc(kind, order_derivative=True, **form)
    for function, chosen, v, z in [(named, {}, 2.25, 1.5), (named, {}, -0.75, 3 - 2j),
                                   (combined, form, 1.25, 0.5 + 1j)]:
        true = mpmath.diff(lambda v: reference(kind, v, z, **chosen), v)
        assert_close(function(v, z), true, eps=64)
    assert named(1, 2).dtype == getattr(cylinder, NAMES[kind])(1, 2).dtype


def test_out_of_range_values_have_logarithms_and_ratios():
    assert_close(cylinder.log_kv(1000.5, 1), reference("K", 1000.5, 1, log=True))
    assert_close(cylinder.iv_ratio(2, 1e4), reference("I", 2, 1e4, ratio=True))


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_odd_functions_keep_the_sign_of_zero(dtype):
    x = np.array([-0.0, 0.0, -0.01, 0.01], dtype)
    for values in [cylinder.j1(x), cylinder.jv(-3, x), cylinder.ive(1, x), cylinder.jvp(0, x),
                   cylinder.jvp(3, x, 2), cylinder.jvp(-4, x, 3), cylinder.spherical_jn(1, x),
                   cylinder.iv_ratio(0.25, x), cylinder.Plan("J", 1, 1)(x)]:
        assert (values[:2] == 0).all()
        assert (np.signbit(values[:2]) == np.signbit(values[2:])).all()


def test_the_sign_of_zero_picks_the_side():
    above, below = cylinder.kv(0.25, [complex(-2, 0.0), complex(-2, -0.0)])
    assert_close(above, reference("K", 0.25, -2))
    assert below == above.conjugate()
    assert_same(cylinder.hankel1(0.25, -2.0), cylinder.hankel1(0.25, complex(-2, 0.0)))


def test_any_true_value_chooses_a_form():
    assert cylinder.ufunc("K", log=8, ratio=16) is cylinder.ufunc("K", log=True, ratio=True)
