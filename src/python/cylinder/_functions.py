"""Derivatives and spherical functions, with SciPy's signatures. Each call is one of a ufunc."""

from typing import Any, SupportsIndex

import numpy as np
from numpy.typing import ArrayLike

from . import _core
from ._arguments import natural, truth
from ._forms import form

__all__ = ["jvp", "yvp", "ivp", "kvp", "h1vp", "h2vp", "spherical_jn", "spherical_yn",
           "spherical_in", "spherical_kn", "spherical_hankel1", "spherical_hankel2"]

# Their kinds, for Numba, JAX and PyTorch.
DERIVATIVES = {"jvp": "J", "yvp": "Y", "ivp": "I", "kvp": "K", "h1vp": "H1", "h2vp": "H2"}
SPHERICAL = {"spherical_jn": "J", "spherical_yn": "Y", "spherical_in": "I", "spherical_kn": "K",
             "spherical_hankel1": "H1", "spherical_hankel2": "H2"}


def _derivative(kind: str, v: ArrayLike, z: ArrayLike, n: SupportsIndex) -> Any:
    count = natural("n", n, _core.HIGHEST_DERIVATIVE)
    if count == 0:
        return form(kind, 0)(v, z)
    # As in SciPy, a Python number counts as an array, so NumPy 2 does not narrow it to float32.
    order = np.asarray(v) if isinstance(v, (int, float, complex)) else v
    return form(kind, _core.DERIVATIVE, count)(order, z)


def _spherical(kind: str, n: ArrayLike, z: ArrayLike, derivative: bool) -> Any:
    slope = _core.DERIVATIVE if truth("derivative", derivative) else 0
    return form(kind, _core.SPHERICAL | slope)(n, z)


def jvp(v: ArrayLike, z: ArrayLike, n: SupportsIndex = 1) -> Any:
    """The n-th derivative of J(v, z) in z.

    Parameters
    ----------
    v, z : array_like
        The order and the argument, real or complex, as for `jv`.
    n : int
        From 0 to 1023. The first derivative is as accurate as the function. A higher one is a sum
        of n first derivatives, at the orders v - n + 1, ..., v + n - 1 as rounded to double (for
        longdouble, to quad), and its error is relative to their sizes.
    """
    return _derivative("J", v, z, n)


def yvp(v: ArrayLike, z: ArrayLike, n: SupportsIndex = 1) -> Any:
    """The n-th derivative of Y(v, z) in z. The parameters are those of `jvp`."""
    return _derivative("Y", v, z, n)


def ivp(v: ArrayLike, z: ArrayLike, n: SupportsIndex = 1) -> Any:
    """The n-th derivative of I(v, z) in z. The parameters are those of `jvp`."""
    return _derivative("I", v, z, n)


def kvp(v: ArrayLike, z: ArrayLike, n: SupportsIndex = 1) -> Any:
    """The n-th derivative of K(v, z) in z. The parameters are those of `jvp`."""
    return _derivative("K", v, z, n)


def h1vp(v: ArrayLike, z: ArrayLike, n: SupportsIndex = 1) -> Any:
    """The n-th derivative of H1(v, z) in z. The parameters are those of `jvp`."""
    return _derivative("H1", v, z, n)


def h2vp(v: ArrayLike, z: ArrayLike, n: SupportsIndex = 1) -> Any:
    """The n-th derivative of H2(v, z) in z. The parameters are those of `jvp`."""
    return _derivative("H2", v, z, n)


def spherical_jn(n: ArrayLike, z: ArrayLike, derivative: bool = False) -> Any:
    """The spherical Bessel function of the first kind, sqrt(pi / (2 z)) J(n + 1/2, z).

    Parameters
    ----------
    n, z : array_like
        The order and the argument, real or complex, as for `jv`. A whole order has no cut.
    derivative : bool
        Whether to give the derivative in z.
    """
    return _spherical("J", n, z, derivative)


def spherical_yn(n: ArrayLike, z: ArrayLike, derivative: bool = False) -> Any:
    """The spherical Bessel function of the second kind, sqrt(pi / (2 z)) Y(n + 1/2, z).

    The parameters are those of `spherical_jn`.
    """
    return _spherical("Y", n, z, derivative)


def spherical_in(n: ArrayLike, z: ArrayLike, derivative: bool = False) -> Any:
    """The modified spherical Bessel function of the first kind, sqrt(pi / (2 z)) I(n + 1/2, z).

    The parameters are those of `spherical_jn`.
    """
    return _spherical("I", n, z, derivative)


def spherical_kn(n: ArrayLike, z: ArrayLike, derivative: bool = False) -> Any:
    """The modified spherical Bessel function of the second kind, sqrt(pi / (2 z)) K(n + 1/2, z).

    The parameters are those of `spherical_jn`.
    """
    return _spherical("K", n, z, derivative)


def spherical_hankel1(n: ArrayLike, z: ArrayLike, derivative: bool = False) -> Any:
    """The spherical Hankel function of the first kind, sqrt(pi / (2 z)) H1(n + 1/2, z).

    The parameters are those of `spherical_jn`. The result is always complex.
    """
    return _spherical("H1", n, z, derivative)


def spherical_hankel2(n: ArrayLike, z: ArrayLike, derivative: bool = False) -> Any:
    """The spherical Hankel function of the second kind, sqrt(pi / (2 z)) H2(n + 1/2, z).

    The parameters are those of `spherical_jn`. The result is always complex.
    """
    return _spherical("H2", n, z, derivative)
