"""The derivatives that JAX and PyTorch give, against differences in mpmath."""

import functools
import math
import subprocess
import sys

import jax
import mpmath
import numpy as np
import pytest
import torch
from common import FUNCTIONS, assert_same, scale_factor

import cylinder
import cylinder.jax
import cylinder.torch
from cylinder import _core
from cylinder._arguments import KINDS
from cylinder._forms import FORMULAS
from cylinder._functions import DERIVATIVES, SPHERICAL

TOLERANCE = 1e-12
KIND_NAMES = {number: name for name, number in KINDS.items()}
UFUNCS = [name for name in cylinder.__all__ if isinstance(getattr(cylinder, name), np.ufunc)]
# Each name with its last argument, and the ufunc that it then stands for.
CALLS = [*((name, (), getattr(cylinder, name)) for name in UFUNCS),
         *((name, (n,), cylinder.ufunc(kind, derivative=n))
           for name, kind in DERIVATIVES.items() for n in (1, 2)),
         *((name, (slope,), cylinder.ufunc(kind, spherical=True, derivative=slope))
           for name, kind in SPHERICAL.items() for slope in (False, True))]
COMPLEX_CALLS = [call for call in CALLS if any("D->" in loop for loop in call[2].types)]
# The weights of central differences.
STENCILS = [{0: 1}, {-1: -0.5, 1: 0.5}, {-1: 1, 0: -2, 1: 1}, {-2: -0.5, -1: 1, 1: -1, 2: 0.5}]


@functools.cache
def cylinder_function(kind, v, z, derivatives=0):
    if kind in ("H1", "H2"):
        j, y = (cylinder_function(part, v, z, derivatives) for part in "JY")
        return j + (1j if kind == "H1" else -1j) * y
    if not derivatives:
        return FUNCTIONS[kind](v, z)
    below, above = (cylinder_function(kind, v + k, z, derivatives - 1) for k in (-1, 1))
    return {"I": below + above, "K": -below - above}.get(kind, below - above) / 2


def true_value(function, v, z):
    number, flags, further = function
    kind, slope = KIND_NAMES[number], 1 if flags & _core.DERIVATIVE else 0
    if kind in ("Ai", "Bi"):
        xi = 2 * z * mpmath.sqrt(z) / 3
        factor = mpmath.exp(xi if kind == "Ai" else -abs(xi.real)) if flags & _core.SCALED else 1
        return factor * (mpmath.airyai if kind == "Ai" else mpmath.airybi)(z, slope)
    if flags & (_core.KELVIN_RE | _core.KELVIN_IM):
        turn = mpmath.expjpi(0.75 if kind == "J" else 0.25)
        value = turn**slope * cylinder_function(kind, v, turn * z, slope)
        return value.imag if ~flags & _core.KELVIN_RE else \
            value.real if ~flags & _core.KELVIN_IM else value

    def at_order(v):
        if flags & _core.SPHERICAL:
            value = cylinder_function(kind, v + 0.5, z, slope)
            value -= slope * cylinder_function(kind, v + 0.5, z) / (2 * z)
            return value * mpmath.sqrt(mpmath.pi / 2) / mpmath.sqrt(z)
        value = cylinder_function(kind, v, z, slope + further)
        if flags & _core.NORMALIZED:
            value *= (2 * (z / 2)**v / mpmath.gamma(v) if kind == "K"
                      else mpmath.gamma(v + 1) / (z / 2)**v)
        return value * scale_factor(kind, z) if flags & _core.SCALED else value

    value = at_order(v + 1) / at_order(v) if flags & _core.RATIO else at_order(v)
    return mpmath.log(value) if flags & _core.LOG else value


def true_partial(function, v, z, in_v, in_z, direction=1, bits=60):
    in_v += 1 if function[1] & _core.ORDER_DERIVATIVE else 0
    with mpmath.workprec(5 * bits):
        h, v, z = mpmath.mpf(2)**-bits, mpmath.mpmathify(v), mpmath.mpmathify(z)
        return complex(sum(a * b * true_value(function, v + i * h, z + k * h * direction)
                           for i, a in STENCILS[in_v].items() for k, b in STENCILS[in_z].items())
                       / h**(in_v + in_z))


def results_of(module, name, last, ufunc, v, z):
    results = getattr(module, name)(*(v, z)[2 - ufunc.nin:], *last)
    return results if ufunc.nout > 1 else (results,)


def all_parts(module, stack, calls, v, z):
    results = [y + 0j for call in calls for y in results_of(module, *call, v, z)]
    return stack([stack([y.real for y in results]), stack([y.imag for y in results])])


