"""All that NumPy offers around a ufunc: types, strides, out=, where= and its methods."""

import concurrent.futures
import itertools
import sys
import threading

import numpy as np
import pytest
import scipy.special
from common import AT_ORDER, NAMES, assert_same, points

import cylinder

WITH_ORDER = [name + scaled for name in NAMES.values() for scaled in ("", "e")]
FLOATING = [np.float32, np.float64, np.complex64, np.complex128]
# On both sides of the loop's short and long blocks.
LENGTHS = [1, 5, 128, 129, 8193]

REALS = [2, 2.5, True, np.float32(2), np.int8(2),
         *(np.ones(2, dtype) for dtype in "? i1 i2 i4 i8 u8 f2 f4 f8 >f8".split())]
ARGUMENTS = REALS + [2j, np.complex64(2j), np.ones(2, "c8"), np.ones(2, "c16")]


def is_integer(value):
    return np.can_cast(np.asarray(value).dtype, "l")


@pytest.mark.parametrize("name", WITH_ORDER)
def test_result_types_are_scipys(name):
    ours, theirs = getattr(cylinder, name), getattr(scipy.special, name)
    assert isinstance(ours, np.ufunc) and ours.__name__ == name
    for v, z in itertools.product(REALS, ARGUMENTS):
        assert np.isscalar(ours(v, z)) == np.isscalar(theirs(v, z))
        assert ours(v, z).dtype == theirs(v, z).dtype, (v, z)


@pytest.mark.parametrize("name", AT_ORDER + ["airy", "airye"])
def test_result_types_without_an_order_are_scipys(name):
    ours, theirs = getattr(cylinder, name), getattr(scipy.special, name)
    assert isinstance(ours, np.ufunc)
    for z in REALS if name in AT_ORDER else ARGUMENTS:
        assert np.asarray(ours(z)).dtype == np.asarray(theirs(z)).dtype, z


@pytest.mark.parametrize("function", [cylinder.yn, cylinder.kn, cylinder.spherical_jn])
def test_integer_orders_give_double(function):
    for n in (2, np.array([2], "i1"), np.array([2])):
        assert function(n, np.ones(1, "f4")).dtype == np.float64
        assert function(n, np.ones(1, "c8")).dtype == np.complex128


@pytest.mark.parametrize("name", ["jv", "kve", "hankel2"])
@pytest.mark.parametrize("types", ["ff", "fF", "FF"])
def test_single_precision_is_double_rounded(name, types):
    function = getattr(cylinder, name)
    v, z = points(300, types[0], seed=2), points(300, types[1])
    double = function(v.astype(np.result_type(v, "d")), z.astype(np.result_type(z, "d")))
    assert_same(function(v, z), double.astype("F" if np.iscomplexobj(double) else "f"))


@pytest.mark.parametrize("dtype", FLOATING)
@pytest.mark.parametrize("length", LENGTHS)
def test_strides_and_lengths_change_no_bit(dtype, length):
    v, z = points(3 * length, np.float32, seed=2), points(3 * length, dtype)
    v = v.astype(z.real.dtype)
    whole = cylinder.yv(v, z)
    for part in (np.s_[:length], np.s_[::3], np.s_[::-3], np.s_[length - 1::-1]):
        assert_same(cylinder.yv(v[part], z[part]), whole[part])
        out = np.zeros_like(whole)
        cylinder.yv(v[part].copy(), z[part].copy(), out=out[part])
        assert_same(out[part], whole[part])
        assert np.count_nonzero(out) == length
    assert_same(whole[-3:], [cylinder.yv(*point) for point in zip(v[-3:], z[-3:])])


@pytest.mark.parametrize("order_type, dtype", [(int, float), (float, complex), (complex, float)])
def test_broadcasting(order_type, dtype):
    v, z = points(7, order_type, seed=2), points(150, dtype)
    table = cylinder.kv(v[:, None], z)
    assert_same(table, [cylinder.kv(order, z) for order in v])
    assert_same(table.T, [cylinder.kv(v, point) for point in z])
    assert_same(cylinder.kv(v, z[:, None], order="F"), table.T)
    assert_same(cylinder.kv.outer(v, z), table)


def test_unaligned_and_swapped_arrays():
    z = points(200, complex)
    packed = np.zeros(200, [("pad", "i1"), ("z", complex)])
    packed["z"] = z
    assert_same(cylinder.jv(1.5, packed["z"]), cylinder.jv(1.5, z))
    assert_same(cylinder.jv(1.5, z.astype(z.dtype.newbyteorder())), cylinder.jv(1.5, z))


