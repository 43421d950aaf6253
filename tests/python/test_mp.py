"""cylinder.mp: values, held against mpmath at far more digits, and mpmath's conventions."""

import doctest
import inspect
import random
import re
from fractions import Fraction

import mpmath
import pytest
from common import FUNCTIONS, TOP, needs_mpfr, reference
from mpmath import inf, mp, mpc, mpf, nan

cmp = needs_mpfr("cylinder.mp")

OURS = {kind: getattr(cmp, name) for kind, name in zip(
    FUNCTIONS, ["besselj", "bessely", "besseli", "besselk", "hankel1", "hankel2"])}
MODES = "nfcud"
MANUAL = (TOP / "docs/python-mp.md").read_text()

pytestmark = pytest.mark.usefixtures("default_precision")


@pytest.fixture
def default_precision():
    with mp.workprec(53):
        yield


def assert_rounds(ours, true, prec=53, mode="n"):
    """`true` is computed with 200 more bits. A part of it that is mere noise stands for 0."""
    with mp.workprec(prec + 200):
        true = true()
        parts = [mpmath.chop(part / abs(true), mp.eps * 2**60) and part
                 for part in (true.real, true.imag)]
    assert [ours.real, ours.imag] == [mpmath.fadd(part, 0, prec=prec, rounding=mode)
                                      for part in parts]


def seeded_points(count, seed):
    draw = random.Random(seed)
    for i in range(count):
        order = [draw.randrange(-4, 9), draw.uniform(-9, 9), mpc(draw.uniform(-3, 3), 1.25)][i % 3]
        x = draw.uniform(0.1, 20)
        yield order, [x, -x, mpc(0, x), mpc(x - 10, draw.uniform(-9, 9))][i % 4]