def judge(calls, parts, v, z, in_v, in_z, direction=1):
    """`parts` has the real and the imaginary part of one partial of every result of the calls."""
    parts = np.asarray(parts)
    found = iter(parts[0] + 1j * parts[1])
    for name, last, ufunc in calls:
        functions, order = FORMULAS[ufunc]
        for function in functions:
            has_order = ufunc.nin == 2
            true = (true_partial(function, v if has_order else order, z, in_v, in_z, direction)
                    if has_order or not in_v else 0)
            assert abs(next(found) - true) <= TOLERANCE * abs(true), (name, last, in_v, in_z)


FRAMEWORKS = {
    "jax": (cylinder.jax, jax, jax.numpy.stack, jax.jit, np.float64),
    "torch": (cylinder.torch, torch.func, torch.stack, lambda f: f,
              lambda x: torch.tensor(x, dtype=torch.float64))}


@pytest.fixture(params=FRAMEWORKS)
def framework(request):
    return FRAMEWORKS[request.param]


def test_every_name_has_the_ufuncs_bits(framework):
    module, _, _, jit, convert = framework
    assert set(module.__all__) == {"ufunc", *(call[0] for call in CALLS)}
    v, x = np.array([[2.3], [-2], [0]]), np.array([1.7, 0, -3, 800, np.inf, np.nan])
    found = jit(lambda v, x: [results_of(module, *call, v, x) for call in CALLS])(
        convert(v), convert(x))
    for call, ours in zip(CALLS, found):
        with np.errstate(all="ignore"):
            assert_same(ours, results_of(cylinder, *call, v, x))


def test_every_name_at_a_real_point(framework):
    module, transforms, stack, jit, convert = framework
    v, x = 0.7, 2.6  # where every logarithm is real
    first = transforms.jacfwd(lambda v, x: all_parts(module, stack, CALLS, v, x), (0, 1))
    second, (in_v, in_x) = jit(transforms.jacfwd(lambda v, x: (first(v, x),) * 2, (0, 1),
                                                 has_aux=True))(convert(v), convert(x))
    for found, *counts in [(in_v, 1, 0), (in_x, 0, 1), (second[0][0], 2, 0), (second[0][1], 1, 1),
                           (second[1][0], 1, 1), (second[1][1], 0, 2)]:
        judge(CALLS, found, v, x, *counts)


def test_every_name_at_a_complex_point(framework):
    module, transforms, stack, jit, convert = framework
    v, z = 2.3, -1.7 + 0.9j
    in_v, in_x, in_y = jit(transforms.jacfwd(
        lambda v, x, y: all_parts(module, stack, COMPLEX_CALLS, v, x + 1j * y), (0, 1, 2)))(
            *map(convert, (v, z.real, z.imag)))
    judge(COMPLEX_CALLS, in_v, v, z, 1, 0)
    judge(COMPLEX_CALLS, in_x, v, z, 0, 1)
    judge(COMPLEX_CALLS, in_y, v, z, 0, 1, 1j)


def partial_of(f, v, z, in_v, in_z, direction=1):
    """By PyTorch's forward mode. Both frameworks call the same C."""
    def along(f, axis, tangent):
        def slope(*at):
            def restricted(x):
                return f(*at[:axis], x, *at[axis + 1:])
            return torch.func.jvp(restricted, (at[axis],), (torch.full_like(at[axis], tangent),))[1]
        return slope

    for axis, tangent in [(0, 1)] * in_v + [(1, direction)] * in_z:
        f = along(f, axis, tangent)
    return f(*(torch.tensor(np.asarray(x) + 0.0) for x in (v, z))).item()


@pytest.mark.parametrize("name, v, z, in_v, in_z", [
    # Where the usual identities cancel.
    ("iv_ratio", 2.3, 1e8, 0, 1), ("iv_ratio", 2.3, 1e8, 0, 2), ("kve", 2.3, 1e8, 1, 1),
    ("iv_ratio", 2.3, 1e8 + 1e7j, 0, 1), ("kv_normalized", 2.3, 1e-9 + 1e-9j, 0, 1),
    ("hankel1e", 2.3, 1e7, 0, 2), ("hankel2_ratio", 2.3, 1e5, 0, 2),
    ("log_hankel1", 2.3, 1e6, 2, 0), ("hankel1_ratio", 2.3, 1e6, 1, 1),
    ("jv_order_derivative", 3.5, 2.67, 2, 0), ("yv_order_derivative", -2.1, 0.012, 2, 0),
    # Where the function is out of range, or beside a pole in the order.
    ("log_kv", 2.3, 1e5 + 1j, 0, 1), ("log_hankel1", 300.3, 1e-3, 0, 2),
    ("iv_normalized", -1 + 1e-6, 1 + 1j, 1, 0),
    # On the negative axis, and at a complex order.
    ("ive", 3, -2.5, 0, 2), ("jv_ratio", 2.3, -2.5, 1, 1), ("hankel2", 2.3, -2.5, 1, 1),
    ("log_kv", 2 + 1j, 1 - 2j, 0, 1), ("yv", 2j, 3, 0, 1)])
