"""The Riccati-Bessel functions, as SciPy gives them."""

import sys
from typing import Literal, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from ._arguments import natural, scalar
from ._sequences import sequence

__all__ = ["riccati_jn", "riccati_yn"]

Reals = NDArray[np.float64]


def _riccati(kind: Literal["J", "Y"], n: SupportsIndex, x: float) -> tuple[Reals, Reals]:
    """x f(k, x), and its derivative x f(k - 1, x) - k f(k, x) (DLMF 10.51.2)."""
    if isinstance(n, (float, np.floating)) and n % 1 == 0:  # SciPy takes such an n
        n = int(n)
    count, x = natural("n", n, sys.maxsize // 16) + 1, scalar("x", x, real=True)
    # y(0, x) is out of range at a tiny x, where x y(0, x) is not.
    with np.errstate(all="ignore"):
        f = sequence(kind, 0, x, count, spherical=True)
        values = np.where(np.isinf(f) & (x == 0), f, x * f)
        values[0] = np.sin(x) if kind == "J" else -np.cos(x)
        first = np.cos(x) if kind == "J" else np.sin(x)
        slopes = np.where(np.isinf(f[1:]), -f[1:], values[:-1] - np.arange(1, count) * f[1:])
    return values, np.concatenate([[first], slopes])


def riccati_jn(n: SupportsIndex, x: float) -> tuple[Reals, Reals]:
    """x j(k, x) and its derivative, for the orders k = 0, ..., n at one real x.

    Examples
    --------
    >>> [each.round(4).tolist() for each in riccati_jn(1, 2.0)]
    [[0.9093, 0.8708], [-0.4161, 0.4739]]
    """
    return _riccati("J", n, x)


def riccati_yn(n: SupportsIndex, x: float) -> tuple[Reals, Reals]:
    """x y(k, x) and its derivative, for the orders k = 0, ..., n at one real x.

    A value is an infinity where y(k, x) overflows, but for order 0.
    """
    return _riccati("Y", n, x)
