"""The Kelvin functions of order 0."""

import numpy as np

from . import _core
from ._forms import docstring, make

__all__ = ["ber", "bei", "ker", "kei", "berp", "beip", "kerp", "keip", "kelvin"]

LETTERS = "fdg" if _core.HAS_LONG_DOUBLE_LOOP else "fd"
ARGUMENT = {"x": "The argument, which is real."}
DEFINITIONS = {"J": "J(0, x exp(3 pi i / 4))", "K": "K(0, x exp(pi i / 4))"}


def part(name: str, kind: str, which: int, derivative: int = 0) -> np.ufunc:
    summary = (f"The {'derivative of the ' if derivative else ''}Kelvin function {name[:3]}, the "
               f"{'real' if which == _core.KELVIN_RE else 'imaginary'} part of "
               f"{DEFINITIONS[kind]}.")
    doc = docstring(summary, ARGUMENT, "Real." if kind == "J" else "Real, and NaN for x < 0.")
    return make(__name__, name, doc, ("x",), [2 * letter for letter in LETTERS],
                [(kind, which | derivative, 0)])


ber = part("ber", "J", _core.KELVIN_RE)
bei = part("bei", "J", _core.KELVIN_IM)
ker = part("ker", "K", _core.KELVIN_RE)
kei = part("kei", "K", _core.KELVIN_IM)
berp = part("berp", "J", _core.KELVIN_RE, _core.DERIVATIVE)
beip = part("beip", "J", _core.KELVIN_IM, _core.DERIVATIVE)
kerp = part("kerp", "K", _core.KELVIN_RE, _core.DERIVATIVE)
keip = part("keip", "K", _core.KELVIN_IM, _core.DERIVATIVE)

kelvin = make(
    __name__, "kelvin",
    docstring("The Kelvin functions as complex numbers: ber + i bei, ker + i kei, and their "
              "derivatives.", ARGUMENT, "Four of them. The second and the last are NaN for x < 0."),
    ("x",), [letter + 4 * letter.upper() for letter in LETTERS],
    [(kind, _core.KELVIN_RE | _core.KELVIN_IM | derivative, 0)
     for derivative in (0, _core.DERIVATIVE) for kind in "JK"])
