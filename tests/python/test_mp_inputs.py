"""cylinder.mp takes every kind of number exactly, and names the limits that it meets."""

import decimal
import pickle
from decimal import Decimal
from fractions import Fraction

import mpmath
import numpy as np
import pytest
from common import needs_mpfr
from mpmath import inf, mp, mpc, mpf
from test_mp import MODES, assert_rounds, default_precision  # noqa: F401

cmp = needs_mpfr("cylinder.mp")

pytestmark = pytest.mark.usefixtures("default_precision")


@pytest.mark.parametrize("x", [
    -0.375, Fraction(-3, 8), Decimal("-0.375"), "-0.375", " -3/8 ", "-375e-3", "-0x1.8p-2",
    np.float16(-0.375), np.float32(-0.375), np.float64(-0.375), np.longdouble(-0.375),
    np.array(-0.375), mp.clone().mpf(-0.375), mpmath.iv.mpf(-0.375)], ids=repr)
def test_real_types(x):
    ours = cmp.j1(x)
    assert type(ours) is mpf and ours == cmp.j1(mpf(-0.375))


@pytest.mark.parametrize("z, right", [
    (2 - 0.5j, None), (np.complex64(2 - 0.5j), None), (np.clongdouble(2 - 0.5j), None),
    ("2-0.5j", None), ("(2 - 1/2J)", None), ("2e+0-5e-1j", None), (mp.clone().mpc(2, -0.5), None),
    ("-j", -1j), ("1e+1j", 10j), ("2+0j", 2)], ids=repr)
def test_complex_types(z, right):
    ours = cmp.j1(z)
    assert type(ours) is mpc and ours == cmp.j1(mpc(right or 2 - 0.5j))


def test_whole_and_special_numbers():
    assert {cmp.besselj(n, 1) for n in (1, True, np.int8(1), np.uint64(1), "1", Decimal("10e-1"))
            } == {cmp.j1(1)}
    assert {cmp.besseli(1, x) for x in ("-inf", Decimal("-Infinity"), np.float32("-inf"))} == {-inf}
    assert all(mpmath.isnan(cmp.j0(x)) for x in ("nan", Decimal("sNaN"), np.longdouble("nan")))
    assert cmp.j0("0e999999999999") == cmp.j0("-0/3") == 1


def test_all_the_digits_of_an_input_count():
    x = np.longdouble(1) / 3
    assert cmp.j1(x, prec=100) == cmp.j1(Fraction(*x.as_integer_ratio()), prec=100)
    assert_rounds(cmp.j0(10**30 + 1), lambda: mpmath.j0(10**30 + 1))
    assert_rounds(cmp.j0("1" * 5000 + "e-4999"), lambda: mpmath.j0(mpf(10) / 9))
    with decimal.localcontext(decimal.Context(prec=2, traps=[])):
        assert cmp.j0("1.2345") == cmp.j0(Fraction(12345, 10000))
        with pytest.raises(ValueError):
            cmp.j0("one")


def test_gmpy2s_numbers():
    gmpy2 = pytest.importorskip("gmpy2")
    x = gmpy2.mpfr("0.1", 200)
    assert cmp.besselj(gmpy2.mpz(2), x, prec=300) == cmp.besselj(
        2, Fraction(*map(int, x.as_integer_ratio())), prec=300)
    assert cmp.besselj(gmpy2.mpq(1, 3), gmpy2.mpc(6, -0.5)) == cmp.besselj("1/3", 6 - 0.5j)
    assert cmp.j1(gmpy2.mpc(gmpy2.mpfr(0), x, (2, 200)), prec=300).imag == cmp.besseli(
        1, x, prec=300)
    assert [cmp.besseli(1, gmpy2.mpfr(x)) for x in ("-0", "-inf")] == [0, -inf]
    assert mpmath.isnan(cmp.j0(gmpy2.mpfr("nan")))
    # Its MPFR may be the package's too.
    with gmpy2.ieee(32) as context:
        assert cmp.besseli(0, 1e4) > mpf(10)**4000 and not context.overflow
        assert gmpy2.exp(gmpy2.mpfr(100)) == gmpy2.inf()


@pytest.mark.parametrize("x, error", [
    (None, TypeError), ([1], TypeError), (np.ones(2), TypeError), (b"1", TypeError),
    *((text, ValueError) for text in ["", "one", "1 2", "1/0", "1/2/3", "0x", "1+2", "jj", "1e"])])
def test_what_is_no_number(x, error):
    with pytest.raises(error, match="^z must be a number"):
        cmp.j0(x)
    with pytest.raises(error, match="^n must be a number"):
        cmp.besselj(x, 1)


@pytest.mark.parametrize("mode", MODES)
def test_fractions_are_exact(mode):
    exact = mpmath.mpmathify
    for n, z in [("1/3", "0.1"), ("-7/3", "-2.7"), ("0.1+0.2j", "3.3-0.7j"),
                 ("0", "2.404825557695773"), ("0", "123456789012345678901234567890.1"),
                 ("2", "1e-1000")]:
        with mp.workprec(500):
            right = mpmath.besselj(exact(n), exact(z))
        assert_rounds(cmp.besselj(n, z, rounding=mode), lambda: right, mode=mode)
    assert_rounds(cmp.airyai("0.1", 5, rounding=mode), lambda: mpmath.airyai(exact("0.1"), 5),
                  mode=mode)


