"""What cylinder.jax and cylinder.torch share: their names, and which derivatives there are.

Each has one operation, which gives several partial derivatives of one function. Its own derivative
is the same operation, for the partials that come next.
"""

import sys
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple, SupportsIndex

import numpy as np

from . import _core, _forms, _functions
from ._arguments import HANKEL, KINDS, REAL_ORDER_FLAGS, Kind, natural, truth

# One output of a ufunc, as in _forms.FORMULAS.
Function = tuple[int, ...]
# How often it is differentiated in the parts of z = x + iy, and in the order.
Partial = tuple[int, ...]
VALUE: Partial = (0, 0, 0)
IN_X: Partial = (1, 0, 0)
IN_Y: Partial = (0, 1, 0)
IN_ORDER: Partial = (0, 0, 1)

# Gives the values of functions at (v, z).
Evaluate = Callable[[Sequence[Function], Any, Any], tuple[Any, ...]]
Wrapper = Callable[..., Any]

COMPLEX_KINDS = tuple(KINDS[kind] for kind in HANKEL)
KELVIN = _core.KELVIN_RE | _core.KELVIN_IM
# Their scale factors have an absolute value in the exponent.
RIDGED_KINDS = tuple(KINDS[kind] for kind in ("J", "Y", "I", "Bi"))


class Request(NamedTuple):
    function: Function
    partials: tuple[Partial, ...]

    def words(self) -> list[int]:
        """As core/partials.h has them."""
        return [word for part in (self.function, *self.partials) for word in part]


def request_of(words: Sequence[int]) -> Request:
    function, *partials = (tuple(words[i:i + 3]) for i in range(0, len(words), 3))
    return Request(function, tuple(partials))


def is_always_complex(function: Function) -> bool:
    kind, flags, _ = function
    return kind in COMPLEX_KINDS or flags & KELVIN == KELVIN


def check_real(functions: Sequence[Function], complex_v: bool, complex_z: bool) -> None:
    for _, flags, _ in functions:
        if complex_v and flags & REAL_ORDER_FLAGS:
            raise TypeError("v must be real for this function")
        if complex_z and flags & KELVIN:
            raise TypeError("x must be real for a Kelvin function")


def directions(function: Function, in_v: bool, in_z: bool, *, complex_v: bool,
               complex_z: bool) -> list[Partial]:
    """The first derivatives that make up a differential. IN_X without IN_Y stands for d/dz."""
    if in_v and complex_v:
        raise NotImplementedError("cylinder has no derivative in a complex order")
    kind, flags, _ = function
    is_ridged = kind in RIDGED_KINDS and flags & _core.SCALED and not flags & _core.RATIO
    in_argument = [IN_X, IN_Y] if complex_z and is_ridged else [IN_X]
    return (in_argument if in_z else []) + ([IN_ORDER] if in_v else [])


def step(partial: Partial, direction: Partial) -> Partial:
    return tuple(a + b for a, b in zip(partial, direction))


def differentiate(function: Function, partials: Sequence[Partial], along: Sequence[Partial], *,
                  complex_z: bool) -> Request:
    """The request for each of the partials, differentiated in each of the directions."""
    if any(sum(partial) >= (1 if complex_z else 2) for partial in partials):
        raise NotImplementedError(
            "cylinder's functions are differentiable only once at a complex point" if complex_z
            else "cylinder's functions are differentiable only twice")
    return Request(function, tuple(sorted({step(p, d) for p in partials for d in along})))


def wrap(evaluate: Evaluate, ufunc: np.ufunc) -> Wrapper:
    functions, order = _forms.FORMULAS[ufunc]

    def with_order(v: Any, z: Any, /) -> Any:
        results = evaluate(functions, v, z)
        return results if len(results) > 1 else results[0]

    def of_argument(z: Any, /) -> Any:
        return with_order(order, z)

    wrapper: Wrapper = of_argument
    if ufunc.nin == 2:
        wrapper = with_order
    wrapper.__name__ = ufunc.__name__
    return wrapper


def wrap_derivative(evaluate: Evaluate, kind: int) -> Wrapper:
    def derivative(v: Any, z: Any, n: SupportsIndex = 1) -> Any:
        count = natural("n", n, _core.HIGHEST_DERIVATIVE)
        return evaluate([(kind, _core.DERIVATIVE, count - 1) if count else (kind, 0, 0)], v, z)[0]

    return derivative


def wrap_spherical(evaluate: Evaluate, kind: int) -> Wrapper:
    def spherical(n: Any, z: Any, derivative: bool = False) -> Any:
        slope = _core.DERIVATIVE if truth("derivative", derivative) else 0
        return evaluate([(kind, _core.SPHERICAL | slope, 0)], n, z)[0]

    return spherical


def namespace(module: str, evaluate: Evaluate) -> dict[str, Wrapper]:
    """All the functions of such a module, by name."""
    def ufunc(kind: Kind, **forms: Any) -> Wrapper:
        return wrap(evaluate, _forms.ufunc(kind, **forms))

    made: dict[str, Wrapper] = {"ufunc": ufunc}
    for name, value in vars(sys.modules[__package__]).items():
        if isinstance(value, np.ufunc):
            made[name] = wrap(evaluate, value)
    for name, kind in _functions.DERIVATIVES.items():
        made[name] = wrap_derivative(evaluate, KINDS[kind])
    for name, kind in _functions.SPHERICAL.items():
        made[name] = wrap_spherical(evaluate, KINDS[kind])
    for name, function in made.items():
        function.__module__ = module
        function.__name__ = function.__qualname__ = name
        function.__doc__ = f"As cylinder.{name}, but differentiable. See {module}."
    return made
