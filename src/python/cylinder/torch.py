"""The ufuncs, derivatives and spherical functions of cylinder, for PyTorch on the CPU.

They work under torch.compile and torch.func. At real points they are twice differentiable in the
order and the argument, forward and reverse, and at complex points once. Past that they raise
NotImplementedError.
"""

import functools
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import numpy as np
import torch
from torch.autograd import forward_ad

from . import _core
from . import _differentiable as _shared
from ._differentiable import IN_ORDER, IN_X, IN_Y, VALUE, Function, Partial

_library = torch.library.Library("cylinder", "DEF")
_library.define("partials(Tensor v, Tensor z, int[] words) -> Tensor[]",
                tags=(torch.Tag.pt2_compliant_tag,))
_operator = torch.ops.cylinder.partials.default


def _allocate(v: Any, z: Any, words: Sequence[int]) -> list[Any]:
    function, partials = _shared.request_of(words)
    is_complex = _shared.is_always_complex(function)
    dtype = torch.promote_types(z.dtype, torch.complex64) if is_complex else z.dtype
    shape = torch.broadcast_tensors(v, z)[0].shape
    return [z.new_empty(shape, dtype=dtype) for _ in partials]


def _compute(v: Any, z: Any, words: Sequence[int]) -> list[Any]:
    results = _allocate(v, z, words)
    _core.fill_partials(np.array(words, np.int64),
                        tuple(x.numpy(force=True) for x in (v, z, *results)))
    return results


def _differentiate(words: Sequence[int], used: Sequence[bool], v: Any, z: Any, in_v: bool,
                   in_z: bool) -> dict[Partial, list[Any]]:
    """For each direction, the derivatives of those results that are used."""
    function, partials = _shared.request_of(words)
    chosen = [partial for partial, is_used in zip(partials, used) if is_used]
    along = _shared.directions(function, in_v, in_z, complex_v=v.is_complex(),
                               complex_z=z.is_complex())
    if not chosen or not along:
        return {}
    following = _shared.differentiate(function, chosen, along, complex_z=z.is_complex())
    slopes = dict(zip(following.partials, _Partials.apply(v, z, tuple(following.words()))))
    return {d: [slopes[_shared.step(partial, d)] for partial in chosen] for d in along}


def _dot(left: Sequence[Any], right: Sequence[Any]) -> Any:
    return functools.reduce(torch.add, map(torch.mul, left, right))


class _Partials(torch.autograd.Function):
    """The operator's derivatives. An argument that does not vary adds no term to them, where its
    own derivative may well be NaN."""

    @staticmethod
    def forward(v: Any, z: Any, words: Sequence[int]) -> tuple[Any, ...]:
        with torch._C._AutoDispatchBelowAutograd():
            return tuple(_operator(v, z, words))

    @staticmethod
    def setup_context(ctx: Any, inputs: Any, output: Any) -> None:
        v, z, ctx.words = inputs
        ctx.count = len(output)
        ctx.save_for_backward(v, z)
        ctx.save_for_forward(v, z)
        ctx.set_materialize_grads(False)

    @staticmethod
    def backward(ctx: Any, *grads: Any) -> tuple[Any, ...]:
        """PyTorch's gradient is the sum of grad conj(slope), and for a real input its real part."""
        v, z = ctx.saved_tensors
        slopes = _differentiate(ctx.words, [grad is not None for grad in grads], v, z,
                                *ctx.needs_input_grad[:2])
        given = [grad for grad in grads if grad is not None]
        sums = {d: _dot(given, [slope.conj() for slope in own]) for d, own in slopes.items()}
        if IN_Y in sums:
            sums[IN_X] = torch.complex(sums[IN_X].real, sums[IN_Y].real)

        def gradient(x: Any, total: Any) -> Any:
            if total is None:
                return None
            return (total if x.is_complex() else torch.real(total)).sum_to_size(x.shape)

        return gradient(v, sums.get(IN_ORDER)), gradient(z, sums.get(IN_X)), None

    @staticmethod
    def jvp(ctx: Any, dv: Any, dz: Any, _: None) -> tuple[Any, ...]:
        """PyTorch turns forward mode off here, which would make a jvp of this jvp silently zero."""
        with forward_ad._set_fwd_grad_enabled(True):
            v, z = (forward_ad.unpack_dual(x, level=0).primal for x in ctx.saved_tensors)
            slopes = _differentiate(ctx.words, [True] * ctx.count, v, z, dv is not None,
                                    dz is not None)
            changes = {IN_ORDER: dv, IN_X: dz}
            if IN_Y in slopes:
                changes.update({IN_X: dz.real, IN_Y: dz.imag})
            return tuple(_dot(own, [changes[d] for d in slopes]) for own in zip(*slopes.values()))

    @staticmethod
    def vmap(_: Any, axes: Any, v: Any, z: Any, words: Sequence[int]) -> Any:
        inputs = [x[None] if axis is None else x.movedim(axis, 0) for x, axis in zip((v, z), axes)]
        rank = max(x.dim() for x in inputs)
        results = _Partials.apply(*(x[(slice(None),) + (None,) * (rank - x.dim())] for x in inputs),
                                  words)
        return results, (0,) * len(results)


_library.impl("partials", _compute, "CPU")
_library.impl("partials", lambda v, z, words: list(_Partials.apply(v, z, tuple(words))), "Autograd")
torch.library.register_fake(_operator, _allocate, lib=_library)


@torch.compiler.allow_in_graph
def _value(v: Any, z: Any, complex_v: bool, *function: int) -> Any:
    """Dynamo refuses a Function that has a jvp, so this is left to the compiler's later stages."""
    common = torch.result_type(v, z)
    is_inexact = common.is_floating_point or common.is_complex
    common = torch.promote_types(common if is_inexact else torch.get_default_dtype(), torch.float32)

    def convert(x: Any, dtype: Any) -> Any:
        return x.to(dtype) if torch.is_tensor(x) else torch.full((), x, dtype=dtype, device="cpu")

    return _Partials.apply(convert(v, common if complex_v else common.to_real()),
                           convert(z, common), (*function, *VALUE))[0]


def _operand(name: str, x: Any) -> Any:
    """A tensor, or a Python number, which has no say in the precision."""
    if isinstance(x, (int, float, complex)):
        return x
    x = x if torch.is_tensor(x) else torch.as_tensor(x)
    if x.device.type != "cpu":
        raise ValueError(f"cylinder runs on the CPU, and {name} is on {x.device}: use {name}.cpu()")
    return x


def _evaluate(functions: Sequence[Function], v: Any, z: Any) -> tuple[Any, ...]:
    v, z = _operand("v", v), _operand("z", z)
    complex_v, complex_z = (x.is_complex() if torch.is_tensor(x) else isinstance(x, complex)
                            for x in (v, z))
    _shared.check_real(functions, complex_v, complex_z)
    return tuple(_value(v, z, complex_v, *function) for function in functions)


_functions = _shared.namespace(__name__, _evaluate)
globals().update(_functions)
__all__ = list(_functions)

if TYPE_CHECKING:
    def __getattr__(name: str) -> _shared.Wrapper: ...