def test_a_long_fraction_beside_a_zero_or_a_whole_order():
    with mp.workdps(400):
        x = mpmath.nstr(cmp.besseljzero(0, 1), 300)
        right = mpmath.j0(mpf(x))
        n = -2 - Fraction(1, 3 * 10**200)
        beside = mpmath.besselj(mpf(n.numerator) / n.denominator, mpf(10)**-100)
    assert_rounds(cmp.j0(x), lambda: right)
    assert_rounds(cmp.besselj(n, "1e-100"), lambda: beside)
    assert_rounds(cmp.j1("1e-100000000000"), lambda: mpf("1e-100000000000") / 2)


def test_results_that_lie_where_the_rounding_changes():
    """K(3/2, z) / K(1/2, z) is 1 + 1/z. At order 1/3, the ratio of H2 is real on the cut."""
    for mode in MODES:
        assert cmp.besselk(0.5, "1/3", ratio=True, rounding=mode) == 4
        assert cmp.besselk(0.5, "-0.1+0.3j", ratio=True, rounding=mode) == -3j
    assert [cmp.besselk(0.5, x, ratio=True, prec=3) for x in ("1/10", "1/12")] == [12, 12]
    assert cmp.hankel2("1/3", -2, ratio=True).imag == 0
    assert cmp.hankel2("1/3", -2, ratio=True, log=True).imag == +mpmath.pi


def test_a_tiny_exponential_is_not_taken_for_an_identity():
    """I(3/2, z) / I(1/2, z) is coth z - 1/z."""
    short = 1 - mpf(3) / 4096
    assert [cmp.besseli(0.5, "4096/3", ratio=True, rounding=mode) for mode in "fc"] == [
        short, short + 2**-53]


def power(exponent):
    return mpmath.ldexp(1, exponent)


@pytest.mark.parametrize("words, inside, outside", [
    ("the order .* 2..40", lambda: cmp.besselj(2**40, 1), lambda: cmp.besselj(2**40 + 0.5, 1)),
    ("the order .* 2..40", lambda: cmp.besselk(1j * 2**40, 1), lambda: cmp.besselk(1e300j, 1)),
    ("the order .* 2..40", lambda: cmp.sequence("K", 2**40 - 1, 1, 2)[1],
     lambda: cmp.sequence("K", 0, 1, 2**41)),
    ("the order .* 2..40", lambda: cmp.besselj(2 - 2**40, 1, 2), lambda: cmp.besselj(2**40, 1, 2)),
    ("the order .* 2..40", lambda: cmp.besseljzero(2**40, 1), lambda: cmp.besseljzero(inf, 1)),
    ("the index .* 2..40", lambda: cmp.airybizero(2**40, complex=True),
     lambda: cmp.airybizero(2**40 + 1, complex=True)),
    ("the index .* 2..40", lambda: cmp.besseljzero(0, 2**40), lambda: cmp.airyaizero(10**30)),
    ("the derivative .* 2..40", lambda: cmp.airyai(1, 100), lambda: cmp.airyai(1, 1e300)),
    ("the precision .* 2..22", lambda: cmp.j0(0, prec=2**22),
     lambda: cmp.j0(1, prec=2**22 + 1)),
    ("exponent of an input .* 2..46", lambda: cmp.j1(power(1 - 2**46)),
     lambda: cmp.j1(power(-2 - 2**46))),
    ("exponent of an input .* 2..46", lambda: cmp.j1("1e-1000000000000"),
     lambda: cmp.j1(power(2**70))),
    ("exponent of the result .* 2..52", lambda: cmp.besseli(0, 3e15), lambda: cmp.besseli(0, 4e15)),
    ("exponent of the result .* 2..52", lambda: cmp.besselk(0, 3e15), lambda: cmp.besselk(0, 1e30)),
    ("exponent of the result .* 2..52", lambda: cmp.besselk(0, -1e15, scaled=True),
     lambda: cmp.besselk(0, -1e30, scaled=True)),
    ("exponent of z..v .* 2..51", lambda: cmp.besselj(2**20, power(-2**30), log=True),
     lambda: cmp.besselj(2**22, power(-2**30), log=True)),
    ("a decimal input .* 10..1262611", lambda: cmp.j0("1e1000"), lambda: cmp.j0("1e1262612")),
    ("the order plus -2 .* 2..24", lambda: cmp.besselk(power(-1000), 1, 2),
     lambda: cmp.besselk(power(-2**25), 1, 2)),
    ("limit of work", lambda: cmp.airyai(-power(1000)), lambda: cmp.airyai(-power(2**30))),
    ("at a zero or infinite input", lambda: cmp.besselk(1, 1, ratio=True, order_derivative=True),
     lambda: cmp.besselk(1, 0, ratio=True, order_derivative=True))])
def test_a_limit_is_named(words, inside, outside):
    value = inside()
    assert value != 0 and mpmath.isfinite(value)
    with pytest.raises(cmp.LimitError, match=words):
        outside()


def test_a_limit_is_caught_as_mpmaths_failures_are():
    error = pickle.loads(pickle.dumps(cmp.LimitError("why")))
    assert isinstance(error, ValueError) and isinstance(error, mp.NoConvergence)
