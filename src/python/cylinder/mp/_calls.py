"""The library's calls at binary numbers, and the limits that they meet."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import Optional, Union

from mpmath.libmp import MPZ, NoConvergence, fnan, from_int, fzero, mpf_add, to_float

from .. import _core
from .._arguments import KINDS, names_of
from .._optional import _oracle

# A real number as mpmath holds it: sign, odd mantissa, exponent, and the bits of the mantissa.
Binary = tuple[int, int, int, int]
# The two parts of the order, and then of the argument. A real type has None for the second.
Point = Sequence[Optional[Binary]]
# The real and the imaginary part of each result in turn.
Parts = list[Binary]

# By mpmath's letters.
MODES = {"n": _oracle.NEAREST, "f": _oracle.DOWN, "c": _oracle.UP, "u": _oracle.AWAY,
         "d": _oracle.ZERO}

# The library's limits, as powers of 2.
LOG2_PRECISION = 22
LOG2_ORDER = LOG2_INDEX = 40
LOG2_RESULT_EXPONENT = (_oracle.LARGEST_EXPONENT + 1).bit_length() - 1
LOG2_INPUT_EXPONENT = 46 if _oracle.LARGEST_EXPONENT >> 46 else 28
LOG2_POWER_EXPONENT = 51
# An order and a whole number are added exactly, in up to so many bits.
LOG2_SUM = 24

# Ctrl-C leaves so many members of a sequence to be refused, one by one. It is a multiple of a step.
ORDERS_AT_ONCE = 4096


class LimitError(ValueError, NoConvergence):  # type: ignore[misc]
    """A call is past a limit, which the message names.

    It is both of the exceptions that mpmath raises when it gives up.
    """

    __module__ = "cylinder.mp"


def scale_of(x: Optional[Binary]) -> int:
    """The least e with |x| < 2**e; 0 if x is zero or not finite."""
    return x[2] + x[3] if x and x[1] else 0


def is_zero(x: object) -> bool:
    return x is None or x == fzero


def is_finite(x: Optional[Binary]) -> bool:
    return x is None or bool(x[1]) or x == fzero


def check_precision(prec: int) -> None:
    if prec > 1 << LOG2_PRECISION:
        raise LimitError(f"the precision of {prec} bits is past the limit of 2**{LOG2_PRECISION}")


def order_limit() -> LimitError:
    return LimitError(f"the order is past the limit of 2**{LOG2_ORDER} in modulus")


def _is_past_order_limit(point: Point, steps: int) -> bool:
    """At the order, or `steps` above it."""
    if max(map(scale_of, point[:2])) > LOG2_ORDER + 2:
        return True
    re, im = (Fraction(to_float(x, rnd="u") if x and x[1] else 0) for x in point[:2])
    return max(abs(re), abs(re + steps)) ** 2 + im ** 2 > 1 << 2 * LOG2_ORDER


def _refusal(why: str, kind: str, flags: int, point: Point) -> ValueError:
    if why == "invalid":
        order = "" if is_zero(point[1]) else " at an order that is not real"
        return ValueError(f"{kind} has no form {' and '.join(names_of(flags))}{order}")
    if _is_past_order_limit(point, 0):
        return order_limit()
    if max(abs(scale_of(x)) for x in point) > 1 << LOG2_INPUT_EXPONENT:
        return LimitError("the binary exponent of an input is past the limit of "
                          f"2**{LOG2_INPUT_EXPONENT}")
    if why == "range":
        return LimitError("the binary exponent of the result is past the limit of "
                          f"2**{LOG2_RESULT_EXPONENT}")
    if not all(map(is_finite, point)) or all(map(is_zero, point[2:])):
        return LimitError("the limit of this form at a zero or infinite input is not known")
    tiny = -min(max(scale_of(x) for x in point[2:] if not is_zero(x)), 0)
    size = 1 << max(scale_of(point[0]), scale_of(point[1]), 0)
    if flags & (_core.LOG | _core.RATIO) and (size + 2) * (tiny + 65) >> LOG2_POWER_EXPONENT:
        return LimitError("the binary exponent of z**v is past the limit of "
                          f"2**{LOG2_POWER_EXPONENT} for a ratio or a logarithm")
    return LimitError("the call needs more than the limit of work for its precision")


def _checked(answer: Union[Parts, str], kind: str, flags: int, point: Point) -> Parts:
    if isinstance(answer, str):
        raise _refusal(answer, kind, flags, point)
    return answer


def value(kind: str, flags: int, point: Point, prec: int, mode: str) -> Parts:
    check_precision(prec)
    return _checked(_oracle.value(KINDS[kind], flags, point, prec, MODES[mode], MPZ),
                    kind, flags, point)


def shifted(point: Point, steps: int) -> Point:
    """The point with a whole number added to its order."""
    if not steps:
        return point
    if abs(scale_of(point[0])) > 1 << LOG2_SUM:
        if scale_of(point[0]) > 0:
            raise order_limit()
        raise LimitError(f"the order plus {steps} is past the limit of 2**{LOG2_SUM} bits")
    return (mpf_add(point[0], from_int(steps)), *point[1:])


def members(kind: str, flags: int, point: Point, prec: int, mode: str, count: int,
            step: int = 1) -> Iterator[Parts]:
    """The values at `count` orders, `step` apart. Single calls serve where no recurrence does."""
    check_precision(prec)
    span = step * (count - 1)
    if count and _is_past_order_limit(point, span):
        raise order_limit()
    if not is_zero(point[1]) or flags & (_core.ORDER_DERIVATIVE | _core.NORMALIZED):
        for k in range(0, span + 1, step):
            yield value(kind, flags, shifted(point, k), prec, mode)
        return
    for first in range(0, span + 1, ORDERS_AT_ONCE):
        length = min(ORDERS_AT_ONCE, span + 1 - first)
        parts = _checked(_oracle.sequence(KINDS[kind], flags, shifted(point, first), prec,
                                          MODES[mode], MPZ, length), kind, flags, point)
        yield from (parts[2 * k:2 * k + 2] for k in range(0, length, step))


def check_index(index: int) -> None:
    if index > 1 << LOG2_INDEX:
        raise LimitError(f"the index of the zero is past the limit of 2**{LOG2_INDEX}")


def zero(kind: str, flags: int, point: Point, prec: int, mode: str, index: int) -> Parts:
    """The point's argument is not used."""
    check_precision(prec)
    check_index(index)
    order = point[0]
    if order != fnan and not is_finite(order):
        raise order_limit()
    point = order, None, from_int(1), None
    return _checked(_oracle.zero(KINDS[kind], flags, point, prec, MODES[mode], MPZ, index),
                    kind, flags, point)
