"""cylinder.rounded, held against mpmath, and the package without MPFR."""

import doctest
import pickle
import shutil
import subprocess
import sys
from pathlib import Path

import dask.array
import mpmath
import numpy as np
import pytest
from common import FUNCTIONS, assert_same, needs_mpfr, points, reference

import cylinder

rounded = needs_mpfr("cylinder._rounded").rounded

MODES = {"nearest": "n", "up": "c", "down": "f", "zero": "d", "away": "u"}
REALS = [np.float32, np.float64, np.longdouble]


def exact(x):
    return mpmath.fdiv(*x.as_integer_ratio(), prec=200)


def assert_rounds(ours, true, mode):
    bits = np.finfo(ours.dtype).nmant + 1
    assert [exact(ours.real), exact(ours.imag)] == [
        mpmath.fadd(part, 0, prec=bits, rounding=MODES[mode]) for part in (true.real, true.imag)]


@pytest.mark.parametrize("real", REALS)
@pytest.mark.parametrize("kind", [*FUNCTIONS, "Ai", "Bi"])
def test_every_type_and_mode(kind, real):
    function = FUNCTIONS.get(kind) or (lambda v, z: getattr(mpmath, "airy" + kind.lower())(z))
    v = real(4) / real(3)
    for z in (points(3).astype(real) / 3, points(3, complex).astype(np.result_type(real, 1j)) / 3):
        with mpmath.workdps(60):
            true = [function(exact(v), mpmath.mpc(exact(w.real), exact(w.imag))) for w in z]
        for mode in MODES:
            ours = rounded(kind, v, z, mode)
            assert ours.real.dtype == z.real.dtype
            assert (ours.dtype.kind == "c") == (z.dtype.kind == "c" or kind[0] == "H")
            for each, right in zip(ours, true):
                assert_rounds(each, right if ours.dtype.kind == "c" else right.real, mode)


@pytest.mark.parametrize("forms", [{"spherical": True, "derivative": True}, {"ratio": True},
                                   {"scaled": True, "log": True}])
def test_forms(forms):
    assert_rounds(rounded("I", 1.25, 2 - 1j, "up", **forms), reference("I", 1.25, 2 - 1j, **forms),
                  "up")


def test_a_normalized_function():
    assert_rounds(rounded("I", 1.25, 3, "down", normalized=True), mpmath.hyp0f1(2.25, 2.25), "down")


@pytest.mark.parametrize("v, z, result", [
    (0, 1, "d"), (0.5, 1j, "D"), (0.1, np.float32(1), "f"), (1, np.ones(2, "f"), "f"),
    (np.float32(1), 1j, "F"), (np.float64(1), np.ones(2, "F"), "D"), (np.ones(2, "f"), 2, "f"),
    (np.arange(2), np.ones(2, "f"), "d"), (np.int8(1), np.int8(1), "d"), ([1, 2], True, "d"),
    (0, np.float16(1), "f"), (np.longdouble(1), [1j], "G"), (0, np.ones(2, ">f8"), "d")])
def test_the_type_of_the_result(v, z, result):
    assert rounded("J", v, z).dtype == np.dtype(result)


def test_broadcasting_strides_and_out():
    v, z = np.arange(3.0)[:, None], points(9000, complex)[::-2]
    whole = rounded("Y", v, z)
    for i, j in [(0, 0), (1, 4095), (1, 4096), (2, 4499)]:
        assert_same(whole[i, j], rounded("Y", v[i, 0], z[j]))
    assert_same(rounded("Y", v.T, z[:, None]), whole.T)
    assert rounded("Y", 1, z, out=z) is z
    assert_same(z, whole[1])
    assert rounded("Y", 1, np.empty((0, 2))).shape == (0, 2)
    with pytest.raises(TypeError):
        rounded("Y", 1, [1.0], out=np.empty(1, "f"))


