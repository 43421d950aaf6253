"""cyl_array on NumPy arrays, through ctypes."""

import ctypes

import numpy as np
from numpy.ctypeslib import ndpointer
from numpy.typing import ArrayLike, NDArray

J, Y, I, K, H1, H2 = range(6)
SCALED, DERIVATIVE, SPHERICAL, LOG, RATIO = 1, 2, 4, 8, 16
INVALID = 6

cyl_array = ctypes.CDLL("libcylinder.so.0").cyl_array
reals, complexes = ndpointer(np.float64, flags="C"), ndpointer(np.complex128, flags="C")
cyl_array.argtypes = [ctypes.c_int, ctypes.c_uint, ctypes.c_size_t, reals, ctypes.c_size_t,
                      complexes, complexes, ctypes.c_void_p]


def bessel(kind: int, nu: ArrayLike, z: ArrayLike, flags: int = 0) -> NDArray[np.complex128]:
    """The function at each point. nu and z broadcast against each other."""
    shape = np.broadcast(nu, z).shape
    stride = int(np.size(nu) != 1)
    orders = np.ascontiguousarray(np.broadcast_to(nu, shape) if stride else nu, np.float64)
    out = np.array(np.broadcast_to(z, shape), np.complex128, order="C")
    if cyl_array(kind, flags, out.size, orders, stride, out, out, None) == INVALID:
        raise ValueError("unknown kind or flags")
    return out


if __name__ == "__main__":
    print(bessel(J, 2.5, [3 + 4j, 1e6]))
    print(bessel(K, [10, 1e5], 1, LOG).real)
