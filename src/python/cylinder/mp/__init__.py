"""mpmath's Bessel and Airy functions, correctly rounded at mpmath.mp.prec.

In place of mpmath:
    besselj, bessely, besseli, besselk, hankel1, hankel2, j0, j1, spherical_jn, spherical_yn
    airyai, airybi
    besseljzero, besselyzero, airyaizero, airybizero

Beyond it:
    sequence, for consecutive orders
    LimitError, which names a limit that a call has met

A number may be an mpf, an mpc, one of gmpy2's or NumPy's, an int, a float, a complex, a Fraction, a
Decimal or a string. Each is taken exactly.

Every function takes these keywords:
    prec, dps : int
        The precision in bits or digits, in place of mpmath.mp's.
    rounding : {'n', 'f', 'c', 'u', 'd'}
        To nearest, floor, ceiling, away from zero or towards it, in place of mpmath.mp's.
    spherical, normalized, scaled, ratio, log, order_derivative : bool
        The forms of `cylinder.ufunc`. Of these, the zeros of J and Y take `spherical`.

>>> print(besselj("1/3", "0.1"))
0.411781859661218
"""

import importlib.util as _util

from .. import _optional  # noqa: F401

if not _util.find_spec("mpmath"):
    raise ModuleNotFoundError("cylinder.mp needs mpmath. Install it (Debian: python3-mpmath).",
                              name="mpmath")

from ._calls import LimitError
from ._functions import (airyai, airybi, besseli, besselj, besselk, bessely, hankel1, hankel2, j0,
                         j1, sequence, spherical_jn, spherical_yn)
from ._zeros import airyaizero, airybizero, besseljzero, besselyzero

__all__ = ["besselj", "bessely", "besseli", "besselk", "hankel1", "hankel2", "j0", "j1",
           "spherical_jn", "spherical_yn", "airyai", "airybi", "besseljzero", "besselyzero",
           "airyaizero", "airybizero", "sequence", "LimitError"]
