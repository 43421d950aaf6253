"""The library's verdict on rows of results."""

import math
from collections.abc import Mapping
from numbers import Real
from typing import Any, Literal, Optional

import numpy as np
from numpy.typing import NDArray

from .. import _core
from .._arguments import KINDS, check_kind, flags_of_forms, names_of
from .._optional import _oracle

Rounding = Literal["nearest", "up", "down", "zero"]
ROUNDINGS = ("nearest", "up", "down", "zero")

# The orders, the arguments and the results, as flat arrays of one length.
Batch = list[NDArray[Any]]

# An error that counts in no statistic is NaN in the last two.
FINDING = np.dtype([(name, float) for name in (
    "verdict", "has_value", "is_correct", "eps", "ulps", "measured_eps", "measured_ulps")])
Findings = NDArray[Any]


def _rows(batch: Batch) -> NDArray[np.longdouble]:
    rows = np.empty((len(batch[0]), 2 * len(batch)), np.longdouble)
    with np.errstate(invalid="ignore"):  # a signalling NaN
        for k, each in enumerate(batch):
            rows[:, 2 * k], rows[:, 2 * k + 1] = each.real, each.imag
    return rows


def real_type(name: str, dtype: Any) -> "np.dtype[Any]":
    if np.dtype(dtype).char not in "fdgFDG":
        raise TypeError(f"{name} must be float32, float64, longdouble or one of their complex "
                        f"types, not {np.dtype(dtype)}")
    return np.dtype(np.dtype(dtype).char.lower())


def _limit(name: str, value: Optional[float]) -> float:
    if value is None:
        return math.nan
    if not isinstance(value, Real):
        raise TypeError(f"{name} must be a number, not {value!r}")
    if not 0 <= value < math.inf:
        raise ValueError(f"{name} must be finite and not negative, not {value!r}")
    return float(value)


class Judge:
    """A function in one of its forms, the type of its results, and what they must meet."""

    def __init__(self, kind: str, forms: Mapping[str, object], real: "np.dtype[Any]",
                 tolerance: Optional[float], ulps: Optional[float],
                 rounding: Optional[Rounding]) -> None:
        check_kind(kind)
        self.kind, self.flags, self.real = kind, flags_of_forms(kind, forms), real
        if rounding is not None and (not isinstance(rounding, str) or rounding not in ROUNDINGS):
            raise ValueError(f"rounding must be one of {', '.join(map(repr, ROUNDINGS))}, "
                             f"not {rounding!r}")
        if tolerance is not None and (ulps is not None or rounding):
            raise TypeError("give tolerance, or else ulps or rounding, but not both")
        if tolerance is None:  # the library's own promise
            tolerance = 64 if self.flags & _core.ORDER_DERIVATIVE else 16
        self.subject = KINDS[kind], self.flags, real.char
        self.criterion = _limit("tolerance", tolerance), _limit("ulps", ulps), rounding
        self.measure = "eps" if ulps is None and not rounding else "ulps"
        self.title = f"{', '.join([kind, *names_of(self.flags)])} in {real}"
        self.failing = (f"beyond {tolerance:g} eps of the amplitude" if self.measure == "eps"
                        else f"not correctly rounded ({rounding})" if ulps is None
                        else f"beyond {ulps:g} ULPs")

    def findings(self, batch: Batch, only_oracle: bool = False) -> Findings:
        is_real = all(each.dtype.kind != "c" for each in batch)
        found = np.empty(len(batch[0]), FINDING)
        _oracle.judge(self.subject, self.criterion, is_real, only_oracle, _rows(batch), found)
        return found

    def right_value(self, batch: Batch) -> str:
        """At the first point."""
        re, im = _oracle.right_value(self.subject, _rows(batch))
        return re if im in ("0", "-0") or re == "nan" else f"{re}{'+' * (im[0] != '-')}{im}j"
