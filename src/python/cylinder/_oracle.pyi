from typing import Literal, Optional, Sequence, Union

import numpy as np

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
