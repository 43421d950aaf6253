"""The ufuncs that have names of their own. _named.pyi lists them."""

import numpy as np

from . import _core
from ._arguments import AIRY, HANKEL, REAL_ORDER_FLAGS
from ._forms import docstring, loops_with_order, make, make_of_argument

__all__: list[str] = []

# SciPy's name, what the function is, and the factor of its scaled form.
FAMILIES = {
    "J": ("jv", "Bessel function of the first kind", "exp(-|Im z|)"),
    "Y": ("yv", "Bessel function of the second kind", "exp(-|Im z|)"),
    "I": ("iv", "modified Bessel function of the first kind", "exp(-|Re z|)"),
    "K": ("kv", "modified Bessel function of the second kind", "exp(z)"),
    "H1": ("hankel1", "Hankel function of the first kind", "exp(-iz)"),
    "H2": ("hankel2", "Hankel function of the second kind", "exp(iz)"),
}

ARGUMENT = ("The argument, real or complex. The cut is the negative real axis, where the sign of a "
            "zero imaginary part picks the side.")
REAL_RESULT = ("Real for real input, and then NaN where the value is not real. Pass a complex z "
               "for such values.")


def define(made: np.ufunc) -> None:
    globals()[made.__name__] = made
    __all__.append(made.__name__)


def define_with_order(name: str, kind: str, flags: int, summary: str, order: str = "v") -> None:
    numbers = "real" if flags & REAL_ORDER_FLAGS else "real or complex"
    doc = docstring(summary, {order: f"The order, {numbers}.", "z": ARGUMENT},
                    "Always complex." if kind in HANKEL else REAL_RESULT)
    define(make(__name__, name, doc, (order, "z"),
                loops_with_order(kind, flags, whole_orders=order == "n"), [(kind, flags, 0)]))


def define_at_order(name: str, kind: str, flags: int, order: int, summary: str) -> None:
    doc = docstring(summary, {"z": ARGUMENT}, REAL_RESULT)
    define(make_of_argument(__name__, name, doc, "z", [(kind, flags, 0)], order))


def define_family(kind: str, name: str, title: str, factor: str) -> None:
    f = f"{kind}(v, z)"
    define_with_order(name, kind, 0, f"{f}, the {title}.")
    define_with_order(f"{name}e", kind, _core.SCALED, f"{f} {factor}, the scaled {title}.")
    define_with_order(f"log_{name}", kind, _core.LOG,
                      f"The principal logarithm of {f}, even where that is out of range.")
    define_with_order(f"{name}_ratio", kind, _core.RATIO,
                      f"{kind}(v + 1, z) / {f}, even where both are out of range.")
    define_with_order(f"{name}_order_derivative", kind, _core.ORDER_DERIVATIVE,
                      f"The derivative of {f} in its order v.")
    if kind in HANKEL:
        return
    letter = kind.lower()
    for n in (0, 1):
        define_at_order(f"{letter}{n}", kind, 0, n, f"{kind}({n}, z), the {title} of order {n}.")
        if kind in ("I", "K"):
            define_at_order(f"{letter}{n}e", kind, _core.SCALED, n,
                            f"{kind}({n}, z) {factor}, the scaled {title} of order {n}.")
    if kind in ("Y", "K"):
        define_with_order(f"{letter}n", kind, 0, order="n",
                          summary=f"{kind}(n, z), as {name}, but in double for any integer n.")


def define_normalized(kind: str, formula: str) -> None:
    name = f"{FAMILIES[kind][0]}_normalized"
    define_with_order(name, kind, _core.NORMALIZED, f"{formula}, which is 1 at z = 0.")
    if kind != "J":
        define_with_order(f"log_{name}", kind, _core.NORMALIZED | _core.LOG,
                          f"The principal logarithm of {formula}. It keeps its digits near z = 0, "
                          "and where the function is out of range.")


def define_airy(name: str, flags: int, summary: str, result: str) -> None:
    doc = docstring(summary, {"z": "The argument, real or complex."}, result)
    define(make_of_argument(__name__, name, doc, "z", [
        (kind, flags | slope, 0) for kind in AIRY for slope in (0, _core.DERIVATIVE)]))


for family_kind, family in FAMILIES.items():
    define_family(family_kind, *family)
define_normalized("J", "Gamma(v + 1) (z/2)^-v J(v, z)")
define_normalized("I", "Gamma(v + 1) (z/2)^-v I(v, z)")
define_normalized("K", "2 (z/2)^v K(v, z) / Gamma(v), the Matern kernel")
define_airy("airy", 0, "The Airy functions and their derivatives: Ai, Ai', Bi, Bi'.",
            "Four of them, real for real z.")
define_airy("airye", _core.SCALED,
            "The scaled Airy functions and their derivatives: Ai and Ai' times exp(xi), and Bi and "
            "Bi' times exp(-|Re xi|), where xi = (2/3) z^(3/2).",
            "Four of them, real for real z. The first two are then NaN for z < 0.")

jn = globals()["jv"]
__all__.append("jn")
