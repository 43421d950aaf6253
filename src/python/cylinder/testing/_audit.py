"""Calls a function at the points of the library's search."""

import builtins
import math
import sys
from collections.abc import Callable, Iterator
from time import monotonic
from typing import Any, Optional, SupportsIndex

import numpy as np
from numpy.typing import DTypeLike, NDArray

from .._arguments import AIRY, HANKEL, Kind, natural
from .._optional import _oracle
from ._judge import Judge, Rounding, real_type
from ._report import Report
from ._tally import Tally

DEFAULT_POINTS = 32 * _oracle.ROUND_POINTS
DEFAULT_SECONDS = 50
ERRORS_KEPT = 1 << 17
FLOATS_AT_ONCE = 1024
LARGEST_ORDER = 2**40

Interval = tuple[float, float]


def _interval(name: str, ends: Any, real: "np.dtype[Any]") -> NDArray[Any]:
    array = np.asarray(ends)
    if array.shape != (2,) or array.dtype.kind not in "iuf":
        raise TypeError(f"{name} must be two real numbers, low and high, not {ends!r}")
    if not array[0] <= array[1]:
        raise ValueError(f"{name} must have the lesser number first, and no NaN, not {ends!r}")
    with np.errstate(over="ignore", under="ignore"):
        cast = array.astype(real)
    if ((np.isinf(cast) != np.isinf(array)) | ((cast == 0) != (array == 0))).any():
        raise ValueError(f"{name} must be within the range of {real}, not {ends!r}")
    return cast if cast[0] < cast[1] else cast[[0, 0]]


def _orders(judge: Judge, order: Optional[float], orders: Optional[Interval],
            whole_orders: bool) -> NDArray[Any]:
    if judge.kind in AIRY and (order is not None or orders is not None):
        raise TypeError(f"{judge.kind} has no order")
    if judge.kind not in AIRY and (order is None) == (orders is None):
        raise TypeError("give order for a function of z, or orders for one of (v, z), but not both")
    name = "order" if orders is None else "orders"
    ends = _interval(name, (order or 0, order or 0) if orders is None else orders, judge.real)
    most = LARGEST_ORDER
    if whole_orders:
        ends = np.array([np.ceil(ends[0]), np.floor(ends[1])])
        most = min(most, 2 << np.finfo(judge.real).nmant)
    if not -most <= ends[0] <= ends[1] <= most:
        raise ValueError(f"{name} must be {'whole numbers ' * whole_orders}up to {most} in size")
    return ends


class Subject:
    """The function under test. An exception is a finding, and is traced to its point by halving."""

    def __init__(self, function: Callable[..., Any], takes_order: bool, tally: Tally) -> None:
        self.function, self.takes_order, self.tally = function, takes_order, tally

    def measure(self, v: NDArray[Any], z: NDArray[Any],
                is_typical: NDArray[np.bool_]) -> NDArray[np.float64]:
        """Tallies the results. Returns the two errors of each that a search makes large."""
        errors = np.full((len(z), 2), np.nan)
        if pieces := list(self._pieces(v, z)):
            at = np.concatenate([first + np.arange(len(found)) for first, found in pieces])
            results = np.concatenate([found for _, found in pieces])
            each = self.tally.add([v[at], z[at], results], is_typical[at])
            errors[at, 0], errors[at, 1] = each["measured_eps"], each["measured_ulps"]
        return errors

    def _pieces(self, v: NDArray[Any], z: NDArray[Any],
                first: int = 0) -> Iterator[tuple[int, NDArray[Any]]]:
        """The results of each run of points that has some, after the index of its first."""
        try:
            with np.errstate(all="ignore"):  # and copies, since it may write into its arguments
                found = np.asarray(self.function(*[v.copy()] * self.takes_order, z.copy()))
        except Exception as error:
            if len(z) == 1:
                self.tally.add_fault(v[0], z[0], error)
                return
        else:
            yield first, self._checked(found, z)
            return
        half = len(z) // 2
        yield from self._pieces(v[:half], z[:half], first)
        yield from self._pieces(v[half:], z[half:], first + half)

    def _checked(self, found: NDArray[Any], z: NDArray[Any]) -> NDArray[Any]:
        judge = self.tally.judge
        if found.shape != z.shape or found.dtype.kind not in "iufc":
            raise TypeError(f"function must return an array of numbers with the shape of z, "
                            f"{z.shape}, not {found.dtype} of shape {found.shape}; numpy.vectorize "
                            "makes such a function from one of scalars")
        if judge.kind in HANKEL and found.dtype.kind != "c":
            raise TypeError(f"{judge.kind} is not real, so function must return complex numbers")
        with np.errstate(all="ignore"):
            return found.astype(judge.real.char.upper() if found.dtype.kind == "c" else judge.real)


