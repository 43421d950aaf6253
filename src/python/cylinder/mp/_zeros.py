"""The zero finders, with mpmath's signatures and its way of counting."""

import cmath
import math
from typing import Any

from mpmath import mp
from mpmath.libmp import from_float, fzero

from .. import _core
from .._arguments import names_of
from . import _calls
from ._calls import Parts, Point, is_zero
from ._fractions import at_exact_point
from ._functions import Input, Result
from ._intervals import Intervals, round_correctly
from ._numbers import is_negative, read, read_options, whole_number

# Neighbouring complex zeros may agree to 40 bits.
FEWEST_BITS = 96


def _request(kind: str, name: str, index: Input, derivative: Input,
             options: dict[str, Any]) -> tuple[int, int, int, str]:
    """The index, the flags, the precision and the mode. mpmath truncates the index."""
    flags, prec, mode = read_options(kind, options)
    if others := flags & ~_core.SPHERICAL:
        raise ValueError(f"{' and '.join(names_of(others))} does not apply to zeros")
    try:
        number = int(index)
    except (TypeError, ValueError, OverflowError) as error:
        raise (TypeError if isinstance(error, TypeError) else ValueError)(
            f"{name} must be a positive integer, not {index!r}") from None
    if number < 1:
        raise ValueError(f"{name} cannot be less than 1")
    count = whole_number(read("derivative", derivative or 0, prec))
    if count not in (0, 1):
        raise ValueError(f"derivative must be 0 or 1, not {derivative!r}")
    return number, flags | (_core.DERIVATIVE if count else 0), prec, mode


def _of_bessel(kind: str, v: Input, m: Input, derivative: Input, options: dict[str, Any]) -> Result:
    index, flags, prec, mode = _request(kind, "m", m, derivative, options)
    order, imaginary = read("v", v, prec)
    if not is_zero(imaginary):
        raise TypeError(f"v must be real, not {v!r}")
    if is_negative(order):
        raise ValueError("v cannot be negative")
    if kind == "J" and flags & _core.DERIVATIVE and order == fzero:
        index -= 1  # here the origin counts, as in the DLMF
    if not index:
        return mp.make_mpf(fzero)

    def function(point: Point, prec: int, mode: str) -> Parts:
        return _calls.zero(kind, flags, point, prec, mode, index)

    return mp.make_mpf(at_exact_point(function, (order, None, None, None), prec, mode)[0])


def _complex_zero_of_bi(index: int, flags: int, prec: int, mode: str) -> Parts:
    """Newton's method from the leading term of DLMF 9.9.14 or 9.9.16.

    The zero is within two steps of an iterate, by Kantorovich's theorem, once a step is far below
    the wavelength, which is about |z|^(-1/2).
    """
    _calls.check_index(index)
    t = 3 * math.pi / 8 * (4 * index - (3 if flags else 1)) + 0.75j * math.log(2)
    guess = cmath.exp(1j * math.pi / 3) * t ** (2 / 3)
    iterate = [from_float(guess.real), from_float(guess.imag)]

    def enclose(arithmetic: Intervals) -> list[Any]:
        iv = arithmetic.iv
        while True:
            z = iv.mpc(*map(arithmetic.exact, iterate))
            f, slope = (iv.mpc(*map(arithmetic.around, _calls.value(
                "Bi", each, (fzero, None, *iterate), arithmetic.bits, "n")))
                for each in (0, _core.DERIVATIVE))
            step = slope / (z * f) if flags else f / slope
            radius = 2 * abs(step).b
            if radius < abs(z).a * iv.mpf(2) ** (8 - arithmetic.bits):
                return [part + radius * iv.mpf([-1, 1]) for part in (z.real, z.imag)]
            z -= step
            iterate[:] = (part.mid._mpi_[0] for part in (z.real, z.imag))

    return round_correctly(enclose, prec, mode, FEWEST_BITS)


def besseljzero(v: Input, m: Input, derivative: Input = 0, **options: Any) -> Result:
    """Positive zero number m of J, or of J', at an order v >= 0. The first of J'(0, x) is 0.

    >>> print(besseljzero(0, 1), besseljzero(0, 1, 1), besseljzero(0, 1000, spherical=True))
    2.40482555769577 0.0 3141.59265358979
    """
    return _of_bessel("J", v, m, derivative, options)


def besselyzero(v: Input, m: Input, derivative: Input = 0, **options: Any) -> Result:
    """Positive zero number m of Y, or of Y', at an order v >= 0."""
    return _of_bessel("Y", v, m, derivative, options)


def airyaizero(k: Input, derivative: Input = 0, **options: Any) -> Result:
    """Zero number k of Ai, or of Ai', counted away from the origin."""
    index, flags, prec, mode = _request("Ai", "k", k, derivative, options)
    return mp.make_mpf(_calls.zero("Ai", flags, (None,), prec, mode, index)[0])


def airybizero(k: Input, derivative: Input = 0, complex: bool = False, **options: Any) -> Result:
    """Real zero number k of Bi, or of Bi'. With `complex`, those in the upper half-plane."""
    index, flags, prec, mode = _request("Bi", "k", k, derivative, options)
    if complex:
        return mp.make_mpc(tuple(_complex_zero_of_bi(index, flags, prec, mode)))
    return mp.make_mpf(_calls.zero("Bi", flags, (None,), prec, mode, index)[0])
