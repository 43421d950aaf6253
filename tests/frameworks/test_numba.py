"""Inside njit the functions give the bits that they give outside."""

import subprocess
import sys

import numba
import numpy as np
import pytest
from common import assert_same, points
from numba.core.errors import TypingError

import cylinder
from cylinder import airy, j0, jv, jvp, log_kv, spherical_jn

UFUNCS = [f for f in map(vars(cylinder).get, cylinder.__all__) if isinstance(f, np.ufunc)]
SPECIAL = np.array([0, -0.0, -2, 1e-310, 800, 1e300, np.inf, -np.inf, np.nan])


@pytest.fixture(autouse=True)
def silent():
    with np.errstate(all="ignore"):
        yield


@numba.njit
def compiled_jv(v, z):
    return cylinder.jv(v, z)


def check(function, *arguments):
    assert_same(numba.njit(function)(*arguments), function(*arguments))


def test_every_ufunc():
    calls = ", ".join(f"cylinder.{f.__name__}({'v, ' * (f.nin - 1)}z)" for f in UFUNCS)
    plain = eval(f"lambda v, z: ({calls})")
    compiled = numba.njit(plain)
    assert len(UFUNCS) > 40
    for z in [*points(3), *SPECIAL]:
        for v in (2.25, -3.0):
            for ours, theirs in zip(compiled(v, z), plain(v, z)):
                assert_same(ours, theirs)


@pytest.mark.parametrize("order, argument", ["ff", "fd", "dF", "Ff", "DD", "lf", "bf", "?L"])
def test_types(order, argument):
    v, z = points(5, order, seed=2), points(5, argument)
    assert_same(compiled_jv(v, z), jv(v, z))
    assert compiled_jv(v[0], z[0]) == jv(v[0], z[0])
    assert compiled_jv.nopython_signatures[-1].return_type == numba.typeof(jv(v[0], z[0]))


def test_shapes_and_strides():
    cube = points(2 * 3 * 700).reshape(2, 3, 700)
    frozen = np.broadcast_to(cube[0, 0], (2, 3, 700))
    for v, z in [(2.5, cube), (cube[:, :1, :1], cube[0]), (cube.T[::-3], cube[:, 0, 0]),
                 (frozen, np.array(3.0)), (cube[:, :0], cube[0, :1]), (np.array(1.0), 2)]:
        assert_same(compiled_jv(v, z), jv(v, z))
    with pytest.raises(ValueError, match="broadcast"):
        compiled_jv(cube[:, :2], cube[0])


def test_expressions_outputs_and_made_ufuncs():
    made = cylinder.ufunc("I", scaled=True, log=True)
    x = points(9000)
    check(lambda x: 2 * made(3, x) - j0(x + 1) + airy(-x)[3], x)
    check(lambda x: jv(1.5, x, np.empty((2, 9000), np.complex64)), x)
    numba.njit(lambda x: jv(1.5, x[:-1], out=x[1:]))(x)
    assert_same(x[1:], jv(1.5, points(9000)[:-1]))


def test_derivatives_and_spherical_functions():
    def each(x, n, slope):
        return (jvp(2.5, x), jvp(2.5, x, n), cylinder.h2vp(1, x, n=2).imag, spherical_jn(2, x),
                cylinder.spherical_kn(2, x, derivative=slope))

    compiled, x = numba.njit(each), points(5)
    for n, slope in [(0, 0), (1, 1), (5, 1)]:
        assert_same(compiled(x, n, slope), each(x, n, slope))
    for n, slope in [(-1, 0), (1024, 0), (1, 2)]:
        with pytest.raises(ValueError, match="must be"):
            compiled(x, n, slope)


@pytest.mark.parametrize("function, message", [
    (lambda: jv("one", 1.0), "jv does not take"),
    (lambda: cylinder.jv_order_derivative(1j, 1.0), "jv_order_derivative does not take"),
    (lambda: jv(1, 1j, np.empty(1)), "out must be an array that can take complex128"),
    (lambda: jvp(1, 1.0, 1.5), "n must be a non-negative integer")])
def test_refusals(function, message):
    with pytest.raises(TypingError, match=message):
        numba.njit(function)()


def test_threads():
    @numba.njit(parallel=True)
    def in_threads(x):
        out = np.empty_like(x)
        for i in numba.prange(len(x)):
            out[i] = log_kv(2.3, x[i]) + jvp(1, x[i], 2)
        return out + np.sqrt(x) * jv(2.3, x)

    x = points(300_000)
    assert_same(in_threads(x), log_kv(2.3, x) + jvp(1, x, 2) + np.sqrt(x) * jv(2.3, x))


def test_other_ufuncs_are_left_alone():
    check(lambda x: np.maximum(x, 3.0), points(4))


def test_caches_made_by_several_processes(tmp_path):
    (tmp_path / "client.py").write_text("""if True:
        import sys, cylinder, numba, numpy

        @numba.njit(cache=True)
        def jv(x):
            return cylinder.jv(x, x)

        @numba.njit(cache=True)
        def kv(x):
            return cylinder.kv(x, x)

        x = numpy.linspace(1, 2, 3)
        for name in sys.argv[1:]:
            assert all(globals()[name](x) == getattr(cylinder, name)(x, x))
            print(len(globals()[name].stats.cache_hits), end="")""")

    def hits(*names):
        return subprocess.check_output([sys.executable, "-W", "error", "client.py", *names],
                                       cwd=tmp_path, text=True)

    assert [hits("jv"), hits("kv"), hits("jv", "kv")] == ["0", "0", "11"]