def test_subnormal_numbers_and_the_ends_of_the_range():
    with np.errstate(over="ignore"):
        assert [rounded("I", 0, np.float32(100), mode) for mode in ("down", "up")] == [
            np.finfo("f").max, np.inf]
    assert [rounded("K", 0, 800.0, mode) for mode in ("nearest", "up")] == [0, 5e-324]
    assert rounded("K", 0, 735.0) == float(mpmath.nint(mpmath.ldexp(mpmath.besselk(0, 735), 1074))
                                           ) * 5e-324


@pytest.mark.parametrize("real", REALS)
def test_errors_go_to_numpys_error_state(real):
    for kind, x, word in [("K", 0, "divide"), ("I", 2e4, "overflow"), ("K", 2e4, "underflow"),
                          ("Y", -1, "invalid")]:
        with np.errstate(all="raise"), pytest.raises(FloatingPointError, match=f"{word}.*rounded"):
            rounded(kind, 0, np.array([1, x], real))
    with np.errstate(all="raise"):
        assert_same(rounded("I", 0, np.array([np.nan, np.inf, 0], real)),
                    np.array([np.nan, np.inf, 1], real))


def test_bad_arguments():
    for error, word, call in [(ValueError, "kind", lambda: rounded("j", 0, 1)),
                              (ValueError, "rounding", lambda: rounded("J", 0, 1, "floor")),
                              (TypeError, "^v must be real", lambda: rounded("J", 1j, 1)),
                              (TypeError, "^z must be", lambda: rounded("J", 0, "1")),
                              (TypeError, "scale", lambda: rounded("J", 0, 1, scale=True)),
                              (ValueError, "derivative", lambda: rounded("J", 0, 1, derivative=2)),
                              (ValueError, "log", lambda: rounded("Ai", 0, 1, log=True))]:
        with pytest.raises(error, match=word):
            call()


def test_other_arrays_stay_what_they_are_and_can_be_sent():
    x = points(10, np.float32)
    lazy = rounded("H1", 2, dask.array.from_array(x, 4), "up")
    assert_same(pickle.loads(pickle.dumps(lazy)).compute(), rounded("H1", 2, x, "up"))
    assert rounded("J", 0, np.ma.masked_less(x, 5)).mask.tolist() == (x < 5).tolist()
    assert pickle.loads(pickle.dumps(cylinder.rounded)) is rounded


def test_the_docstrings_example():
    result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(
        rounded.__doc__, {"rounded": rounded}, "rounded", None, None))
    assert (result.attempted, result.failed) == (1, 0)


def test_the_package_holds_the_kernels_once():
    symbols = subprocess.check_output(["nm", cylinder._oracle.__file__], text=True)
    assert "cyl_round_array" in symbols and "cyl_isa" not in symbols


def error_of(statement, folder, prelude="pass"):
    script = f"""if True:
        import sys
        {prelude}
        from cylinder import *
        assert j0(0) == 1 and "cylinder._oracle" not in sys.modules
        import cylinder
        try:
            {statement}
        except ImportError as error:
            print(error)"""
    return subprocess.check_output([sys.executable, "-c", script], cwd=folder, text=True)


def test_what_is_missing_is_named(tmp_path):
    assert "python3-mpmath" in error_of("import cylinder.mp", tmp_path,
                                        "sys.modules['mpmath'] = None")
    assert error_of("cylinder.rounded('J', 0, 1)", tmp_path, "sys.modules['mpmath'] = None") == ""
    shutil.copytree(Path(cylinder.__file__).parent, tmp_path / "cylinder")
    extension = tmp_path / "cylinder" / Path(cylinder._oracle.__file__).name
    extension.write_bytes(extension.read_bytes().replace(b"libmpfr.so", b"libnone.so"))
    assert "libmpfr6" in error_of("import cylinder.mp", tmp_path)
    extension.unlink()
    for statement in ("import cylinder.mp", "from cylinder import rounded", "cylinder.testing"):
        assert "libmpfr-dev" in error_of(statement, tmp_path)
