from typing import Any

import numpy as np
from numpy.typing import NDArray

VERSION: str
KELVIN_RE: int
KELVIN_IM: int
HIGHEST_DERIVATIVE: int
HAS_LONG_DOUBLE_LOOP: int  # 1 if loops may have the types longdouble and clongdouble

# The kinds and flags of cylinder.h.
J: int
Y: int
I: int  # noqa: E741
K: int
H1: int
H2: int
AI: int
BI: int
SPHERICAL: int
DERIVATIVE: int
SCALED: int
RATIO: int
LOG: int
NORMALIZED: int
ORDER_DERIVATIVE: int

def isa() -> str: ...

# A ufunc with one input for each of `arguments`. If that is only one, the order is `order`. It has
# one output for each of `functions`: a kind, flags, and a count of derivatives beyond DERIVATIVE's.
# `types` holds NumPy's type numbers for each loop, the widest inputs last.
def make_ufunc(name: str, doc: str, arguments: tuple[str, ...], types: bytes,
               functions: tuple[tuple[int, int, int], ...], order: float, /) -> np.ufunc: ...

# A ufunc of t that owns a new plan.
def make_plan(types: bytes, kind: int, flags: int, v: float, k: complex, t_max: float,
              /) -> np.ufunc: ...

# The arrays are contiguous, and all complex128 or all float64. The results have `count` members for
# each of z. Returns the exception flags, which report_sequence hands to NumPy.
def fill_sequences(kind: int, flags: int, v: float, count: int, is_complex: bool, z: NDArray[Any],
                   out: NDArray[Any], derivative: NDArray[Any] = ..., /) -> int: ...

report_sequence: np.ufunc

# Fills a contiguous array with the zeros from number `first` on. Returns whether they are in range.
def fill_zeros(kind: int, flags: int, v: float, first: int, out: NDArray[np.float64],
               /) -> bool: ...

# Of the C function in core/compiled.h.
def address_of_evaluate() -> int: ...

# A capsule with the C function of core/xla.h.
def xla_handler() -> object: ...

# The C function of core/partials.h. The words are contiguous.
def fill_partials(words: NDArray[np.int64], arrays: tuple[NDArray[Any], ...], /) -> None: ...
