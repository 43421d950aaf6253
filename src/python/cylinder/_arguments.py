"""Checks of arguments. Each error names the argument."""

import operator
from collections.abc import Mapping
from typing import Any, Literal, SupportsIndex

import numpy as np
from numpy.typing import NDArray

from . import _core

Kind = Literal["J", "Y", "I", "K", "H1", "H2", "Ai", "Bi"]

KINDS = {"J": _core.J, "Y": _core.Y, "I": _core.I, "K": _core.K, "H1": _core.H1, "H2": _core.H2,
         "Ai": _core.AI, "Bi": _core.BI}
BESSEL = ("J", "Y", "I", "K", "H1", "H2")
HANKEL = ("H1", "H2")
AIRY = ("Ai", "Bi")

# In the order in which they apply.
FLAGS = {"spherical": _core.SPHERICAL, "derivative": _core.DERIVATIVE,
         "normalized": _core.NORMALIZED, "scaled": _core.SCALED, "ratio": _core.RATIO,
         "log": _core.LOG, "order_derivative": _core.ORDER_DERIVATIVE}
REAL_ORDER_FLAGS = _core.NORMALIZED | _core.ORDER_DERIVATIVE
AIRY_FLAGS = _core.DERIVATIVE | _core.SCALED


def check_kind(kind: object, allowed: tuple[str, ...] = BESSEL + AIRY) -> None:
    if not isinstance(kind, str) or kind not in allowed:
        raise ValueError(f"kind must be one of {', '.join(map(repr, allowed))}, not {kind!r}")


def number_of(name: str, value: object) -> float:
    """What a form is set to. As in SciPy, None is False and any real number will do."""
    if isinstance(value, int):
        return value
    array = np.asarray(False if value is None else value)
    if array.dtype.kind not in "biuf" or array.size != 1:
        raise TypeError(f"{name} must be True or False, not {value!r}")
    return float(array.item())


def truth(name: str, value: object) -> bool:
    """Refuses 2 where it could be meant as a second derivative."""
    number = number_of(name, value)
    if number not in (0, 1) and name in ("derivative", "order_derivative"):
        hint = "; jvp and its siblings give higher ones" if name == "derivative" else ""
        raise ValueError(f"{name} must be True or False here, not {value!r}{hint}")
    return bool(number)


def checked(kind: str, flags: int) -> int:
    """The flags, unless they combine a normalized function with what it does not take."""
    if flags & _core.NORMALIZED:
        if kind not in ("J", "I", "K"):
            raise ValueError(f"normalized does not apply to {kind}")
        for name in names_of(flags & ~(_core.NORMALIZED | _core.SCALED | _core.LOG)):
            raise ValueError(f"normalized does not combine with {name}")
    return flags


def flags_of(kind: str, **chosen: object) -> int:
    flags = 0
    for name, value in chosen.items():
        if truth(name, value):
            if kind in AIRY and not FLAGS[name] & AIRY_FLAGS:
                raise ValueError(f"{name} does not apply to {kind}")
            flags |= FLAGS[name]
    return checked(kind, flags)


def flags_of_forms(kind: str, forms: Mapping[str, object]) -> int:
    """The same for a caller's keywords, which may be misspelt."""
    for name in forms.keys() - FLAGS.keys():
        raise TypeError(f"unexpected keyword argument {name!r}; the forms are {', '.join(FLAGS)}")
    return flags_of(kind, **forms)


def names_of(flags: int) -> list[str]:
    return [name for name, flag in FLAGS.items() if flags & flag]


def natural(name: str, value: SupportsIndex, most: int, least: int = 0) -> int:
    """An integer from `least`, which is 0 or 1, to `most`."""
    wanted = f"{name} must be a {'positive' if least else 'non-negative'} integer"
    try:
        number = operator.index(value)
    except TypeError:
        raise TypeError(f"{wanted}, not {value!r}") from None
    if not least <= number <= most:
        raise ValueError(f"{wanted} up to {most}, not {number}")
    return number


def numbers(name: str, value: object, *, real: bool = False) -> NDArray[Any]:
    """An array of what a ufunc would take."""
    wanted = f"{name} must be {'real' if real else 'real or complex'}"
    try:
        array = np.asarray(value)
    except ValueError as error:
        raise ValueError(f"{wanted}: {error}") from None
    if not np.can_cast(array.dtype, np.float64 if real else np.complex128):
        raise TypeError(f"{wanted}, in at most double precision, not {array.dtype!r}")
    return array


def scalar(name: str, value: object, *, real: bool = False) -> Any:
    """A float, or a complex number if `value` has a complex type."""
    array = numbers(name, value, real=real)
    if array.ndim:
        raise ValueError(f"{name} must be a scalar, not an array of shape {array.shape}")
    return complex(array) if array.dtype.kind == "c" else float(array)
