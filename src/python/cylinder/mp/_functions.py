"""The functions, with mpmath's signatures and conventions."""

import sys
from functools import partial
from itertools import chain
from typing import Any, Optional, SupportsIndex

from mpmath import mp
from mpmath.libmp import ComplexResult, finf, fnan, fzero

from .. import _core
from .._arguments import AIRY, BESSEL, HANKEL, Kind, check_kind, flags_of, names_of, natural
from . import _calls
from ._calls import Parts, Point, is_finite, is_zero
from ._derivatives import higher_derivative
from ._fractions import at_exact_point
from ._integrals import integral
from ._numbers import Number, Rational, is_negative, read, read_options, whole_number

# Any number that cylinder.mp takes, and an mpf or an mpc. mpmath has no types to say so.
Input = Any
Result = Any

NO_ORDER: Number = (fzero, None)


def _at_origin(kind: str, order: Number, step: int, parts: Parts) -> Parts:
    """mpmath gives +inf wherever J, I or K grows, in whatever direction. The order is `step` more.

    At an order that is not real they turn for ever, so the library has NaN. They are bounded only
    if the order is imaginary.
    """
    is_ordinary = all(isinstance(x, Rational) or is_finite(x) for x in order)
    grows = (is_ordinary and whole_number((order[0], None)) != -step if parts[0] == fnan
             else not is_finite(parts[0]))
    return [finf, fzero] if grows and kind in ("J", "I", "K") else parts


def _result(kind: str, flags: int, order: Number, z: Number, parts: Parts) -> Result:
    """An mpf or an mpc, as mpmath would choose. `flags` has the forms but for the derivative."""
    re, im = parts
    if kind in HANKEL or z[1] is not None:
        return mp.make_mpc((re, im))
    if order[1] is not None and (kind != "J" or whole_number(order) is None):
        return mp.make_mpc((re, im))
    is_on_cut = (not flags and is_negative(z[0]) and kind not in AIRY
                 and (kind in ("Y", "K") or whole_number(order) is None))
    if re == fnan or (im == fzero and not is_on_cut):
        return mp.make_mpf(re)
    if mp.trap_complex:
        raise ComplexResult(f"{kind} is complex at this real argument")
    return mp.make_mpc((re, im))


def _evaluate(kind: str, n: Input, x: Input, derivative: Input, options: dict[str, Any]) -> Result:
    flags, prec, mode = read_options(kind, options)
    order = NO_ORDER if kind in AIRY else read("n", n, prec)
    z = read("z", x, prec)
    function = partial(_calls.value, kind, flags)
    count: Optional[int] = 0
    if derivative:
        exactly = read("derivative", derivative, prec)
        count = whole_number(exactly)
        if count in (0, 1):
            function = partial(_calls.value, kind, flags | (_core.DERIVATIVE if count else 0))
        elif flags:
            raise ValueError(f"derivative must be 0 or 1 with {' and '.join(names_of(flags))}, "
                             f"not {derivative!r}")
        elif count is None or count < 0:
            return integral(kind, order, z, exactly, prec, options)
        else:
            function = partial(higher_derivative, kind, count)

    parts = at_exact_point(function, order + z, prec, mode)
    if not parts[0][1] and not flags:  # it may be a special point
        if not count and all(map(is_zero, z)):
            parts = _at_origin(kind, order, 0, parts)
        if parts[0] == fnan and kind in AIRY and fnan not in z:
            raise ValueError(f"essential singularity of {kind}(z)")
    return _result(kind, flags, order, z, parts)


def besselj(n: Input, z: Input, derivative: Input = 0, **options: Any) -> Result:
    """The Bessel function J of order n, or its derivative. See `cylinder.mp` for the options.

    >>> print(besselj(0, 1), besselj(0, 7.5, 10), besselj(1e5, 1, log=True))
    0.765197686557967 -0.137781116476324 -1120613.93995762
    """
    return _evaluate("J", n, z, derivative, options)


