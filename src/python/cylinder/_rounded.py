"""Correctly rounded arrays."""

import contextlib
from typing import Any, Literal

import numpy as np
from numpy.typing import ArrayLike

from ._arguments import AIRY, HANKEL, KINDS, Kind, check_kind, flags_of_forms
from ._optional import _oracle

Rounding = Literal["nearest", "up", "down", "zero", "away"]

ROUNDINGS = {"nearest": _oracle.NEAREST, "up": _oracle.UP, "down": _oracle.DOWN,
             "zero": _oracle.ZERO, "away": _oracle.AWAY}

# Before NumPy 2.2 a ufunc takes no attributes, and pickle searches the modules.
with contextlib.suppress(AttributeError):
    setattr(_oracle.rounded, "__module__", _oracle.__name__)


def _operand(name: str, value: Any, kinds: str) -> Any:
    """A Python number or an array of any library as it is, and anything else as an ndarray."""
    if type(value) not in (bool, int, float, complex) and not isinstance(
            getattr(value, "dtype", None), np.dtype):
        value = np.asarray(value)
    dtype = getattr(value, "dtype", np.dtype(type(value)))
    if dtype.kind not in kinds:
        raise TypeError(f"{name} must be {'real or complex' if 'c' in kinds else 'real'}, "
                        f"not {dtype!r}")
    return value


def _cast(value: Any, dtype: "np.dtype[Any]") -> Any:
    if not hasattr(value, "dtype"):
        return np.asarray(value, dtype)
    return value if value.dtype == dtype else value.astype(dtype)


def point_in_one_type(kind: str, v: Any, z: Any) -> tuple[Any, Any]:
    """v and z in the precision of the result, which is that of NumPy 2 under NumPy 1 too."""
    v, z = 0 if kind in AIRY else _operand("v", v, "biuf"), _operand("z", z, "biufc")
    typed = [each.dtype for each in (v, z) if hasattr(each, "dtype")]
    common = np.result_type(*typed) if typed else np.dtype(float)
    real = np.finfo(np.result_type(common if common.kind in "fc" else float, np.float32)).dtype
    is_complex = kind in HANKEL or isinstance(z, complex) or common.kind == "c"
    return _cast(v, real), _cast(z, np.result_type(real, np.complex64) if is_complex else real)


def rounded(kind: Kind, v: ArrayLike, z: ArrayLike, rounding: Rounding = "nearest", *,
            out: Any = None, **forms: bool) -> Any:
    """Values with each part correctly rounded, in the type of the inputs.

    Parameters
    ----------
    kind : {'J', 'Y', 'I', 'K', 'H1', 'H2', 'Ai', 'Bi'}
    v : array_like
        The order, which is real. Ai and Bi ignore it.
    z : array_like
        The argument, real or complex. It broadcasts with v.
    rounding : {'nearest', 'up', 'down', 'zero', 'away'}
    out : ndarray, optional
        Where to put the result. It must have the result's type, or a wider one.
    spherical, derivative, normalized, scaled, ratio, log, order_derivative : bool
        As for `ufunc`.

    Returns
    -------
    ndarray or scalar
        It has the precision of the wider input: float32, float64 or longdouble. A Python number
        is first rounded to the type of the other input. The result is complex for complex z, H1
        and H2. Otherwise it is real, with NaN where the value is not.

    Examples
    --------
    >>> [float(rounded("J", 0, 1.0, mode)) for mode in ("down", "up")]
    [0.7651976865579665, 0.7651976865579666]
    """
    check_kind(kind)
    flags = flags_of_forms(kind, forms)
    if not isinstance(rounding, str) or rounding not in ROUNDINGS:
        raise ValueError(f"rounding must be one of {', '.join(map(repr, ROUNDINGS))}, "
                         f"not {rounding!r}")
    request = np.intc(KINDS[kind] << _oracle.KIND_SHIFT | flags << _oracle.FLAGS_SHIFT
                      | ROUNDINGS[rounding] << _oracle.ROUNDING_SHIFT)
    # A narrower `out` would round a second time.
    options = {} if out is None else {"out": out, "casting": "safe"}
    return _oracle.rounded(*point_in_one_type(kind, v, z), request, **options)
