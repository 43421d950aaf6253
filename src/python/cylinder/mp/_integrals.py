"""Integrals from 0 and fractional derivatives, which are no Bessel functions. mpmath sums them."""

from functools import partial
from typing import Any, Optional

import mpmath
from mpmath import mp

from .._arguments import AIRY, HANKEL
from ._calls import Binary
from ._numbers import MPMATH_OPTIONS, Number, Rational, Real, whole_number

MPMATH_NAMES = {"J": "besselj", "Y": "bessely", "I": "besseli", "H1": "hankel1", "H2": "hankel2",
                "Ai": "airyai", "Bi": "airybi"}


def _of_k(n: Any, z: Any, derivative: Any, **options: Any) -> Any:
    """mpmath's besselk ignores `derivative`, so this takes DLMF 10.27.4 term by term.

    K is the sum of Gamma(-v) (z/2)^v 0F1(1 + v; z^2 / 4) / 2 over v = n and -n, and derivative d
    of z^m is Gamma(m + 1) z^(m - d) / Gamma(m + 1 - d).
    """
    x = mp.fmul(mp.fmul(z, z, exact=True), 0.25, exact=True)

    def term(v: Any) -> tuple[Any, ...]:
        m = v - derivative
        return ([2, z], [-v - 1, m], [-v, v + 1], [m + 1],
                [(v + 1) / 2, (v + 2) / 2], [(m + 1) / 2, (m + 2) / 2, v + 1], x)

    return mp.hypercomb(lambda v: [term(v), term(-v)], [n], **options)


def _check_convergence(kind: str, order: Number, derivative: Number) -> None:
    """A pole at 0 has no finite part either, unless one integral meets no term in 1 / z."""
    n = whole_number(order) if kind in ("Y", "K", *HANKEL) else None
    if n and (n % 2 or whole_number(derivative) != -1):
        raise ValueError(f"{kind} of order {n} has a pole at 0, from where this derivative's "
                         "integral diverges")


def integral(kind: str, order: Number, z: Number, derivative: Number, prec: int,
             options: dict[str, Any]) -> Any:
    """Riemann and Liouville's derivative, of an order that is negative or not whole."""
    _check_convergence(kind, order, derivative)

    def converted(x: Optional[Real]) -> Optional[Binary]:
        return x.approximation(2 * prec + x.length()) if isinstance(x, Rational) else x

    n, x, d = (mp.make_mpf(converted(re)) if im is None
               else mp.make_mpc((converted(re), converted(im)))
               for re, im in (order, z, derivative))
    function = partial(_of_k if kind == "K" else getattr(mpmath, MPMATH_NAMES[kind]), derivative=d,
                       **{name: options[name] for name in MPMATH_OPTIONS & options.keys()})
    with mp.workprec(prec):
        return +(function(x) if kind in AIRY else function(n, x))
