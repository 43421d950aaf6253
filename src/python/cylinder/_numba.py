"""Teaches Numba the ufuncs. Numba finds `register` among the package's entry points.

Compiled code calls one C function, by name, and tells it in constants what to compute. So it holds
no address, and can be cached. Whole arrays go to that function too, and run on vector registers.
"""

import functools
from collections.abc import Callable
from typing import Any, Optional

import numpy as np
from llvmlite import binding, ir
from numba import types
from numba.core import cgutils
from numba.core.errors import TypingError
from numba.core.registry import cpu_target
from numba.extending import intrinsic, overload, typeof_impl
from numba.np.numpy_support import as_dtype, from_dtype

from . import _core, _functions
from ._arguments import KINDS
from ._forms import FORMULAS, form

Code = Callable[..., Any]

# Users' caches name it, so another layout of its arguments would need another name.
SYMBOL = "cylinder_python_evaluate"
WORD, ADDRESS = ir.IntType(64), ir.IntType(8).as_pointer()
# The struct `array` of core/broadcast.h, and the types that it may have.
ARRAY = ir.LiteralStructType([ADDRESS, WORD, WORD, ADDRESS, ADDRESS])
READABLE = (types.float32, types.float64, types.complex64, types.complex128)


def element_of(operand: Any) -> Any:
    return operand.dtype if isinstance(operand, types.Array) else types.unliteral(operand)


def store_words(builder: Any, numbers: list[Any]) -> Any:
    words = cgutils.pack_array(builder, [builder.sext(number, WORD) for number in numbers], WORD)
    return builder.bitcast(cgutils.alloca_once_value(builder, words), ADDRESS)


def describe(context: Any, builder: Any, operand: Any, value: Any) -> Any:
    """An ARRAY, for an array or for the address of a scalar."""
    data, shape, strides = value, [], []
    if isinstance(operand, types.Array):
        array = context.make_array(operand)(context, builder, value)
        data = array.data
        shape, strides = (cgutils.unpack_tuple(builder, x) for x in (array.shape, array.strides))
    return cgutils.make_anonymous_struct(builder, [
        builder.bitcast(data, ADDRESS), WORD(as_dtype(element_of(operand)).num), WORD(len(shape)),
        store_words(builder, shape), store_words(builder, strides)], ARRAY)


@intrinsic
def evaluate(_: Any, function: Any, v: Any, z: Any, out: Any) -> Any:
    """Fills `out` and returns it, or for a scalar returns one of its type."""
    def generate(context: Any, builder: Any, signature: Any, values: Any) -> Any:
        operands = signature.args[1:]
        places = [value if isinstance(operand, types.Array)
                  else cgutils.alloca_once_value(builder, value)
                  for operand, value in zip(operands, values[1:])]
        arrays = cgutils.pack_array(builder, [describe(context, builder, operand, place)
                                              for operand, place in zip(operands, places)])
        callee = cgutils.get_or_insert_function(
            builder.module, ir.FunctionType(ir.VoidType(), [ADDRESS, ADDRESS]), SYMBOL)
        builder.call(callee, [store_words(builder, cgutils.unpack_tuple(builder, values[0])),
                              builder.bitcast(cgutils.alloca_once_value(builder, arrays), ADDRESS)])
        if not isinstance(out, types.Array):
            return builder.load(places[-1])
        context.nrt.incref(builder, out, places[-1])
        return places[-1]

    return out(function, v, z, out), generate


def compiled(choose: Code) -> Code:
    """A function for compiled code only, whose body `choose` picks from its arguments' types."""
    def stub() -> None:
        """Stands for it."""

    stub.__name__ = stub.__qualname__ = choose.__name__
    overload(stub, strict=False)(choose)
    return stub


@compiled
def readable(x: Any) -> Code:
    """The same numbers in a type that C reads, and as a scalar if they have no axes."""
    if not isinstance(x, types.Array):
        return (lambda x: x) if x in READABLE else (lambda x: np.float64(x))
    if x.ndim == 0:
        return lambda x: readable(x[()])
    if x.dtype not in READABLE:
        return lambda x: x.astype(np.float64)
    return (lambda x: x) if x.aligned else (lambda x: x.copy())


@compiled
def apply(function: Any, v: Any, z: Any, dtype: Any) -> Code:
    """One output of a ufunc."""
    if isinstance(v, types.Array) and isinstance(z, types.Array):
        return lambda function, v, z, dtype: evaluate(
            function, v, z, np.empty(np.broadcast_shapes(v.shape, z.shape), dtype))
    if isinstance(v, types.Array):
        return lambda function, v, z, dtype: evaluate(function, v, z, np.empty(v.shape, dtype))
    if isinstance(z, types.Array):
        return lambda function, v, z, dtype: evaluate(function, v, z, np.empty(z.shape, dtype))
    return lambda function, v, z, dtype: evaluate(function, v, z, dtype(0))


