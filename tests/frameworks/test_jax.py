"""cylinder.jax under JAX's transformations. test_derivatives.py judges the derivatives' values."""

import pickle
import re
import subprocess

import jax
import jax.numpy as jnp
import numpy as np
import pytest
from common import TOP, assert_same, points
from jax.test_util import check_grads

import cylinder
import cylinder.jax as special


def close(ours, theirs, tolerance=1e-13):
    jax.tree.map(lambda a, b: np.testing.assert_allclose(a, b, tolerance, equal_nan=False),
                 ours, theirs)


@pytest.mark.parametrize("v, z, dtype", [
    (2.5, points(5, "f"), "f"), (np.float64(2.5), points(5, "f"), "d"), (2, 3, "d"),
    (np.arange(5), points(5, "F"), "F"), (1j, points(5, "f"), "F"), (True, [1.0, 2.0], "d"),
    (points(5, "D"), np.arange(5) + 1, "D"), (2, points(5, "e"), "f")])
def test_types(v, z, dtype):
    order = np.asarray(v, dtype if np.iscomplexobj(v) else dtype.lower())
    assert_same(special.kv(v, z), cylinder.kv(order, np.asarray(z, dtype)))


def test_the_default_precision():
    with jax.enable_x64(False):
        slope = jax.grad(special.iv_ratio, 1)(2.5, 1e8)
    assert slope.dtype == np.float32
    close(slope, 3e-16, 1e-6)


def test_shapes():
    cube = points(2 * 3 * 700).reshape(2, 3, 700)
    for v, z in [(cube[:, :1, :1], cube[0]), (cube.T, cube[:, 0, 0]), (cube[:, :0], cube[0, :1])]:
        assert_same(jax.jit(lambda v, z: special.jv(v.T.T, z))(v, z), cylinder.jv(v, z))
        in_v, in_z = jax.grad(lambda v, z: special.jv(v, z).sum(), (0, 1))(v, z)
        assert (in_v.shape, in_z.shape) == (v.shape, z.shape)
        close(in_z.sum(), cylinder.jvp(v, z).sum(), 1e-11)
    with pytest.raises(ValueError, match="broadcast"):
        special.jv(np.ones(2), np.ones(3))


def test_vmap():
    v, z = points(3), points(12).reshape(4, 3)
    assert_same(jax.vmap(special.kv, (0, None))(v, z), cylinder.kv(v[:, None, None], z))
    assert_same(jax.vmap(special.kv, (0, 1))(v, z), cylinder.kv(v, z).T)
    slopes = jax.vmap(jax.vmap(jax.grad(special.kv, 1), (0, 0)), (None, 0))(v, z)
    close(slopes, cylinder.kvp(v, z))


def test_second_derivatives_through_scan():
    def scanned(v, x):
        return jax.lax.scan(lambda x, k: (special.log_iv(v + k, x) + 9, None), x, jnp.ones(3))[0]

    def unrolled(v, x):
        for _ in range(3):
            x = special.log_iv(v + 1, x) + 9
        return x

    expected = jax.jit(jax.hessian(unrolled, (0, 1)))(1.5, 2.0)
    for outer, inner in [(jax.jacfwd, jax.jacrev), (jax.jacrev, jax.jacrev)]:
        close(jax.jit(outer(inner(scanned, (0, 1)), (0, 1)))(1.5, 2.0), expected)


def test_shard_map_sums_over_the_devices():
    mesh = jax.sharding.Mesh(jax.devices("cpu"), ("all",))
    specs = jax.P("all"), jax.P()
    sharded = jax.shard_map(special.kv, mesh=mesh, in_specs=specs, out_specs=specs[0])
    assert mesh.size == 2
    close(jax.jit(jax.grad(lambda z: sharded(points(4), z).sum()))(1.5),
          cylinder.kvp(points(4), 1.5).sum())


def test_debugging_modes():
    with jax.disable_jit():
        close(jax.grad(special.k0)(1.0), -cylinder.k1(1.0))
    with jax.debug_nans(True), pytest.raises(FloatingPointError):
        special.k0(-1.0)


@pytest.mark.parametrize("name, z, order", [
    ("log_kv", points(3), 2), ("hankel1e", points(3), 2), ("jv", points(3, "D"), 1),
    ("ive", points(3, "D"), 1)])
