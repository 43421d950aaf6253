"""Bessel and Airy functions for NumPy, under SciPy's names.

In place of scipy.special:
    jv, yv, iv, kv, hankel1, hankel2, and their scaled forms jve, ..., hankel2e
    jn, yn, kn, and j0, j1, y0, y1, i0, i1, k0, k1, i0e, i1e, k0e, k1e
    airy, airye
    jvp, yvp, ivp, kvp, h1vp, h2vp
    spherical_jn, spherical_yn, spherical_in, spherical_kn
    ber, bei, ker, kei, berp, beip, kerp, keip, kelvin, riccati_jn, riccati_yn
    jn_zeros, yn_zeros, jnp_zeros, ynp_zeros, ai_zeros, bi_zeros

Beyond it:
    log_jv, ..., log_hankel2
    jv_ratio, ..., hankel2_ratio
    jv_normalized, iv_normalized, kv_normalized, log_iv_normalized, log_kv_normalized
    jv_order_derivative, ..., hankel2_order_derivative
    spherical_hankel1, spherical_hankel2
    ufunc, for any combination of these forms
    sequence, sequence_and_derivative, for consecutive orders
    zeros, from any index on
    Plan, for one function at very many points
    cylinder.jax and cylinder.torch, to be imported, for derivatives; Numba needs no import

Where it is built with MPFR:
    rounded, for correctly rounded arrays
    cylinder.mp, in place of mpmath
    cylinder.testing, to hold your own function against the oracle
"""

import importlib as _importlib
import typing as _typing

from . import _core
from ._core import isa as isa
from ._forms import ufunc as ufunc
from ._functions import *
from ._kelvin import *
from ._named import *
from ._plan import Plan as Plan
from ._riccati import *
from ._sequences import *
from ._zeros import *

__version__: str = _core.VERSION

# Type checkers cannot read a computed list, and find the same names in the imports.
if not _typing.TYPE_CHECKING:
    __all__ = [name for name in dir() if not name.startswith("_")]

    def __getattr__(name: str) -> _typing.Any:
        """What needs MPFR is loaded on first use, and raises ImportError if that is missing."""
        if name == "rounded":
            return _importlib.import_module("._rounded", __name__).rounded
        if name in ("mp", "testing"):
            return _importlib.import_module(f".{name}", __name__)
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
else:
    from . import mp as mp
    from . import testing as testing
    from ._rounded import rounded as rounded
