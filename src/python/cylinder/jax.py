"""The ufuncs, derivatives and spherical functions of cylinder, for JAX on the CPU.

They work under jit, vmap and scan. At real points they are twice differentiable in the order and
the argument, forward and reverse, and at complex points once. Past that they raise
NotImplementedError.
"""

import functools
from collections.abc import Sequence
from typing import TYPE_CHECKING, Any

import jax
import jax.numpy as jnp
import numpy as np
from jax.extend.core import Primitive
from jax.interpreters import ad, batching, mlir, xla

from . import _core
from . import _differentiable as _shared
from ._differentiable import IN_ORDER, IN_X, IN_Y, VALUE, Function, Partial, Request

_TARGET = "cylinder_cpu_partials"
jax.ffi.register_ffi_target(_TARGET, _core.xla_handler(), platform="cpu")


# A custom_jvp would do, but for scan, which drops its rule after one derivative.
_primitive = Primitive("cylinder_partials")
_primitive.multiple_results = True


def _partials(request: Request, *operands: Any) -> Any:
    """v and z get one rank, so that vmap's axis comes first in both. The handler broadcasts."""
    rank = max(x.ndim for x in operands)
    return _primitive.bind(*(jax.lax.broadcast_to_rank(x, rank) for x in operands), request=request)


def _result_types(v: Any, z: Any, *, request: Request) -> Any:
    """Those of a sum, which has the right shape and, under shard_map, varies as the operands do."""
    is_complex = _shared.is_always_complex(request.function)
    dtype = np.promote_types(z.dtype, np.complex64) if is_complex else z.dtype
    total = jax.make_jaxpr(lambda v, z: v.astype(dtype) + z.astype(dtype))(v, z)
    return total.out_avals * len(request.partials)


def _lower(context: Any, v: Any, z: Any, *, request: Request) -> Any:
    return jax.ffi.ffi_lowering(_TARGET)(context, v, z, words=np.array(request.words(), np.int64))


def _batch(operands: Any, axes: Any, *, request: Request) -> Any:
    results = _partials(request, *(x[None] if axis is None else jnp.moveaxis(x, axis, 0)
                                   for x, axis in zip(operands, axes)))
    return results, [0] * len(results)


def _jvp(primals: Any, tangents: Any, *, request: Request) -> Any:
    """An argument that does not vary adds no term, where its own derivative may well be NaN."""
    (v, z), (dv, dz) = primals, tangents
    complex_z = jnp.iscomplexobj(z)
    along = _shared.directions(request.function, not isinstance(dv, ad.Zero),
                               not isinstance(dz, ad.Zero), complex_v=jnp.iscomplexobj(v),
                               complex_z=complex_z)
    following = _shared.differentiate(*request, along, complex_z=complex_z)
    slopes = dict(zip(following.partials, _partials(following, v, z)))
    changes = {IN_ORDER: dv, IN_X: dz}
    if IN_Y in along:
        changes.update({IN_X: dz.real, IN_Y: dz.imag})

    def term(partial: Partial, direction: Partial) -> Any:
        slope = slopes[_shared.step(partial, direction)]
        return slope * changes[direction].astype(slope.dtype)

    return _partials(request, v, z), [functools.reduce(jnp.add, (term(partial, d) for d in along))
                                      for partial in request.partials]


_primitive.def_impl(functools.partial(xla.apply_primitive, _primitive))
_primitive.def_abstract_eval(_result_types)
mlir.register_lowering(_primitive, _lower, platform="cpu")
batching.primitive_batchers[_primitive] = _batch
ad.primitive_jvps[_primitive] = _jvp


@functools.partial(jax.jit, static_argnums=0, inline=True)
def _values(functions: tuple[Function, ...], v: Any, z: Any) -> tuple[Any, ...]:
    with jax.numpy_dtype_promotion("standard"):
        common = jnp.promote_types(jnp.result_type(v, z, float), np.float32)
    _shared.check_real(functions, jnp.iscomplexobj(v), jnp.iscomplexobj(z))
    jnp.broadcast_shapes(v.shape, z.shape)  # for its error, which is clearer than a sum's
    v, z = v.astype(common if jnp.iscomplexobj(v) else np.finfo(common).dtype), z.astype(common)
    return tuple(_partials(Request(function, (VALUE,)), v, z)[0] for function in functions)


def _evaluate(functions: Sequence[Function], v: Any, z: Any) -> Any:
    return _values(tuple(functions), jnp.asarray(v), jnp.asarray(z))


_functions = _shared.namespace(__name__, _evaluate)
globals().update(_functions)
__all__ = list(_functions)

if TYPE_CHECKING:
    def __getattr__(name: str) -> _shared.Wrapper: ...