def test_hard_points(name, v, z, in_v, in_z):
    (function,), _ = FORMULAS[getattr(cylinder, name)]
    true = true_partial(function, v, z, in_v, in_z)
    assert abs(partial_of(getattr(cylinder.torch, name), v, z, in_v, in_z) - true) \
        <= TOLERANCE * abs(true)


@pytest.mark.parametrize("name, v, z, in_v, in_z, direction, true", [
    ("jv", 1, 0, 0, 1, 1, 0.5), ("jv", 0, 0, 0, 2, 1, -0.5), ("jv", 0.5, 0, 0, 1, 1, math.inf),
    ("spherical_jn", 0, 0, 0, 2, 1, -1 / 3), ("iv_ratio", 1, 0, 1, 1, 1, -1 / 8),
    ("kv_normalized", 2.5, 0, 0, 2, 1, -1 / 3), ("kv_normalized", 0.5, 0, 0, 1, 1, -1),
    ("kv_normalized", 0.3, 0, 2, 0, 1, 0), ("ive", 0, 0, 0, 1, 1, -1),
    ("iv_ratio", 1, 0j, 0, 1, 1, 0.25), ("jvp", 0, 0j, 0, 1, 1, -0.5),
    ("ive", 1, 0j, 0, 1, 1j, 0.5j), ("ive", 0, 0j, 0, 1, 1j, 0), ("jve", 0, 0j, 0, 1, 1j, -1),
    ("hankel1_ratio", -0.5, 3, 0, 1, 1, 0),
    # No derivative exists, or none can be vouched for.
    ("jv", 2, -1, 1, 0, 1, math.nan), ("kv", 2, -1, 0, 1, 1, math.nan),
    ("log_jv", 0.5, -1, 0, 1, 1, math.nan), ("kve", 1, math.nan, 0, 2, 1, math.nan),
    ("log_iv", math.nan, 1j, 0, 1, 1, math.nan), ("iv_ratio", 2.3, 1e20 + 1j, 0, 1, 1, math.nan),
    ("jv", 1e13, 1e13, 0, 2, 1, math.nan)])
def test_limits_and_nan(name, v, z, in_v, in_z, direction, true):
    found = partial_of(getattr(cylinder.torch, name), v, z, in_v, in_z, direction)
    np.testing.assert_allclose(found, true, rtol=TOLERANCE, atol=1e-28)


@pytest.mark.parametrize("v, z", [(-2, 1e-12 + 1e-12j), (-2 + 1e-15, 1e-4 + 1e-4j)])
def test_a_difference_does_not_step_over_a_pole(v, z):
    """The logarithm has one about z^4 from the order -2."""
    function = _core.I, _core.LOG | _core.ORDER_DERIVATIVE, 0
    found = partial_of(cylinder.torch.ufunc("I", log=True, order_derivative=True), v, z, 0, 1)
    true = true_partial(function, v, z, 0, 1, bits=220)
    assert v == -2 and np.isnan(found) or abs(found - true) <= TOLERANCE * abs(true)


def test_the_curvature_of_ai_keeps_its_digits_at_zero():
    for x in (0.0, 5.6e-26):
        found = partial_of(lambda _, x: cylinder.torch.airy(x)[0], 0, x, 0, 2)
        assert found == pytest.approx(x * float(mpmath.airyai(0)), rel=1e-15, abs=0)


@pytest.mark.parametrize("name, x", [("berp", -3.0), ("bei", -3.0), ("ber", 1e-9), ("beip", 1e-9),
                                     ("kei", 1e-9), ("keip", 1e-9), ("kerp", 500.0)])
def test_the_curvature_of_a_kelvin_function(name, x):
    (function,), _ = FORMULAS[getattr(cylinder, name)]
    found = partial_of(lambda _, x: getattr(cylinder.torch, name)(x), 0, x, 0, 2)
    assert found == pytest.approx(true_partial(function, 0, x, 0, 2, bits=80), rel=TOLERANCE, abs=0)


def test_long_arrays_have_the_single_calls_derivatives():
    v, x = torch.linspace(0.5, 9, 2600).double()[::2], torch.linspace(-3, 40, 1300).double()
    hessian = torch.func.hessian(cylinder.torch.ufunc("J", ratio=True), (0, 1))
    together = torch.func.vmap(hessian)(v, x)
    for i in (0, 255, 256, 1299):
        assert hessian(v[i], x[i]) == tuple(tuple(h[i] for h in row) for row in together)


def test_cylinder_imports_no_framework():
    subprocess.run([sys.executable, "-c", """if True:
        import sys, cylinder
        assert not {"numba", "jax", "torch"} & set(sys.modules)"""], check=True)
