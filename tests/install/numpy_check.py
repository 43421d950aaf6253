"""Holds docs/examples/numpy_array.py against closed forms, on arrays of several layouts."""

import numpy as np
from numpy.testing import assert_allclose, assert_raises
from numpy_array import SCALED, J, K, bessel

z = np.linspace(0.5, 9, 12).reshape(3, 4) + 2j
before = z.copy()
root = np.sqrt(2 / (np.pi * z))

assert_allclose(bessel(J, 0.5, z), root * np.sin(z), rtol=1e-14)
assert_allclose(bessel(J, -0.5, z.T[::2]), (root * np.cos(z)).T[::2], rtol=1e-14)
assert_allclose(bessel(K, [[0.5], [1.5]], z[0], SCALED),
                np.pi / 2 * root[0] * [np.ones(4), 1 + 1 / z[0]], rtol=1e-14)
assert bessel(J, 0, 0) == 1
assert bessel(J, 0, []).shape == (0,)
assert (z == before).all()
assert_raises(ValueError, bessel, 17, 0, z)
