"""Makes ufuncs, and has one for every kind and set of flags, made when it is first needed."""

import contextlib
import functools
import re
import textwrap

import numpy as np

from . import _core
from ._arguments import (AIRY, FLAGS, HANKEL, KINDS, REAL_ORDER_FLAGS, Kind, check_kind, checked,
                         flags_of, names_of, natural, number_of)

# For every ufunc, what each output computes (a kind, flags and further derivatives), and the order
# if that is no input. Numba, JAX and PyTorch know the ufuncs from here.
FORMULAS: dict[np.ufunc, tuple[tuple[tuple[int, int, int], ...], float]] = {}


def docstring(summary: str, parameters: dict[str, str], result: str) -> str:
    def indented(text: str) -> str:
        return textwrap.indent(textwrap.fill(text, 72), "    ")

    return "\n".join([
        textwrap.fill(summary, 76), "", "Parameters", "----------",
        *(f"{name} : array_like\n{indented(text)}" for name, text in parameters.items()),
        "out, where, dtype, ...", indented("As for any ufunc."), "", "Returns", "-------",
        "scalar or ndarray", indented(result), "", "Notes", "-----",
        "Poles, overflow, underflow and invalid input are reported as numpy.errstate says.",
    ])


def type_numbers(loops: list[str]) -> bytes:
    return bytes(np.dtype(letter).num for loop in loops for letter in loop)


def loops_with_order(kind: str, flags: int, *, whole_orders: bool) -> list[str]:
    """The types of the order, the argument and the result.

    NumPy takes the first loop that fits. SciPy's come first, so the result has SciPy's type: where
    it expects whole orders, that is double for any of them. Those of longdouble come last, so they
    take only what no other can.
    """
    loops = ["ldd", "lDD"] if whole_orders else []
    loops += ["fff", "fFF", "ddd", "dDD"]
    if not flags & REAL_ORDER_FLAGS:
        loops += ["FFF", "DDD"]
    if _core.HAS_LONG_DOUBLE_LOOP:
        loops += ["ggg", "gGG"] if flags & REAL_ORDER_FLAGS else ["ggg", "gGG", "GGG"]
    return [loop[:2] + loop[2].upper() for loop in loops] if kind in HANKEL else loops


def make(module: str, name: str, doc: str, arguments: tuple[str, ...], loops: list[str],
         functions: list[tuple[str, int, int]], order: float = 0) -> np.ufunc:
    """A new ufunc. It pickles as its name, so `module` must hold it under that name."""
    outputs = tuple((KINDS[kind], flags, further) for kind, flags, further in functions)
    made = _core.make_ufunc(name, doc, arguments, type_numbers(loops), outputs, order)
    FORMULAS[made] = outputs, order
    # Before NumPy 2.2 a ufunc takes no attributes, and pickle searches the modules.
    with contextlib.suppress(AttributeError):
        setattr(made, "__module__", module)
        setattr(made, "__qualname__", name)
    return made


def make_of_argument(module: str, name: str, doc: str, argument: str,
                     functions: list[tuple[str, int, int]], order: float = 0) -> np.ufunc:
    letters = "fdFDgG" if _core.HAS_LONG_DOUBLE_LOOP else "fdFD"
    loops = [letter * (1 + len(functions)) for letter in letters]
    return make(module, name, doc, (argument,), loops, functions, order)


def name_of(kind: str, flags: int, derivatives: int) -> str:
    """For example, 'I_scaled_log', or 'J_derivative_3' for a third derivative."""
    return "_".join([kind, *names_of(flags), *([str(derivatives)] if derivatives > 1 else [])])


@functools.cache
def form(kind: str, flags: int, derivatives: int = 1) -> np.ufunc:
    """`derivatives` says how many the flag DERIVATIVE takes."""
    name = name_of(kind, flags, derivatives)
    doc = f"{kind}, in the form: {', '.join(names_of(flags)) or 'plain'}. See cylinder.ufunc."
    functions = [(kind, flags, derivatives - 1)]
    if kind in AIRY:
        made = make_of_argument(__name__, name, doc, "z", functions)
    else:
        spherical = bool(flags & _core.SPHERICAL)
        made = make(__name__, name, doc, ("n" if spherical else "v", "z"),
                    loops_with_order(kind, flags, whole_orders=spherical), functions)
    # Of several made at once, by threads or for equal requests, all callers get the first.
    kept: np.ufunc = globals().setdefault(name, made)
    return kept


def __getattr__(name: str) -> np.ufunc:
    """Makes the ufunc that a pickle from another process names."""
    kind, *words = re.findall("order_derivative|[^_]+", name) or [""]
    flags = sum(FLAGS.get(word, 0) for word in words)
    derivatives = int(words[-1]) if words and words[-1].isdecimal() else 1
    most = _core.HIGHEST_DERIVATIVE if flags == _core.DERIVATIVE else 1
    if kind not in KINDS or derivatives > most or name != name_of(kind, flags, derivatives):
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return form(kind, flags, derivatives)


def ufunc(kind: Kind, *, spherical: bool = False, derivative: int = False, scaled: bool = False,
          ratio: bool = False, log: bool = False, order_derivative: bool = False,
          normalized: bool = False) -> np.ufunc:
    """The ufunc for any combination of forms, which apply in the order below.

    Parameters
    ----------
    kind : {'J', 'Y', 'I', 'K', 'H1', 'H2', 'Ai', 'Bi'}
        Ai and Bi take only `derivative` and `scaled`.
    spherical : bool
        sqrt(pi / (2 z)) times the function of order v + 1/2.
    derivative : bool or int
        The derivative in z. With no other form, and but for Ai and Bi, it may be a higher one, as
        in `jvp`.
    normalized : bool
        As in `jv_normalized`, `iv_normalized` and `kv_normalized`. It combines with `scaled` and
        `log`, and v must be real.
    scaled : bool
        Times the factor of `jve`, `yve`, `ive`, `kve`, `hankel1e`, `hankel2e` or `airye`.
    ratio : bool
        The value at order v + 1 over that at order v, even where both are out of range.
    log : bool
        The principal logarithm, even where the value is out of range.
    order_derivative : bool
        The derivative in v, which must then be real.

    Returns
    -------
    numpy.ufunc
        A function of (v, z), or for Ai and Bi of z alone.

    Examples
    --------
    >>> print(f"{ufunc('I', scaled=True, log=True)(1e5, 1):.4f}")
    -1120614.9400
    """
    check_kind(kind)
    flags = flags_of(kind, spherical=spherical, scaled=scaled, ratio=ratio, log=log,
                     order_derivative=order_derivative, normalized=normalized)
    count = number_of("derivative", derivative)
    if not flags and kind not in AIRY and count > 1 and count % 1 == 0:
        return form(kind, _core.DERIVATIVE,
                    natural("derivative", int(count), _core.HIGHEST_DERIVATIVE))
    return form(kind, checked(kind, flags | flags_of(kind, derivative=derivative)))
