from typing import Any, Callable, Literal, Optional, Sequence, Union

import numpy as np
from numpy.typing import NDArray

# MPFR's rounding modes.
NEAREST: int
UP: int
DOWN: int
ZERO: int
AWAY: int

LARGEST_EXPONENT: int  # of a result

# A ufunc of the order, the argument, and an int with fields at these places.
rounded: np.ufunc
KIND_SHIFT: int
ROUNDING_SHIFT: int
FLAGS_SHIFT: int

# A real number as mpmath holds it. The mantissa of a result has the type `integer`.
_Binary = tuple[int, int, int, int]
# The two parts of the order, and then of the argument. None is 0.
_Point = Sequence[Optional[_Binary]]
# The real and the imaginary part of each result in turn, or why there are none.
_Answer = Union[list[_Binary], Literal["invalid", "limit", "range"]]

def value(kind: int, flags: int, point: _Point, precision: int, rounding: int, integer: type,
          /) -> _Answer: ...
def sequence(kind: int, flags: int, point: _Point, precision: int, rounding: int, integer: type,
             count: int, /) -> _Answer: ...
def zero(kind: int, flags: int, point: _Point, precision: int, rounding: int, integer: type,
         index: int, /) -> _Answer: ...

# A kind, flags, and NumPy's letter for the real type of the results.
_Subject = tuple[int, int, str]
# The limit in eps; that in ULPs, or NaN; and the rounding's name. The first of ULPs, rounding and
# eps that is given is the criterion.
_Criterion = tuple[float, float, Optional[str]]
# Whether z is complex and the orders are whole, and then the ends of the orders and of the range.
_Domain = tuple[_Subject, bool, bool, NDArray[np.longdouble]]

ROUND_POINTS: int  # at most

# A row has the two parts of the order, the argument and the result. The arrays are contiguous, and
# testing/_judge.py has the type of a finding.
def judge(subject: _Subject, criterion: _Criterion, is_real: bool, only_oracle: bool,
          rows: NDArray[np.longdouble], findings: NDArray[Any], /) -> None: ...

# The two parts of the true value at the first row, in the digits of the subject's type.
def right_value(subject: _Subject, rows: NDArray[np.longdouble], /) -> tuple[str, str]: ...

# One round of the search. `measure` gets four longdouble numbers for each point: the order, x, y,
# and whether the point is typical. It returns two errors for each, or None to end the round.
def run_round(domain: _Domain, seed: int, number: int, points: int,
              measure: Callable[[bytes], Optional[NDArray[np.float64]]], /) -> None: ...

# How many floats a real domain has, and those from number `first` on, in rising order.
def floats_in(domain: _Domain, /) -> int: ...
def fill_floats(domain: _Domain, first: int, out: NDArray[np.float32], /) -> None: ...