def bessely(n: Input, z: Input, derivative: Input = 0, **options: Any) -> Result:
    """The Bessel function Y of order n, or its derivative. See `cylinder.mp` for the options."""
    return _evaluate("Y", n, z, derivative, options)


def besseli(n: Input, z: Input, derivative: Input = 0, **options: Any) -> Result:
    """The modified function I of order n, or its derivative. See `cylinder.mp` for the options."""
    return _evaluate("I", n, z, derivative, options)


def besselk(n: Input, z: Input, derivative: Input = 0, **options: Any) -> Result:
    """The modified function K of order n, or its derivative. See `cylinder.mp` for the options."""
    return _evaluate("K", n, z, derivative, options)


def hankel1(n: Input, x: Input, *, derivative: Input = 0, **options: Any) -> Result:
    """The Hankel function J + iY, or its derivative. See `cylinder.mp` for the options."""
    return _evaluate("H1", n, x, derivative, options)


def hankel2(n: Input, x: Input, *, derivative: Input = 0, **options: Any) -> Result:
    """The Hankel function J - iY, or its derivative. See `cylinder.mp` for the options."""
    return _evaluate("H2", n, x, derivative, options)


def j0(x: Input, *, derivative: Input = 0, **options: Any) -> Result:
    """The Bessel function J of order 0. See `cylinder.mp` for the options."""
    return _evaluate("J", 0, x, derivative, options)


def j1(x: Input, *, derivative: Input = 0, **options: Any) -> Result:
    """The Bessel function J of order 1. See `cylinder.mp` for the options."""
    return _evaluate("J", 1, x, derivative, options)


def spherical_jn(n: Input, z: Input, *, derivative: Input = 0, **options: Any) -> Result:
    """The spherical Bessel function j, which is `besselj` with spherical=True."""
    return besselj(n, z, derivative, spherical=True, **options)


def spherical_yn(n: Input, z: Input, *, derivative: Input = 0, **options: Any) -> Result:
    """The spherical Bessel function y, which is `bessely` with spherical=True."""
    return bessely(n, z, derivative, spherical=True, **options)


def airyai(z: Input, derivative: Input = 0, **options: Any) -> Result:
    """The Airy function Ai, or its derivative. See `cylinder.mp` for the options."""
    return _evaluate("Ai", None, z, derivative, options)


def airybi(z: Input, derivative: Input = 0, **options: Any) -> Result:
    """The Airy function Bi, or its derivative. See `cylinder.mp` for the options."""
    return _evaluate("Bi", None, z, derivative, options)


def sequence(kind: Kind, n: Input, z: Input, count: SupportsIndex, *, derivative: bool = False,
             **options: Any) -> list[Result]:
    """A list of the values at the orders n, n + 1, ..., n + count - 1, which are exact sums.

    The kind is 'J', 'Y', 'I', 'K', 'H1' or 'H2'. See `cylinder.mp` for the options. Each member is
    what a single call gives, and at a real order the recurrence makes it far cheaper.

    >>> mpmath.nprint(sequence("J", "1/3", 2, 3))
    [0.44294, 0.529962, 0.263676]
    """
    check_kind(kind, BESSEL)
    flags, prec, mode = read_options(kind, options)
    all_flags = flags | flags_of(kind, derivative=derivative)
    order, argument = read("n", n, prec), read("z", z, prec)
    length = natural("count", count, sys.maxsize // 64)

    def function(point: Point, prec: int, mode: str) -> Parts:
        return list(chain.from_iterable(_calls.members(kind, all_flags, point, prec, mode, length)))

    parts = at_exact_point(function, order + argument, prec, mode)
    values = [parts[2 * k:2 * k + 2] for k in range(length)]
    if not all_flags and all(map(is_zero, argument)):
        values = [_at_origin(kind, order, k, each) for k, each in enumerate(values)]
    return [_result(kind, flags, order, argument, each) for each in values]