@pytest.mark.parametrize("dtype", FLOATING)
@pytest.mark.parametrize("length", LENGTHS)
def test_out_may_be_an_input(dtype, length):
    inputs = points(length, dtype, seed=2), points(length, dtype)
    expected = cylinder.jv(*inputs)
    for which in (0, 1):
        copies = [array.copy() for array in inputs]
        assert cylinder.jv(*copies, out=copies[which]) is copies[which]
        assert_same(copies[which], expected)
    for which, step in itertools.product(range(4), (1, 2)):
        out = [np.empty(step * length, dtype)[::step] for _ in range(4)]
        out[which][:] = inputs[1]
        cylinder.airy(out[which], out=tuple(out))
        assert_same(out, cylinder.airy(inputs[1]))


@pytest.mark.parametrize("source, target", [
    (np.s_[1:], np.s_[:-1]), (np.s_[:-1], np.s_[1:]), (np.s_[::-1], np.s_[:]),
    (np.s_[::2], np.s_[1::2]), (np.s_[::2], np.s_[:4500]), (np.s_[100:], np.s_[:-100])])
def test_out_may_overlap_an_input(source, target):
    for call in (cylinder.j1, lambda x, **out: cylinder.jv(x, x, **out)):
        x = points(9000)
        expected = call(x[source].copy())
        call(x[source], out=x[target])
        assert_same(x[target], expected)


def test_out_may_overlap_an_input_of_another_type():
    z = points(9000, complex).clip(0.5)
    expected = cylinder.hankel1(z.imag.copy(), z.real.copy())
    assert_same(cylinder.hankel1(z.imag, z.real, out=z), expected)


def test_where_skips_points_and_their_errors():
    x = points(1000)
    x[::7] = -1
    out = np.full(1000, 7.0)
    cylinder.yv(0.5, x, out=out, where=x > 0)
    assert_same(out[x > 0], cylinder.yv(0.5, x[x > 0]))
    assert (out[::7] == 7).all()


def test_dtype_and_casting():
    assert_same(cylinder.kv(0.5, -2.0, dtype=complex), cylinder.kv(0.5, -2 + 0j))
    assert_same(cylinder.j0([2.0], out=np.empty(1, "f4")), cylinder.j0([2.0]).astype("f4"))
    with pytest.raises(TypeError, match="output"):
        cylinder.jv(0, 1j, out=np.empty(1))


def test_empty_arrays():
    assert_same(cylinder.jv(np.empty((0, 1)), np.ones(3, complex)), np.empty((0, 3), complex))
    assert_same(cylinder.airy([]), np.empty((4, 0)))
    assert_same(cylinder.kvp(1, [], 2), np.empty(0))
    assert_same(cylinder.spherical_jn(1, []), np.empty(0))


@pytest.mark.parametrize("length", [3, 300])
def test_reductions_take_each_result_in_turn(length):
    x = points(length)
    expected = list(itertools.accumulate(x, cylinder.jv))
    assert_same(cylinder.jv.accumulate(x), expected)
    assert_same(cylinder.jv.reduce(x), expected[-1])
    assert_same(cylinder.jv.reduce(np.c_[x, x]), [expected[-1]] * 2)
    assert_same(cylinder.jv.accumulate(np.c_[x, x])[:, 1], expected)


def test_at_repeats():
    x = np.array([1.0, 2.0])
    cylinder.j0.at(x, [0, 0])
    assert_same(x, [cylinder.j0(cylinder.j0(1.0)), 2.0])


def test_subclasses_pass_through():
    x = np.ma.array([1.0, 2.0], mask=[False, True])
    for result in (cylinder.jv(1, x), cylinder.jvp(1, x, 2), cylinder.spherical_jn(1, x)):
        assert result.mask.tolist() == [False, True]


@pytest.mark.parametrize("call", [lambda z: cylinder.jv(2.5, z),
                                  lambda z: cylinder.sequence("J", 0.25, z, 2)])
def test_other_threads_run_meanwhile(call):
    z = points(50_000, complex)
    go, ran = threading.Event(), []
    other = threading.Thread(target=lambda: go.wait() and ran.append(True))
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)  # so the lock changes hands only where it is released
    try:
        other.start()
        go.set()
        assert any(call(z) is not None and ran for _ in range(1000))
    finally:
        sys.setswitchinterval(interval)
        other.join()


def test_threads_get_the_same_bits():
    z = points(10_000, complex)
    with concurrent.futures.ThreadPoolExecutor(4) as pool:
        assert_same(list(pool.map(cylinder.iv, range(8), [z] * 8)), cylinder.iv.outer(range(8), z))


def test_threads_make_and_share_ufuncs_and_plans():
    z, plan, start = points(200) + 20, cylinder.Plan("J", 0.5, 32), threading.Barrier(4)

    def work(_):
        start.wait()
        made = [cylinder.ufunc("I", derivative=n) for n in range(10, 60)]
        return made, [*(f(0.5, z.astype(t)) for f in made for t in "fd"), plan(z),
                      cylinder.sequence("K", 0, z, 2)[:, 1], cylinder.jn_zeros(1, 200)]

    with concurrent.futures.ThreadPoolExecutor(4) as pool:
        (made, values), *others = pool.map(work, range(4))
    for other in others:
        assert other[0] == made
        assert_same(other[1], values)
