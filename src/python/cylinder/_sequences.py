"""Consecutive orders at arrays of points."""

import contextlib
import sys
import threading
from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._arguments import BESSEL, HANKEL, KINDS, Kind, check_kind, flags_of, natural, numbers, scalar

__all__ = ["sequence", "sequence_and_derivative"]

# The library cannot be stopped within one point, where this many orders may take 0.2 s.
LONG_SEQUENCE = 1 << 17


def _fill_aside(*arguments: Any) -> int:
    """fill_sequences in a thread of its own, which Ctrl-C leaves to finish."""
    errors: list[int] = []

    def fill() -> None:
        with contextlib.suppress(MemoryError):
            errors.append(_core.fill_sequences(*arguments))

    thread = threading.Thread(target=fill, daemon=True)
    thread.start()
    thread.join()
    if not errors:
        raise MemoryError
    return errors[0]


def _run(outputs: int, kind: Kind, v: float, z: ArrayLike, count: SupportsIndex,
         **chosen: bool) -> list[NDArray[Any]]:
    check_kind(kind, BESSEL)
    flags = flags_of(kind, **chosen)
    order = scalar("v", v, real=True)
    points = numbers("z", z)
    is_complex = kind in HANKEL or points.dtype.kind == "c"
    points = np.require(points, np.complex128 if is_complex else np.float64, ["C", "A"])
    members = natural("count", count, sys.maxsize // max(points.nbytes, points.itemsize))
    results = [np.empty((*points.shape, members), points.dtype) for _ in range(outputs)]
    request = KINDS[kind], flags, order, members, is_complex
    errors = 0
    if members <= LONG_SEQUENCE:
        errors = _core.fill_sequences(*request, points, *results)
    else:
        for rows in zip(points.reshape(-1, 1), *(each.reshape(-1, members) for each in results)):
            errors |= _fill_aside(*request, *rows)
    if errors:
        _core.report_sequence(errors)
    return results


def sequence(kind: Kind, v: float, z: ArrayLike, count: SupportsIndex, *, spherical: bool = False,
             derivative: bool = False, scaled: bool = False, ratio: bool = False,
             log: bool = False) -> NDArray[Any]:
    """The orders v, v + 1, ..., v + count - 1 at each point of z, by recurrence.

    Each member is as accurate as a single call, though its last bits may differ from that call's.

    Parameters
    ----------
    kind : {'J', 'Y', 'I', 'K', 'H1', 'H2'}
    v : float
        The first order.
    z : array_like
        The points, real or complex.
    count : int
        The number of orders.
    spherical, derivative, scaled, ratio, log : bool
        As for `ufunc`.

    Returns
    -------
    ndarray
        Its shape is z's, with a last axis for the orders. It is complex128 for complex z, H1 and
        H2. Otherwise it is float64, with NaN where a value is not real.

    Examples
    --------
    >>> sequence("J", 0, [1, 2], 3).round(4)
    array([[0.7652, 0.4401, 0.1149],
           [0.2239, 0.5767, 0.3528]])
    """
    return _run(1, kind, v, z, count, spherical=spherical, derivative=derivative, scaled=scaled,
                ratio=ratio, log=log)[0]


def sequence_and_derivative(kind: Kind, v: float, z: ArrayLike, count: SupportsIndex, *,
                            spherical: bool = False, scaled: bool = False, ratio: bool = False,
                            log: bool = False) -> tuple[NDArray[Any], NDArray[Any]]:
    """What `sequence` gives without and with `derivative`, from one pass."""
    values, slopes = _run(2, kind, v, z, count, spherical=spherical, scaled=scaled, ratio=ratio,
                          log=log)
    return values, slopes