@pytest.mark.parametrize("kind", OURS)
def test_values_are_correctly_rounded_and_have_mpmaths_type(kind):
    for i, (n, z) in enumerate(seeded_points(12, kind)):
        prec, mode = (1, 24, 53, 64, 150)[i % 5], MODES[i // 2 % 5]
        ours = OURS[kind](n, z, prec=prec, rounding=mode)
        assert_rounds(ours, lambda: FUNCTIONS[kind](n, z), prec, mode)
        assert isinstance(ours, type(FUNCTIONS[kind](n, z)))


@pytest.mark.parametrize("name", ["airyai", "airybi"])
@pytest.mark.parametrize("n", [0, 1, 2, 3, 16])
def test_airy_functions_and_their_derivatives(name, n):
    for z, mode in zip([1.75, -6.5, 6, mpc(-2, 3), mpc(0, 1)], MODES):
        ours = getattr(cmp, name)(z, n, rounding=mode)
        assert_rounds(ours, lambda: getattr(mpmath, name)(z, n), mode=mode)
        assert type(ours) is (mpc if isinstance(z, mpc) else mpf)
    assert_rounds(getattr(cmp, name)(0, 3 * n + 1), lambda: getattr(mpmath, name)(0, 3 * n + 1))
    assert getattr(cmp, name)(0, 3 * n + 2) == 0


def derivative_by_taylor(kind, v, z, n):
    """From f and f' by Bessel's equation, which is not how the package gets it."""
    with mp.extraprec(30 * n):
        v, z, sign = mp.convert(v), mp.convert(z), -1 if kind in "IK" else 1
        f = FUNCTIONS[kind](v, z)
        c = [0, 0, f, v / z * f - (-1 if kind == "I" else 1) * FUNCTIONS[kind](v + 1, z)]
        for k in range(n - 1):
            c.append(-((k + 1) * (2 * k + 1) * z * c[-1] + (k * k - v * v + sign * z * z) * c[-2]
                       + sign * (2 * z * c[-3] + c[-4])) / (z * z * (k + 1) * (k + 2)))
        return c[-1] * mpmath.factorial(n)


@pytest.mark.parametrize("kind", OURS)
def test_higher_derivatives(kind):
    points = [(0.25, 7.5, 2), (-1.5, -3, 5), (2.75, mpc(1, -2), 12), (mpc(1, 2), 3, 3),
              (2j, 1.5, 4), (2j, 1.5j, 2), (2j, 1.5j, 3)]
    for i, (v, z, n) in enumerate(points):
        assert_rounds(OURS[kind](v, z, derivative=n, rounding=MODES[i % 5]),
                      lambda: derivative_by_taylor(kind, v, z, n), mode=MODES[i % 5])


def test_a_derivative_that_cancels_and_one_of_a_high_order():
    with mp.workprec(300):
        x = mpmath.findroot(lambda x: mpmath.besselj(0, x, 2), 1.8)
    with mp.workprec(150):
        x = +x
    assert_rounds(cmp.besselj(0, x, 2), lambda: mp.extraprec(200)(mpmath.besselj)(0, x, 2))
    # Derivative n of I(0, z) = sum (z/2)^2k / k!^2, term by term.
    assert_rounds(cmp.besseli(0, 1, 5000), lambda: mpmath.fsum(
        mpmath.ff(2 * k, 5000) / (2**k * mpmath.factorial(k))**2 for k in range(2500, 2560)))


def test_higher_derivatives_at_special_points():
    assert [cmp.besselj(2, 0, n) for n in range(7)] == [0, 0, 0.25, 0, -0.25, 0, mpf(15) / 64]
    assert [cmp.besseli(1, 0, n, rounding="u") for n in range(4)] == [0, 0.5, 0, 0.375]
    assert [cmp.besselj(2.5, 0, n) for n in range(2, 6)] == [0, inf, -inf, inf]
    assert [cmp.bessely(0, 0, n) for n in range(4)] == [-inf, inf, -inf, inf]
    assert [cmp.besselk(0.25, 0, n) for n in range(4)] == [inf, -inf, inf, -inf]
    assert cmp.hankel1(0, 0, derivative=2) == mpc(-0.5, -inf)
    assert [f(1, inf, 3) for f in (cmp.besselj, cmp.besseli, cmp.besselk)] == [0, inf, 0]
    assert (cmp.airyai(inf, 4), cmp.airybi(inf, 4)) == (0, inf)
    assert mpmath.isnan(cmp.besselj(1, nan, 2)) and mpmath.isnan(cmp.bessely(1j, 0, 2))


@pytest.mark.parametrize("derivative", [-1, -3, 0.75, Fraction(1, 4), 1j])
def test_integrals_and_fractional_derivatives_are_mpmaths(derivative):
    for name, point in [("besselj", (1, 3.5)), ("besseli", (0.5, 2)), ("bessely", (0.25, 2)),
                        ("hankel2", (0.25, 2)), ("airyai", (-2,)), ("airybi", (1 + 1j,))]:
        ours, theirs = (getattr(module, name)(*point, derivative=derivative)
                        for module in (cmp, mpmath))
        assert (type(ours), ours) == (type(theirs), theirs)


@pytest.mark.parametrize("n, d", [(0, -1), (0.25, -2), (0, -0.5), (0.25j, 0.5)])
def test_k_has_integrals_and_fractional_derivatives_too(n, d):
    """Against Riemann and Liouville's integral at z = 2, in u^8 from each of its ends."""
    def integrand(t, left):
        if d < 0:
            return left ** (-d - 1) * cmp.besselk(n, t) / mpmath.gamma(-d)
        slope = (1 - d) * cmp.besselk(n, t) + t * cmp.besselk(n, t, 1)
        return left ** -d * slope / (2 * mpmath.gamma(1 - d))

    with mpmath.workdps(15):
        true = mpmath.quad(lambda u: 8 * u**7 * (integrand(u**8, 2 - u**8)
                                                 + integrand(2 - u**8, u**8)), [0, 1])
        assert abs(cmp.besselk(n, 2, d) / true - 1) < 1e-13


def test_an_integral_that_diverges_is_refused():
    for function in (cmp.bessely, cmp.besselk, cmp.hankel1):
        for n, d in [(1, -1), (-2, -2), (2, 0.5)]:
            with pytest.raises(ValueError, match="diverges"):
                function(n, 2, derivative=d)
    assert cmp.bessely(2, 2, -1) == mpmath.bessely(2, 2, -1)


@pytest.mark.parametrize("forms", [{"spherical": True}, {"scaled": True, "derivative": 1},
                                   {"ratio": True}, {"log": True, "scaled": True}])
def test_forms(forms):
    for kind, function in OURS.items():
        z = mpc(2.5, -1.25)
        assert_rounds(function(1.25, z, **forms), lambda: reference(kind, 1.25, z, **forms))


def test_forms_with_names_or_types_of_their_own():
    assert_rounds(cmp.besselk(0.75, 2, order_derivative=True),
                  lambda: mpmath.diff(lambda v: mpmath.besselk(v, 2), 0.75))
    assert_rounds(cmp.spherical_jn(0, -2), lambda: mpmath.sin(2) / 2)
    assert_rounds(cmp.spherical_yn(0, -2), lambda: mpmath.cos(2) / 2)
    assert type(cmp.spherical_yn(0, -2)) is mpf
    assert_rounds(cmp.besselj("1/3", -2, normalized=True), lambda: mpmath.hyp0f1((4, 3), -1))
    assert cmp.sequence("I", 0.5, 2, 5, normalized=True)[4] == cmp.besseli(4.5, 2, normalized=True)
    assert [type(cmp.besselj(0, x, log=True)) for x in (2, 3)] == [mpf, mpc]
    assert (cmp.j0(2), cmp.j1(2), cmp.j0(2, derivative=1)) == (
        cmp.besselj(0, 2), cmp.besselj(1, 2), -cmp.j1(2))


@pytest.mark.parametrize("kind", "JYIK")
def test_the_origin_is_as_in_mpmath(kind):
    for n in [0, 1, -1, -2, 0.5, -0.5, -1.5, 2.25, -0.25, -0.75, -2.25]:
        ours, theirs = OURS[kind](n, 0), FUNCTIONS[kind](n, 0)
        assert (type(ours), ours) == (type(theirs), theirs)


def test_the_cut_has_its_upper_side_whatever_the_sign_of_zero():
    assert cmp.besselj(0.25, complex(-2, -0.0)) == cmp.besselj(0.25, -2)
    assert cmp.besselj(0.25, -2).imag > 0


def test_types_follow_the_inputs_types():
    for name, n, z in [("besselj", 5 + 0j, 1), ("besselj", 0.5 + 0j, 1), ("besseli", 1 + 0j, 1),
                       ("besselj", 1, 1 + 0j), ("besselk", 1j, 1), ("besselk", 1.5, -2),
                       ("besseli", 3, -1), ("hankel1", 0, 1j)]:
        assert isinstance(getattr(cmp, name)(n, z), type(getattr(mpmath, name)(n, z)))


def test_trap_complex(monkeypatch):
    monkeypatch.setattr(mp, "trap_complex", True)
    with pytest.raises(mpmath.libmp.ComplexResult):
        cmp.besselj(0.5, -1)
    assert cmp.besselj(1, -1) < 0 and cmp.besselj(0.5, -1 + 0j).imag > 0


def test_the_working_precision_is_mpmaths():
    with mp.workdps(60):
        ours = cmp.j0(1)
        assert_rounds(ours, lambda: mpmath.j0(1), mp.prec)
    assert ours == cmp.j0(1, dps=60) != cmp.j0(1) and mp.prec == 53
    assert isinstance(ours._mpf_[1], type(mpf(1)._mpf_[1]))
    assert cmp.j0(mpmath.pi, prec=100) == cmp.j0(mpmath.pi(prec=100), prec=100)
    assert mpmath.quad(cmp.j1, [0, 1]).ae(1 - mpmath.j0(1))
    assert mpmath.findroot(cmp.j0, 2).ae(cmp.besseljzero(0, 1))


@pytest.mark.skipif(not hasattr(mp, "rounding"), reason="this mpmath always rounds to nearest")
def test_the_mode_of_rounding_is_mpmaths(monkeypatch):
    below = cmp.j0(1, rounding="f")
    monkeypatch.setattr(mp, "rounding", "f")
    assert cmp.j0(1) == below < cmp.j0(1, rounding="c")


@pytest.mark.parametrize("name", [name for name in cmp.__all__ if hasattr(mpmath, name)])
def test_mpmaths_parameters_keep_their_names_and_places(name):
    theirs = mp.defined_functions[name][0].__code__
    wanted = list(theirs.co_varnames[1:theirs.co_argcount])
    assert list(inspect.signature(getattr(cmp, name)).parameters)[:len(wanted)] == wanted


def test_bad_options():
    assert cmp.besselk(0, 1, maxprec=10, maxterms=1, zeroprec=5) == cmp.besselk(0, 1)
    for error, word, options in [
            (TypeError, "scale", {"scale": True}), (ValueError, "prec", {"prec": 0}),
            (TypeError, "dps", {"dps": 1.5}), (TypeError, "both", {"prec": 9, "dps": 9}),
            (ValueError, "rounding", {"rounding": "up"}), (TypeError, "log", {"log": "yes"}),
            (ValueError, "derivative", {"derivative": 2, "scaled": True}),
            (TypeError, "derivative", {"derivative": [1]})]:
        with pytest.raises(error, match=word):
            cmp.besselj(0, 1, **options)
    with pytest.raises(ValueError, match="ratio does not apply to Ai"):
        cmp.airyai(1, ratio=True)
    with pytest.raises(ValueError, match="order_derivative at an order that is not real"):
        cmp.besselj(1j, 1, order_derivative=True)


@pytest.mark.parametrize("n, z, options", [
    (-2.5, mpc(3, 1), {}), (Fraction(1, 3), "0.1", {"rounding": "c"}), (1j, 2, {"scaled": True}),
    (0, -2, {"derivative": True, "dps": 40}), (0.5, 2, {"order_derivative": True}), (-2.5, 0, {}),
    (mpc(-2, 1), 0, {})])
def test_a_sequence_has_the_values_of_single_calls(n, z, options):
    for kind, function in OURS.items():
        singly = [function(n + k, z, **options) for k in range(7)]
        assert [(type(each), mpc(each)._mpc_) for each in cmp.sequence(kind, n, z, 7, **options)
                ] == [(type(each), mpc(each)._mpc_) for each in singly]
    assert cmp.sequence("J", n, z, 0) == []


def test_a_long_sequence():
    found = cmp.sequence("K", 0.25, 3, 4100)
    assert len(found) == 4100
    assert found[4094:] == [cmp.besselk(0.25 + k, 3) for k in range(4094, 4100)]


@pytest.mark.parametrize("derivative", [0, 1])
def test_zeros(derivative):
    for i, (name, arguments) in enumerate([
            ("besseljzero", (0, 2)), ("besseljzero", (2.5, 1)), ("besseljzero", ("1/3", 30)),
            ("besselyzero", (0, 1)), ("besselyzero", (7, mpf(3))), ("airyaizero", (1,)),
            ("airybizero", (20,))]):
        ours = getattr(cmp, name)(*arguments, derivative, rounding=MODES[i % 5])
        assert type(ours) is mpf
        assert_rounds(ours, lambda: getattr(mpmath, name)(*arguments, derivative),
                      mode=MODES[i % 5])
    for k, prec in [(1, 53), (2, 5), (50, 200)]:
        assert_rounds(cmp.airybizero(k, derivative, complex=True, prec=prec),
                      lambda: mpmath.airybizero(k, derivative, complex=True), prec)


def test_how_zeros_are_counted_and_refused():
    assert cmp.besseljzero(0, 1, 1) == 0
    assert cmp.besseljzero(0, 2, 1) == cmp.besseljzero(1, 1)
    assert_rounds(cmp.besseljzero(0, 7, spherical=True), lambda: 7 * mpmath.pi)
    for error, word, arguments in [(ValueError, "v", (-1, 1)), (TypeError, "v", (1j, 1)),
                                   (ValueError, "m", (0, 0)), (ValueError, "m", (0, inf)),
                                   (TypeError, "m", (0, None)),
                                   (ValueError, "derivative", (0, 1, 2))]:
        with pytest.raises(error, match=f"^{word} "):
            cmp.besselyzero(*arguments)
    with pytest.raises(ValueError, match="scaled does not apply"):
        cmp.airyaizero(1, scaled=True)


def outcome(call, module):
    try:
        return mpmath.nstr(eval(call, {**vars(mpmath), **vars(module)}), 4)
    except Exception as error:
        return f"`{type(error).__name__}`"


def test_the_manuals_table_of_differences():
    page = MANUAL.partition("## Where it differs")[2].partition("\n## ")[0]
    rows = re.findall(r"^\|[^|]*\| `(.*?)` \| (.*?) \| .*? \|$", page, re.MULTILINE)
    assert len(rows) >= 8
    for call, ours in rows:
        assert outcome(call, cmp).replace("+inf", "inf") == ours
        assert outcome(call, mpmath).replace("+inf", "inf") != ours


def test_every_name_is_documented_and_the_examples_hold():
    examples = 0
    for each in [cmp, *(getattr(cmp, name) for name in cmp.__all__)]:
        assert len(each.__doc__) > 40 and f"`{each.__name__}`" in MANUAL
        result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(
            each.__doc__, {**vars(cmp), "mpmath": mpmath}, each.__name__, None, None))
        assert result.failed == 0
        examples += result.attempted
    assert examples >= 4
