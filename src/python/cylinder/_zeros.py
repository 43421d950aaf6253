"""Real zeros, counted from 1 and away from the origin, which is never counted."""

import sys
from typing import Any, Literal, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._arguments import AIRY, KINDS, check_kind, flags_of, natural, scalar
from ._forms import form

__all__ = ["zeros", "jn_zeros", "yn_zeros", "jnp_zeros", "ynp_zeros", "ai_zeros", "bi_zeros"]

Reals = NDArray[np.float64]
MOST = sys.maxsize // np.dtype(np.float64).itemsize
# Ctrl-C is seen between pieces of this length.
AT_ONCE = 1 << 14


def _find(kind: str, flags: int, name: str, order: float, first: int, count: int) -> Reals:
    """`name` is the caller's for the order."""
    order = scalar(name, order, real=True)
    found = np.empty(count)
    # The last piece comes first, since it may be refused.
    if all(_core.fill_zeros(KINDS[kind], flags, order, min(first + done, sys.maxsize),
                            found[done:done + AT_ONCE])
           for done in reversed(range(0, max(count, 1), AT_ONCE))):
        return found
    if not _core.fill_zeros(KINDS[kind], flags, order, 1, np.empty(1)):
        raise ValueError(f"{name} must be a number up to 2**40 in size, not {order}")
    raise ValueError(f"first must leave the last index within 2**40, not {first + count - 1}")


def _count(nt: Any) -> int:
    """SciPy takes a whole float too."""
    whole = isinstance(nt, (float, np.floating)) and float(nt).is_integer()
    return natural("nt", int(nt) if whole else nt, MOST, least=1)


def _airy(kind: str, nt: SupportsIndex) -> tuple[Reals, Reals, Reals, Reals]:
    own, of_slope = (_find(kind, flags, "v", 0, 1, _count(nt)) for flags in (0, _core.DERIVATIVE))
    return own, of_slope, form(kind, 0)(of_slope), form(kind, _core.DERIVATIVE)(own)


def zeros(kind: Literal["J", "Y", "Ai", "Bi"], v: float, count: SupportsIndex, *,
          first: SupportsIndex = 1, spherical: bool = False, derivative: bool = False) -> Reals:
    """Consecutive zeros, from any index on, each within 2 units in its last place.

    Parameters
    ----------
    kind : {'J', 'Y', 'Ai', 'Bi'}
        The zeros of J and Y are those on the positive axis, and the others' those on the negative.
    v : float
        The order, which Ai and Bi ignore.
    count : int
        The number of zeros.
    first : int
        The index of the first. They count from 1 and away from the origin, which is never counted.
    spherical, derivative : bool
        As for `ufunc`.

    Examples
    --------
    >>> (zeros("J", 0, 2, first=1000, spherical=True) / 3.141592653589793).round(9)
    array([1000., 1001.])
    """
    check_kind(kind, ("J", "Y", *AIRY))
    return _find(kind, flags_of(kind, spherical=spherical, derivative=derivative), "v", v,
                 natural("first", first, sys.maxsize, least=1), natural("count", count, MOST))


def jn_zeros(n: float, nt: SupportsIndex) -> Reals:
    """The first nt positive zeros of J(n, x), for any real order n."""
    return _find("J", 0, "n", n, 1, _count(nt))


def yn_zeros(n: float, nt: SupportsIndex) -> Reals:
    """The first nt positive zeros of Y(n, x), for any real order n."""
    return _find("Y", 0, "n", n, 1, _count(nt))


def jnp_zeros(n: float, nt: SupportsIndex) -> Reals:
    """The first nt positive zeros of J'(n, x), for any real order n."""
    return _find("J", _core.DERIVATIVE, "n", n, 1, _count(nt))


def ynp_zeros(n: float, nt: SupportsIndex) -> Reals:
    """The first nt positive zeros of Y'(n, x), for any real order n."""
    return _find("Y", _core.DERIVATIVE, "n", n, 1, _count(nt))


def ai_zeros(nt: SupportsIndex) -> tuple[Reals, Reals, Reals, Reals]:
    """The first nt zeros a of Ai and a' of Ai', as the four arrays a, a', Ai(a'), Ai'(a)."""
    return _airy("Ai", nt)


def bi_zeros(nt: SupportsIndex) -> tuple[Reals, Reals, Reals, Reals]:
    """The first nt real zeros b of Bi and b' of Bi', as the four arrays b, b', Bi(b'), Bi'(b)."""
    return _airy("Bi", nt)
