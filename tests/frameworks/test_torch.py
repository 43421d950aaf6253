"""cylinder.torch under PyTorch's transformations. test_derivatives.py judges the derivatives'
values."""

import numpy as np
import pytest
import torch
from common import assert_same, points
from torch import func
from torch.autograd import forward_ad, gradcheck, gradgradcheck

import cylinder
import cylinder.torch as special


def tensor(x, requires_grad=False):
    return torch.tensor(np.asarray(x), requires_grad=requires_grad)


def close(ours, theirs):
    torch.testing.assert_close(ours, theirs, rtol=1e-13, atol=0)


@pytest.mark.parametrize("v, z, dtype", [
    (2.5, tensor(points(5, "f")), "f"), (2.1, tensor(3.0), "d"), (2, 3, "f"),
    (torch.arange(5), tensor(points(5, "F")), "F"), (1j, tensor(points(5, "f")), "F"),
    (points(5), tensor(points(5, "f")), "d"), (tensor(points(5, "D")), torch.arange(5) + 1, "D"),
    (True, tensor(points(5, "e")), "f"), (tensor(2.1), 0.1, "d"), (tensor(2.1), 0.1j, "D")])
def test_types(v, z, dtype):
    v, z, ours = (x.numpy() if torch.is_tensor(x) else x for x in (v, z, special.kv(v, z)))
    order = np.asarray(v, dtype if np.iscomplexobj(v) else dtype.lower())
    assert_same(ours, cylinder.kv(order, np.asarray(z, dtype)))


def test_shapes_and_views():
    cube = tensor(points(2 * 3 * 700).reshape(2, 3, 700), requires_grad=True)
    lazy = (cube * 1j).conj()
    for v, z in [(cube[:, :1, :1], cube[0]), (cube.permute(2, 1, 0)[::3], cube[:, 0, 0]),
                 (cube[:, :0], cube[0, :1]), (cube[0, 0, 0].expand(4, 700), cube[0, 0]),
                 (cube[0, 0], lazy[0]), (cube[0, 0].round().detach(), lazy.imag[0])]:
        ours, inputs = special.jv(v, z), [x.numpy(force=True) for x in (v, z)]
        assert_same(ours.detach(), cylinder.jv(*inputs))
        slope, = torch.autograd.grad(ours.real.sum(), z)
        np.testing.assert_allclose(slope.sum(), cylinder.jvp(*inputs).sum().conj(), 1e-11)
    with pytest.raises(RuntimeError, match="must match"):
        special.jv(torch.ones(2), torch.ones(3))


@pytest.mark.parametrize("name, dtype", [("log_kv", "d"), ("hankel1e", "d"), ("jv", "D"),
                                         ("ive", "D"), ("yve", "D")])
def test_against_differences(name, dtype):
    f, inputs = getattr(special, name), (tensor([[0.7], [2]], True), tensor(points(3, dtype), True))
    assert gradcheck(f, inputs, check_forward_ad=True, check_batched_forward_grad=True,
                     check_batched_grad=True)
    if dtype == "d":
        assert gradgradcheck(f, inputs, check_fwd_over_rev=True, check_batched_grad=True)


@pytest.mark.parametrize("outer", [func.jacfwd, func.jacrev])
@pytest.mark.parametrize("inner", [func.jacfwd, func.jacrev])
def test_every_way_to_a_hessian(outer, inner):
    def f(v, x):
        return special.log_kv(v * v, x * v) ** 2

    at = tensor(1.5), tensor(2.0)
    close(outer(inner(f, (0, 1)), (0, 1))(*at), torch.autograd.functional.hessian(f, at))


def test_vmap():
    v, z = points(3), points(12).reshape(4, 3)
    at = tensor(v), tensor(z)
    assert_same(func.vmap(special.kv, (0, None))(*at), cylinder.kv(v[:, None, None], z))
    assert_same(func.vmap(special.kv, (0, 1))(*at), cylinder.kv(v, z).T)
    slopes = func.vmap(func.vmap(func.grad(special.kv, 1)), (None, 0))(*at)
    close(slopes, tensor(cylinder.kvp(v, z)))


def test_a_constant_order_adds_no_nan():
    x = np.array([0.0, -2.0])
    close(func.vmap(func.hessian(special.jv, 1), (None, 0))(tensor(2.0), tensor(x)),
          tensor(cylinder.jvp(2, x, 2)))


def loss(v, x):
    return (special.log_kv(v, x) * special.airy(x)[1] + special.spherical_jn(2, x, True)).sum()


def test_compiled_in_one_graph():
    compiled = torch.compile(loss, fullgraph=True, dynamic=True, backend="aot_eager")
    for count in (5, 9):
        at = tensor(2.5, True), tensor(points(count), True)
        close(torch.autograd.grad(compiled(*at), at), torch.autograd.grad(loss(*at), at))
    for transformed, x in [(func.vmap(func.grad(special.kve, 1), (None, 0)), points(4)),
                           (func.hessian(special.kve, 1), 3.0)]:
        at = tensor(2.5), tensor(x)
        compiled = torch.compile(transformed, fullgraph=True, backend="aot_eager")
        close(compiled(*at), transformed(*at))


def test_compiled_by_inductor():
    """With no arithmetic around the operator, it needs no C++ compiler."""
    x = tensor(points(6).reshape(2, 3))
    close(torch.compile(lambda v, x: special.kv(v, x.T), fullgraph=True)(x[0, 0], x),
          special.kv(x[0, 0], x.T))


def test_the_operator():
    operator, words = torch.ops.cylinder.partials.default, [3, 0, 0, 0, 0, 0]
    v, x = tensor(2.5, True), tensor(points(3), True)
    torch.library.opcheck(operator, (v, x, words))
    with forward_ad.dual_level():
        out, = operator(v, forward_ad.make_dual(x, torch.ones_like(x)), words)
        close(forward_ad.unpack_dual(out).tangent, special.kvp(v, x))
    with pytest.raises(RuntimeError, match="do not fit"):
        operator(v.int(), x, words)


def third_by_backward():
    y = special.k0(x := tensor(1.0, True))
    for _ in range(3):
        y, = torch.autograd.grad(y + x ** 4, x, create_graph=True)


@pytest.mark.parametrize("call, error, message", [
    (third_by_backward, NotImplementedError, "only twice"),
    (lambda: func.jacfwd(func.jacfwd(func.jacfwd(special.k0)))(tensor(1.0)), NotImplementedError,
     "only twice"),
    (lambda: gradgradcheck(special.k0, tensor(1j, True)), NotImplementedError, "only once"),
    (lambda: special.kv(tensor(1j, True), 1).real.backward(), NotImplementedError, "complex order"),
    (lambda: special.kv_order_derivative(1j, 1), TypeError, "v must be real"),
    (lambda: special.j0(torch.ones(2, device="meta")), ValueError, "z is on meta")])
def test_refusals(call, error, message):
    with pytest.raises(error, match=message):
        call()