def audit(function: Callable[..., Any], kind: Kind, *, order: Optional[float] = None,
          orders: Optional[Interval] = None, whole_orders: bool = False,
          range: Optional[Interval] = None, dtype: DTypeLike = np.float64,
          tolerance: Optional[float] = None, ulps: Optional[float] = None,
          rounding: Optional[Rounding] = None, points: Optional[SupportsIndex] = None,
          seed: SupportsIndex = 1, exhaustive: bool = False, worst: SupportsIndex = 5,
          **forms: bool) -> Report:
    """Searches for the worst inputs of a function. The report is true if it has passed.

    It tries special points, the edges of the range, the neighbours of zeros, the turning point and
    a broad sample, and climbs from the worst. An exception is reported with its input.

    Parameters
    ----------
    function : callable
        It takes arrays (v, z) of one dimension, or with `order` and for Ai and Bi z alone. It
        returns an array of that shape, which is rounded to the precision of `dtype`.
    kind : {'J', 'Y', 'I', 'K', 'H1', 'H2', 'Ai', 'Bi'}
    order : float
        The order of a function of z alone.
    orders : (low, high)
        In its place, the range of v.
    whole_orders : bool
        Whether v is an array of integers.
    range : (low, high)
        That of z, or of |z| if it is complex. By default it is everything, with infinities and NaN.
    dtype : data type
        That of z: float32, float64 or longdouble, or one of their complex types.
    tolerance, ulps, rounding, worst, forms
        As for `assert_accurate`.
    points : int
        About how many. By default there are 262,144, or as many as 50 seconds allow.
    seed : int
        It fixes the points.
    exhaustive : bool
        Every float32 in the range, at one order.

    Examples
    --------
    >>> import numpy as np
    >>> report = audit(lambda x: np.sin(x) / x, "J", order=0, spherical=True, points=10_000)
    >>> print(report.worst[0].z, report.worst[0].found, report.worst[0].right)
    0.0 nan 1
    """
    if not callable(function):
        raise TypeError(f"function must be callable, not {function!r}")
    judge = Judge(kind, forms, real_type("dtype", dtype), tolerance, ulps, rounding)
    is_complex = np.dtype(dtype).kind == "c"
    everything = 0 if is_complex else -math.inf, math.inf
    bounds = np.concatenate([_orders(judge, order, orders, whole_orders),
                             _interval("range", everything if range is None else range, judge.real)
                             ]).astype(np.longdouble)
    if is_complex and bounds[2] < 0:
        raise ValueError("range bounds |z| for a complex type, so it cannot be negative")
    domain = judge.subject, is_complex, bool(whole_orders), bounds
    stream = natural("seed", seed, min(2**32 - 1, sys.maxsize))
    total = DEFAULT_POINTS if points is None else natural("points", points, sys.maxsize, least=1)
    if exhaustive:
        if np.dtype(dtype) != np.float32 or bounds[0] < bounds[1] or points is not None:
            raise ValueError("exhaustive is for float32 at one order, and takes no points")
        total = _oracle.floats_in(domain)
    tally = Tally(judge, worst, stride=total // ERRORS_KEPT + 1)
    subject = Subject(function, orders is not None, tally)
    order_type = np.dtype(np.int64) if whole_orders else judge.real
    if exhaustive:
        for first in builtins.range(0, total, FLOATS_AT_ONCE):
            x = np.empty(min(FLOATS_AT_ONCE, total - first), np.float32)
            _oracle.fill_floats(domain, first, x)
            subject.measure(np.full(len(x), bounds[0], order_type), x, np.full(len(x), True))
        return tally.report([])

    deadline = monotonic() + (DEFAULT_SECONDS if points is None else math.inf)
    warnings = []

    def measure(buffer: bytes) -> Optional[NDArray[np.float64]]:
        if monotonic() > deadline:
            warnings.append(f"the search was stopped after {DEFAULT_SECONDS} s. With `points` it "
                            "takes as long as they need.")
            return None
        probes = np.frombuffer(buffer, np.longdouble).reshape(-1, 4)
        parts = np.ascontiguousarray(probes[:, 1:2 + is_complex], judge.real)
        return subject.measure(probes[:, 0].astype(order_type),
                               parts.view(np.dtype(dtype).char)[:, 0], probes[:, 3] != 0)

    for number, first in enumerate(builtins.range(0, total, _oracle.ROUND_POINTS)):
        _oracle.run_round(domain, stream, number, min(_oracle.ROUND_POINTS, total - first), measure)
        if warnings:
            break
    return tally.report(warnings)