def test_against_differences(name, z, order):
    check_grads(jax.jit(getattr(special, name)), (np.array([[0.7], [2.0]]), z), order, eps=1e-6)


def test_a_constant_order_adds_no_nan():
    x = np.array([0.0, -2.0])
    close(jax.vmap(jax.hessian(jax.jit(special.jv), 1), (None, 0))(2.0, x), cylinder.jvp(2, x, 2))


@pytest.mark.parametrize("call, error, message", [
    (lambda: jax.grad(jax.grad(jax.grad(special.k0)))(1.0), NotImplementedError, "only twice"),
    (lambda: jax.jacfwd(jax.hessian(special.kv), 1)(1.0, 1.0), NotImplementedError, "only twice"),
    (lambda: jax.hessian(special.k0, holomorphic=True)(1j), NotImplementedError, "only once"),
    (lambda: jax.grad(special.kv, holomorphic=True)(1j, 1), NotImplementedError, "complex order"),
    (lambda: special.kv_order_derivative(1j, 1), TypeError, "v must be real"),
    (lambda: special.kv_normalized(1j, 1), TypeError, "v must be real"),
    (lambda: jax.export.export(jax.jit(special.k0), platforms=["cuda"])(1.0), NotImplementedError,
     "cylinder_partials.* platform cuda"),
    (lambda: special.ber(1j), TypeError, "x must be real"),
    (lambda: special.jvp(1, 1, -1), ValueError, "n must be")])
def test_refusals(call, error, message):
    with pytest.raises(error, match=message):
        call()


def test_the_handler_refuses_other_operands():
    call = jax.ffi.ffi_call("cylinder_cpu_partials", jax.ShapeDtypeStruct((3,), float))
    for x in (np.ones(2), np.ones(3, int)):
        with pytest.raises(Exception, match="do not fit"):
            call(x, x, words=np.zeros(6, np.int64)).block_until_ready()


def test_the_manual(capsys):
    page = (TOP / "docs/frameworks.md").read_text()
    (program, output), = re.findall(r"```python\n([^`]*)```\n\n```text\n([^`]*)```", page)
    exec(program, {})
    assert capsys.readouterr().out == output


def test_pickling():
    assert pickle.loads(pickle.dumps(special.jv)) is special.jv


def test_our_declarations_agree_with_xla():
    structures = {
        "xla_version Api_Version": "major_version minor_version",
        "xla_metadata Metadata": "api_version traits",
        "xla_extension Metadata_Extension": "type=extension_base.type metadata",
        "xla_error_request Error_Create_Args": "message errc",
        "xla_api Api": "api_version create_error=XLA_FFI_Error_Create",
        "xla_buffer Buffer": "dtype data rank dims",
        "xla_buffers Args": "size buffers=args", "xla_buffers Rets": "size buffers=rets",
        "xla_array Array": "dtype size data", "xla_attributes Attrs": "size types attrs",
        "xla_call CallFrame": "extension_start api args rets attrs"}
    claims = ["XLA_MAJOR == XLA_FFI_API_MAJOR", "XLA_METADATA == +XLA_FFI_Extension_Metadata",
              "XLA_INVALID_ARGUMENT == +XLA_FFI_Error_Code_INVALID_ARGUMENT",
              "XLA_ARRAY_ATTRIBUTE == +XLA_FFI_AttrType_ARRAY",
              *(f"XLA_{t} == +XLA_FFI_DataType_{t}" for t in "S64 F32 F64 C64 C128".split())]
    for names, fields in structures.items():
        ours, theirs = names.split()
        for field in (field.split("=") for field in fields.split()):
            claims += [f"{of}({ours}, {field[0]}) == {of}(XLA_FFI_{theirs}, {field[-1]})"
                       for of in ("offsetof", "SIZE")]
    program = ['#include "xla.h"', "#include <xla/ffi/api/c_api.h>",
               "#define SIZE(type, field) sizeof(((type *)0)->field)",
               *(f'static_assert({claim}, "{claim}");' for claim in claims)]
    subprocess.run(["c++", "-fsyntax-only", "-fpermissive", "-w", "-xc++", "-", "-I",
                    TOP / "src/python/core", "-isystem", jax.ffi.include_dir()],
                   input="\n".join(program), text=True, check=True)
