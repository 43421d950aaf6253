"""Results at inputs such as 1/3 and 0.1, which the library cannot take.

The function is evaluated on either side of the point, each such input being moved by billions of
its roundings. A part that rounds alike on both sides rounds so between them. Until all do, the two
sides close in.
"""

from collections.abc import Callable, Sequence
from typing import Optional, cast

from mpmath.libmp import from_man_exp, fzero, mpf_add, mpf_pos

from ._calls import LOG2_PRECISION, Binary, LimitError, Parts, Point, is_finite, scale_of
from ._numbers import Rational, Real

# Correctly rounded parts at a point, to a precision and in a mode.
Function = Callable[[Point, int, str], Parts]

FIRST_GUARD_BITS = 32
CHANCE_BITS = 1024  # more than ever cancel by chance
NUDGE_BITS = 32

# Unlike multiples, so that the effects of two inputs do not cancel by symmetry. The sides are at
# unlike distances, so that they differ beside a double zero too.
NUDGES = (65536, 77933, 92683, 113513)
SIDES = (-1, 3)


def _sides(x: Optional[Real], bits: int, nudge: int) -> list[Optional[Binary]]:
    """x moved by multiples of 2**-bits of itself, or of 1 if that is less, as a phase needs."""
    if not isinstance(x, Rational):
        return [x for _ in SIDES]
    scale = x.scale()
    near = x.approximation(bits + max(scale, 0) + NUDGE_BITS - 16)
    return [mpf_add(near, from_man_exp(side * nudge, min(scale, 0) - bits)) for side in SIDES]


def _last_guard(point: Sequence[Optional[Real]]) -> int:
    """Far past what the inputs' lengths and exponents could cancel, and past a term e^(-2|z|)."""
    scales = [x.scale() if isinstance(x, Rational) else scale_of(x) for x in point]
    lengths = [x.length() if isinstance(x, Rational) else max(x[3], 0) for x in point if x]
    size = 2 << min(max(*scales[2:], 0), LOG2_PRECISION)
    return CHANCE_BITS + 4 * (sum(lengths) + sum(abs(each) for each in scales) + size)


def _has_shrunk(now: Binary, before: tuple[Binary, Binary], bits: int) -> bool:
    return now == fzero or (is_finite(now) and any(
        each[1] and scale_of(now) < scale_of(each) - bits for each in before))


def at_exact_point(function: Function, point: Sequence[Optional[Real]], prec: int,
                   mode: str) -> Parts:
    if Rational not in map(type, point):
        return function(cast(Point, point), prec, mode)

    def on_both_sides(guard: int, prec: int, mode: str) -> list[tuple[Binary, Binary]]:
        below, above = zip(*(_sides(x, bits + guard, nudge) for x, nudge in zip(point, NUDGES)))
        return list(zip(function(below, prec, mode), function(above, prec, mode)))

    # A long fraction may be that close to a zero, or to a whole order.
    bits = prec + 16 + max(x.length() for x in point if isinstance(x, Rational))
    guard = FIRST_GUARD_BITS
    pairs = on_both_sides(guard, prec, mode)
    while any(a != b for a, b in pairs):
        if 2 * guard > 1 << LOG2_PRECISION:
            raise LimitError(f"the inputs are needed to more than the limit of 2**{LOG2_PRECISION} "
                             "bits")
        guard *= 2
        before, pairs = pairs, on_both_sides(guard, prec, mode)
        if guard >= _last_guard(point):
            finer = on_both_sides(guard, prec + 1, "n")
            return [_on_boundary(*each, guard, prec, mode) for each in zip(before, pairs, finer)]
    return [a for a, _ in pairs]


def _on_boundary(before: tuple[Binary, Binary], now: tuple[Binary, Binary],
                 finer: tuple[Binary, Binary], guard: int, prec: int, mode: str) -> Binary:
    """A part whose sides never agree lies just where its rounding changes, by some identity.

    `now` has the sides at `guard` bits, `before` at half as many, and `finer` to one more bit.
    """
    if now[0] == now[1]:
        return now[0]
    if all(_has_shrunk(side, before, guard // 4) for side in now):
        zero: Binary = fzero
        return zero
    if finer[0] == finer[1]:  # a tie, or in a directed mode an exact number
        rounded: Binary = mpf_pos(finer[0], prec, mode)
        return rounded
    if now == before and finer[0][1:] == finer[1][1:]:  # -pi and pi, on the logarithm's cut
        return now[0] if now[1][0] else now[1]
    raise LimitError(f"the result is not settled within the limit of {guard} more bits of the "
                     "inputs, and may be a pole")
