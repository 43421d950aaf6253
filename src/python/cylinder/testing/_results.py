"""Judges arrays of results that the caller has computed."""

import warnings
from collections.abc import Iterator
from typing import Any, Optional, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike, NDArray

from .._arguments import AIRY, HANKEL, REAL_ORDER_FLAGS, Kind, names_of
from ._judge import Batch, Judge, Rounding, real_type
from ._report import OUT_OF_RANGE, Report
from ._tally import Tally

# A row takes 150 bytes while it is judged.
AT_ONCE = 1 << 14


def _input(name: str, value: Any, real: "np.dtype[Any]") -> NDArray[Any]:
    """In the precision of the results. A Python number is rounded to it, as NumPy would do."""
    array = np.asarray(value)
    if array.dtype.kind not in "biufc":
        raise TypeError(f"{name} must be real or complex, not {array.dtype!r}")
    with np.errstate(all="ignore"):
        cast = array.astype(real.char.upper() if array.dtype.kind == "c" else real, copy=False)
        is_same = (cast.astype(array.dtype, copy=False) == array) | np.isnan(array)
    if type(value) not in (int, float, complex) and not is_same.all():
        raise ValueError(f"{name} has numbers that the results' type, {real}, does not hold: cast "
                         "it to what the function has computed with")
    return cast


def _operands(judge: Judge, v: Any, z: Any, found: NDArray[Any]) -> list[NDArray[Any]]:
    """v, z and the results, in the shape of those."""
    if judge.kind in HANKEL and found.dtype.kind != "c":
        raise TypeError(f"{judge.kind} is not real, so found must be complex")
    inputs = _input("v", 0 if judge.kind in AIRY else v, judge.real), _input("z", z, judge.real)
    if judge.flags & REAL_ORDER_FLAGS and inputs[0].imag.any():
        raise ValueError(f"v must be real for {names_of(judge.flags & REAL_ORDER_FLAGS)[0]}")
    try:
        return [*(np.broadcast_to(each, found.shape) for each in inputs), found]
    except ValueError:
        raise ValueError(f"v and z have the shapes {inputs[0].shape} and {inputs[1].shape}, which "
                         f"do not broadcast to that of found, {found.shape}") from None


def _batches(operands: list[NDArray[Any]]) -> Iterator[Batch]:
    for first in range(0, operands[0].size, AT_ONCE):
        yield [each.flat[first:first + AT_ONCE] for each in operands]


def ulps(kind: Kind, v: ArrayLike, z: ArrayLike, found: ArrayLike, *,
         rounding: Rounding = "nearest", **forms: bool) -> Any:
    """The error of each result, in units in the last place of its type.

    Parameters
    ----------
    kind : {'J', 'Y', 'I', 'K', 'H1', 'H2', 'Ai', 'Bi'}
    v, z : array_like
        The order, which Ai and Bi ignore, and the argument. They broadcast to the shape of `found`.
    found : array_like
        The results: float32, float64 or longdouble, real or complex.
    rounding : {'nearest', 'up', 'down', 'zero'}
        How they are meant to be rounded. It matters only for a value past the type's range.
    **forms : bool
        Those of `cylinder.ufunc`, such as `scaled` and `derivative`.

    Returns
    -------
    ndarray or scalar of float64
        The error of the worse part, which is at most 0.5 after correct rounding. A false NaN has an
        infinite error, and a right one has 0. It is NaN where the result cannot be checked.

    Examples
    --------
    >>> ulps("J", 0, 1, [0.7651976865579666, 0.76519768655797]).round(2)
    array([ 0.49, 31.49])
    """
    results = np.asarray(found)
    judge = Judge(kind, forms, real_type("found", results.dtype), None, 0, rounding)
    errors = [np.empty(0)]
    for batch in _batches(_operands(judge, v, z, results)):
        each = judge.findings(batch)
        is_rightly_nan = (each["verdict"] == OUT_OF_RANGE) & (each["has_value"] == 0)
        errors.append(np.where(is_rightly_nan, 0, each["ulps"]))
    return np.concatenate(errors).reshape(results.shape)[()]


def assert_accurate(kind: Kind, v: ArrayLike, z: ArrayLike, found: ArrayLike, *,
                    tolerance: Optional[float] = None, ulps: Optional[float] = None,
                    rounding: Optional[Rounding] = None, worst: SupportsIndex = 5,
                    **forms: bool) -> Report:
    """Raises AssertionError, which names the worst points, unless every result meets a criterion.

    It fails too if no result could be checked, and warns if some could not.

    Parameters
    ----------
    kind, v, z, found, forms
        As for `ulps`.
    tolerance : float
        The greatest error, in eps of the function's amplitude. This is the default criterion, with
        16, or 64 for `order_derivative`. Beside a zero it forgives even a wrong sign.
    ulps : float
        In its place, the greatest error of a part, in units in its last place.
    rounding : {'nearest', 'up', 'down', 'zero'}
        Without `ulps`, each part must be correctly rounded that way.
    worst : int
        How many points are named for each kind of failure.

    Examples
    --------
    >>> assert_accurate("J", 0, 1, 0.7651976865579666, rounding="nearest").correctly_rounded
    1
    """
    __tracebackhide__ = True  # for pytest
    results = np.asarray(found)
    judge = Judge(kind, forms, real_type("found", results.dtype), tolerance, ulps, rounding)
    tally = Tally(judge, worst, shape=results.shape)
    for batch in _batches(_operands(judge, v, z, results)):
        tally.add(batch)
    report = tally.report([])
    if not report:
        raise AssertionError(report)
    for each in report.warnings:
        warnings.warn(each, RuntimeWarning, stacklevel=2)
    return report