@compiled
def apply_each(functions: Any, v: Any, z: Any, dtype: Any) -> Code:
    if len(functions) == 1:
        return lambda functions, v, z, dtype: (apply(functions[0], v, z, dtype),)
    return lambda functions, v, z, dtype: (
        (apply(functions[0], v, z, dtype),) + apply_each(functions[1:], v, z, dtype))


@compiled
def deliver(results: Any, out: Any) -> Code:
    """What a ufunc returns."""
    def copy(results: Any, out: Any) -> Any:
        out[...] = results[0]
        return out

    if out != types.none:
        return copy
    return (lambda results, out: results) if len(results) > 1 else (lambda results, out: results[0])


def result_type(ufunc: np.ufunc, name: str, *operands: Any) -> Any:
    """That of the first loop that fits, as in NumPy."""
    elements = [element_of(operand) for operand in operands]
    if all(isinstance(element, (types.Number, types.Boolean)) for element in elements):
        for loop in ufunc.types:
            if all(map(np.can_cast, map(as_dtype, elements), loop[:ufunc.nin])):
                return from_dtype(np.dtype(loop[-1]))
    raise TypingError(f"{name} does not take {' and '.join(map(str, operands))}")


def check_out(ufunc: np.ufunc, out: Any, dtype: Any) -> None:
    if out is None or out == types.none or isinstance(out, types.Omitted):
        return
    if ufunc.nout > 1:
        raise TypingError(f"{ufunc.__name__} takes no out in compiled code")
    if not (isinstance(out, types.Array) and out.mutable
            and np.can_cast(as_dtype(dtype), as_dtype(out.dtype), "same_kind")):
        raise TypingError(f"out must be an array that can take {dtype}, not {out}")


def named(name: str, body: Code) -> Code:
    """Numba tells closures of one name apart by a count, which differs between the processes that
    share a cache. Under one name, a cached caller of jv could be linked to kv."""
    body.__name__ = body.__qualname__ = name
    return body


@functools.cache
def type_of(ufunc: np.ufunc) -> Any:
    """That of a plain function: Numba would take a ufunc through an array one point at a time."""
    functions, order = FORMULAS[ufunc]
    name = ufunc.__name__

    def with_order(v: Any, z: Any, out: Any = None) -> Code:
        dtype = result_type(ufunc, name, v, z)
        check_out(ufunc, out, dtype)
        return named(name, lambda v, z, out=None: deliver(
            apply_each(functions, readable(v), readable(z), dtype), out))

    def of_argument(z: Any, out: Any = None) -> Code:
        dtype = result_type(ufunc, name, z)
        check_out(ufunc, out, dtype)
        return named(name, lambda z, out=None: deliver(
            apply_each(functions, readable(order), readable(z), dtype), out))

    stub = compiled(named(name, with_order) if ufunc.nin == 2 else named(name, of_argument))
    cpu_target.typing_context.refresh()
    return cpu_target.typing_context.resolve_value_type(stub)


def register_derivative(name: str, letter: str) -> None:
    kind, flag, most = KINDS[letter], _core.DERIVATIVE, _core.HIGHEST_DERIVATIVE
    refusal = f"n must be a non-negative integer up to {most}"

    @overload(getattr(_functions, name), strict=False)
    def choose(v: Any, z: Any, n: Any = 1) -> Code:
        if not isinstance(n, (int, types.Integer, types.Omitted)):
            raise TypingError(f"{refusal}, not {n}")
        dtype = result_type(form(letter, flag), name, v, z)

        def body(v: Any, z: Any, n: int = 1) -> Any:
            count = np.int64(n)
            if not 0 <= count <= most:
                raise ValueError(refusal)
            function = (kind, flag, count - 1) if count else (kind, 0, count)
            return apply(function, readable(v), readable(z), dtype)

        return named(name, body)


def register_spherical(name: str, letter: str) -> None:
    kind, spherical, flag = KINDS[letter], _core.SPHERICAL, _core.DERIVATIVE

    @overload(getattr(_functions, name), strict=False)
    def choose(n: Any, z: Any, derivative: Any = False) -> Code:
        dtype = result_type(form(letter, spherical), name, n, z)

        def body(n: Any, z: Any, derivative: bool = False) -> Any:
            if derivative != 0 and derivative != 1:
                raise ValueError("derivative must be True or False")
            function = (kind, spherical | flag if derivative else spherical, 0)
            return apply(function, readable(n), readable(z), dtype)

        return named(name, body)


def register() -> None:
    binding.add_symbol(SYMBOL, _core.address_of_evaluate())
    otherwise = typeof_impl.dispatch(np.ufunc)

    @typeof_impl.register(np.ufunc)
    def type_of_any(ufunc: np.ufunc, context: Any) -> Optional[Any]:
        return type_of(ufunc) if ufunc in FORMULAS else otherwise(ufunc, context)

    for name, letter in _functions.DERIVATIVES.items():
        register_derivative(name, letter)
    for name, letter in _functions.SPHERICAL.items():
        register_spherical(name, letter)
