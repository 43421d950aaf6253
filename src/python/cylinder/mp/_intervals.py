"""Correct rounding of a formula in the library's values, by mpmath's interval arithmetic."""

import threading
from collections.abc import Callable
from typing import Any

from mpmath import MPIntervalContext
from mpmath.libmp import from_man_exp, mpf_pos

from ._calls import Binary, Parts, check_precision

FIRST_GUARD_BITS = 32

# mpmath.iv is the user's, and its precision is shared by all threads.
_own = threading.local()


class Intervals:
    """The arithmetic of one attempt. `iv` is mpmath's context."""

    def __init__(self, bits: int) -> None:
        check_precision(bits)
        if not hasattr(_own, "iv"):
            _own.iv = MPIntervalContext()
        self.iv, self.bits = _own.iv, bits
        self.iv.prec = bits
        self._slack = self.iv.make_mpf(tuple(from_man_exp((1 << bits) + side, -bits)
                                             for side in (-1, 1)))

    def exact(self, x: Binary) -> Any:
        return self.iv.make_mpf((x, x))

    def around(self, x: Binary) -> Any:
        """Holds all that rounds to x. The library gives 0 only if that is exact."""
        return self.exact(x) * self._slack


def round_correctly(enclose: Callable[[Intervals], list[Any]], prec: int, mode: str,
                    fewest_bits: int = 0) -> Parts:
    """Raises the precision until all of each real interval rounds alike."""
    guard = max(FIRST_GUARD_BITS, fewest_bits - prec)
    while True:
        ends = [[mpf_pos(end, prec, mode) for end in interval._mpi_]
                for interval in enclose(Intervals(prec + guard))]
        if all(low == high for low, high in ends):
            return [low for low, _ in ends]
        guard *= 3
