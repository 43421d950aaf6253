import numpy as np
import pytest
from common import EPS, NAMES, assert_same, points

import cylinder
from cylinder import sequence, sequence_and_derivative

FORMS = [{}, {"spherical": True, "scaled": True}, {"ratio": True}, {"log": True}]


@pytest.mark.parametrize("kind", NAMES)
@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize("z", [[[0.25, 0.5, 0.75]], [2 + 1j, -3 - 2j], 0.5])
def test_members_are_single_calls(kind, form, z):
    if form == {"log": True}:
        z = np.add(z, 0.5j)
    orders = 1.25 + np.arange(6)
    both = sequence_and_derivative(kind, 1.25, z, 6, **form)
    for derivative in (False, True):
        single = cylinder.ufunc(kind, derivative=derivative, **form)(orders, np.array(z)[..., None])
        for ours in (both[derivative], sequence(kind, 1.25, z, 6, derivative=derivative, **form)):
            assert (ours.dtype, ours.shape) == (single.dtype, single.shape)
            np.testing.assert_allclose(ours, single, rtol=32 * EPS)


@pytest.mark.parametrize("dtype", [float, complex])
@pytest.mark.parametrize("length, count", [(9000, 4), (20, 4000), (2, 40000), (3, 140000)])
def test_many_members_have_the_bits_of_each_point_alone(dtype, length, count):
    z = points(2 * length, dtype)[::-2]
    both = sequence_and_derivative("J", 0.5, z, count)
    for i in (0, length // 2, length - 1):
        assert_same([part[i] for part in both], sequence_and_derivative("J", 0.5, z[i], count))


@pytest.mark.parametrize("kind", "JYIK")
@pytest.mark.parametrize("form", FORMS + [{"derivative": True}, {"ratio": True, "log": True}])
@pytest.mark.parametrize("v", [-2, 0, 0.5, 0.25])
def test_real_members_are_nan_where_real_calls_are(kind, form, v):
    x = np.array([-np.inf, -3, -1e-200, 0, 3, np.inf])
    with np.errstate(all="ignore"):
        single = cylinder.ufunc(kind, **form)(v + np.arange(4), x[:, None])
        np.testing.assert_allclose(sequence(kind, v, x, 4, **form), single, rtol=1e-12)


def test_other_types_and_empty_arrays():
    assert_same(sequence("J", np.int8(1), np.ones(2, "f4"), 3), sequence("J", 1.0, [1.0, 1.0], 3))
    assert_same(sequence("J", 1, np.ones(2, ">f8"), 3), sequence("J", 1, [1, 1], 3))
    assert_same(sequence("J", 0, [], 3), np.empty((0, 3)))
    assert_same(sequence("H1", 0, [1, 2], 0), np.empty((2, 0), complex))


def test_very_long_sequences_have_their_values_and_errors():
    with pytest.warns(RuntimeWarning, match="divide by zero"):
        values = sequence("K", 0, [[0, 1e5]], 140000, log=True)
    orders = np.array([0, 70000, 139999])
    np.testing.assert_allclose(values[0, 1, orders], cylinder.log_kv(orders, 1e5), rtol=32 * EPS)
