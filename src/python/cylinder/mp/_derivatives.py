"""Derivatives in z past the first."""

import math
from collections.abc import Iterator
from typing import Any

from mpmath.libmp import (fnan, fone, from_int, from_man_exp, fzero, mpf_abs, mpf_add, mpf_cmp,
                          mpf_neg, mpf_pos)

from .. import _core
from .._arguments import AIRY
from ._calls import (LOG2_ORDER, LimitError, Parts, Point, is_finite, is_zero, members,
                     shifted, value)
from ._intervals import Intervals, round_correctly


def _terms(kind: str, point: Point, n: int, bits: int) -> Iterator[Parts]:
    """f(v - n + 2k, z) for k = 0, ..., n."""
    return members(kind, 0, shifted(point, -n), bits, "n", n + 1, step=2)


def _sign(kind: str, n: int, k: int) -> int:
    return -1 if kind != "I" and (n if kind == "K" else k) % 2 else 1


def _vanishing_part(kind: str, point: Point, n: int) -> int:
    """The part, 0 or 1, that is zero on all of z's axis though its terms are not; otherwise -1.

    K at an imaginary order is an example. The library finds that part of f' exactly, and along the
    imaginary axis each further derivative turns it by a right angle.
    """
    if is_zero(point[1]) or not (is_zero(point[2]) or is_zero(point[3])):
        return -1
    slope = value(kind, _core.DERIVATIVE, point, 2, "n")
    turns = n - 1 if is_zero(point[2]) else 0
    return (slope.index(fzero) + turns) % 2 if fzero in slope else -1


def _of_bessel(kind: str, point: Point, n: int, prec: int, mode: str) -> Parts:
    """DLMF 10.6.7 and 10.29.5: 2^-n times the sum of sign(k) binomial(n, k) f(v - n + 2k, z)."""
    vanishing = _vanishing_part(kind, point, n)

    def enclose(arithmetic: Intervals) -> list[Any]:
        weight = arithmetic.exact(from_man_exp(1, -n))
        sums = [arithmetic.exact(fzero)] * 2
        for k, term in enumerate(_terms(kind, point, n, arithmetic.bits)):
            for i in (0, 1):
                if term[i] != fzero and i != vanishing:
                    product = weight * arithmetic.around(term[i])
                    sums[i] = sums[i] + product if _sign(kind, n, k) > 0 else sums[i] - product
            weight = weight * (n - k) / (k + 1)
        return sums

    return round_correctly(enclose, prec, mode)


def _limit_of_bessel(kind: str, point: Point, n: int, prec: int, mode: str) -> Parts:
    """The same sum at a zero or infinite input, where a finite term is 0 or 1.

    Infinite terms do not cancel. At z = 0 the one whose order is largest in size grows fastest, and
    elsewhere they all point one way.
    """
    sums: Parts = [fzero, fzero]
    largest: Parts = [from_int(-1)] * 2
    for k, term in enumerate(_terms(kind, point, n, 2)):
        order = mpf_abs(shifted(point, 2 * k - n)[0])
        for i, part in enumerate(term):
            signed = part if _sign(kind, n, k) > 0 else mpf_neg(part)
            if part == fnan:
                return [fnan, fnan]
            if part == fone:
                weight = from_man_exp(_sign(kind, n, k) * math.comb(n, k), -n)
                sums[i] = mpf_add(sums[i], weight)
            elif not is_finite(part) and mpf_cmp(order, largest[i]) > 0:
                sums[i], largest[i] = signed, order
    return [mpf_pos(part, prec, mode) for part in sums]


def _of_airy(kind: str, point: Point, n: int, prec: int, mode: str) -> Parts:
    """From f'' = z f, derivative k + 2 is z times derivative k, plus k times derivative k - 1."""
    is_real = is_zero(point[3])
    x, y = (part or fzero for part in point[2:])

    def enclose(arithmetic: Intervals) -> list[Any]:
        def number(re: Any, im: Any) -> Any:
            return re if is_real else arithmetic.iv.mpc(re, im)

        z = number(arithmetic.exact(x), arithmetic.exact(y))
        f, slope = (number(*map(arithmetic.around, value(kind, flags, point, arithmetic.bits, "n")))
                    for flags in (0, _core.DERIVATIVE))
        before = f
        for k in range(n - 1):
            before, f, slope = f, slope, z * f + k * before
        return [slope.real, slope.imag]

    return round_correctly(enclose, prec, mode)


def higher_derivative(kind: str, n: int, point: Point, prec: int, mode: str) -> Parts:
    if n > 1 << LOG2_ORDER:
        raise LimitError(f"the derivative is past the limit of 2**{LOG2_ORDER}")
    is_ordinary = all(map(is_finite, point))
    if kind in AIRY:
        # Far out, each further derivative is only a factor of sqrt(z).
        return (_of_airy(kind, point, n, prec, mode) if is_ordinary
                else value(kind, _core.DERIVATIVE, point, prec, mode))
    if is_ordinary and not all(map(is_zero, point[2:])):
        return _of_bessel(kind, point, n, prec, mode)
    return _limit_of_bessel(kind, point, n, prec, mode)
