"""NumPy's error state, and exceptions."""

import numpy as np
import pytest
from common import NAMES, assert_close, points
from numpy import inf, nan

import cylinder
from cylinder import Plan, sequence, sequence_and_derivative, zeros


def reported(call, *arguments):
    errors = set()
    with np.errstate(all="call", call=lambda error, flags: errors.add(error.split()[0])):
        return call(*arguments), errors


# A kind, an order, an argument, the value, and NumPy's word for the error.
CASES = [
    ("K", 1, 0.0, inf, "divide"),
    ("Y", 0, 0.0, -inf, "divide"),
    ("H1", 0, 0j, complex(1, -inf), "divide"),
    ("I", 0, 800.0, inf, "overflow"),
    ("K", 0, 800.0, 0, "underflow"),
    ("J", 0.5, -1.0, nan, "invalid"),
    ("J", 0.5, -1e-300, nan, "invalid"),
    ("Y", 2, -1e-100, nan, "invalid"),
    ("Y", 2, -1e-300, -inf, "overflow"),
    ("K", 3, -1e-300, -inf, "overflow"),
    ("K", 0, -800.0, nan, "invalid"),
    ("J", 2.5, -1e-300, nan, "invalid"),
    ("J", 0, complex(inf, inf), nan, "invalid"),
    ("J", 2, -0.0, 0, None),
    ("J", 0, nan, nan, None),
    ("J", 0, complex(1, nan), nan, None),
    ("J", 0, inf, 0, None),
    ("I", 0, inf, inf, None),
]


@pytest.mark.parametrize("kind, v, z, value, error", CASES)
@pytest.mark.parametrize("length, place", [(1, 0), (100, 50), (9000, 0), (9000, 8999)])
def test_statuses_reach_the_error_state(kind, v, z, value, error, length, place):
    array = points(length, type(z))
    array[place] = z
    calls = [lambda: getattr(cylinder, NAMES[kind])(v, array),
             lambda: getattr(cylinder, NAMES[kind])(np.full(length, v), array),
             lambda: sequence(kind, v, array, 1)[:, 0]]
    if isinstance(z, float) and length == 100:
        calls.append(lambda: Plan(kind, v, 1)(array))
    for call in calls:
        result, errors = reported(call)
        assert errors == {error} - {None}
        assert result[place] == value or np.isnan(value) and np.isnan(result[place])
        assert np.isfinite(np.delete(result, place)).all()


def test_every_error_of_an_array_is_reported():
    x = np.array([nan, 0, 1e-200, 800, -1, 1])
    every = {"divide", "overflow", "underflow", "invalid"}
    assert reported(cylinder.kv, 2, x)[1] == every
    assert reported(cylinder.kvp, 2, x, 2)[1] == every
    assert reported(Plan("K", 2, 1), x)[1] == every
    assert reported(sequence, "K", 2, x, 3)[1] == every
    assert reported(lambda: cylinder.kv(2, x, out=x))[1] == every


def test_nan_excuses_only_its_own_point():
    assert reported(cylinder.jv, [nan, 1], 1)[1] == set()
    assert reported(cylinder.jv, [nan, 0.5], -1)[1] == {"invalid"}
    assert reported(sequence, "J", nan, 1, 2)[1] == set()
    x = np.array([-1.0])
    assert reported(lambda: cylinder.y0(x, out=x))[1] == {"invalid"}


def test_the_limit_of_the_order():
    assert np.isfinite(cylinder.jv(2.0 ** 40, 2.0 ** 40))
    value, errors = reported(cylinder.jv, 2.0 ** 41, 2.0 ** 41)
    assert np.isnan(value) and errors == {"invalid"}


def test_single_precision_has_its_own_range():
    x = np.array([200], np.float32)
    assert reported(cylinder.i0, x) == (inf, {"overflow"})
    assert reported(cylinder.k0, x) == (0, {"underflow"})


def test_a_vanishing_term_of_a_derivative_is_no_underflow():
    value, errors = reported(cylinder.jvp, 2, 1e-200, 2)
    assert_close(value, 0.25)
    assert errors == set()


def test_warnings_and_exceptions_name_the_function():
    with pytest.warns(RuntimeWarning, match="divide by zero encountered in k0"):
        cylinder.k0(0)
    with np.errstate(over="raise"), pytest.raises(FloatingPointError, match="in sequence"):
        sequence("Y", 0, 1, 200)


@pytest.mark.parametrize("name", [name for name in cylinder.__all__
                                  if isinstance(getattr(cylinder, name), np.ufunc)])
def test_ordinary_input_raises_nothing(name):
    function = getattr(cylinder, name)
    v = np.round(4 * points(2000, seed=2)) / 4
    tame = [points(2000, complex)] + ([] if name in ("log_jv", "log_yv") else [points(2000)])
    with np.errstate(all="raise"):
        for z in tame[1:] if name in cylinder._kelvin.__all__ else tame:
            assert np.isfinite(function(*(v, z)[-function.nin:])).all()


@pytest.mark.parametrize("error, name, call", [
    (TypeError, "v", lambda: cylinder.jv("1", 2)),
    (TypeError, "z", lambda: cylinder.jv(1, None)),
    (TypeError, "v", lambda: cylinder.jv_order_derivative(1j, 2)),
    (ValueError, "order_derivative", lambda: cylinder.ufunc("Bi", order_derivative=True)),
    (TypeError, "z", lambda: sequence("J", 0, np.ones(2, np.longdouble), 2)),
    (TypeError, "z", lambda: cylinder.j0(np.timedelta64(1, "s"))),
    (TypeError, "z", lambda: cylinder.airy(["x"])),
    (TypeError, "n", lambda: cylinder.kn("x", 1)),
    (TypeError, "n", lambda: cylinder.spherical_jn(None, 1)),
    (TypeError, "derivative", lambda: cylinder.spherical_jn(1, 1, "no")),
    (TypeError, "v", lambda: cylinder.jvp("x", 1)),
    (TypeError, "n", lambda: cylinder.jvp(1, 1, 1.5)),
    (ValueError, "n", lambda: cylinder.jvp(1, 1, -1)),
    (ValueError, "n", lambda: cylinder.jvp(1, 1, 1024)),
    (ValueError, "kind", lambda: cylinder.ufunc("j")),
    (ValueError, "log", lambda: cylinder.ufunc("Ai", log=True)),
    (TypeError, "scaled", lambda: cylinder.ufunc("J", scaled="no")),
    (ValueError, "derivative", lambda: cylinder.ufunc("K", derivative=2, scaled=True)),
    (ValueError, "derivative", lambda: cylinder.ufunc("Ai", derivative=2)),
    (ValueError, "derivative", lambda: cylinder.ufunc("K", derivative=-1)),
    (ValueError, "derivative", lambda: cylinder.ufunc("K", derivative=1.5)),
    (ValueError, "derivative", lambda: cylinder.ufunc("K", derivative=inf)),
    (ValueError, "derivative", lambda: cylinder.ufunc("K", derivative=1024)),
    (ValueError, "derivative", lambda: cylinder.spherical_jn(1, 1, 2)),
    (ValueError, "derivative", lambda: sequence("K", 0, 1, 2, derivative=2)),
    (ValueError, "derivative", lambda: Plan("K", 0, 1, derivative=2)),
    (ValueError, "derivative", lambda: zeros("J", 0, 1, derivative=2)),
    (ValueError, "order_derivative", lambda: cylinder.ufunc("K", order_derivative=2)),
    (ValueError, "kind", lambda: sequence("Ai", 0, 1, 2)),
    (TypeError, "v", lambda: sequence("J", 1j, 1, 2)),
    (ValueError, "v", lambda: sequence("J", [0, 1], 1, 2)),
    (TypeError, "z", lambda: sequence("J", 0, "1", 2)),
    (TypeError, "count", lambda: sequence("J", 0, 1, 2.0)),
    (ValueError, "count", lambda: sequence_and_derivative("J", 0, 1, -1)),
    (ValueError, "count", lambda: sequence("J", 0, 1, 2 ** 62)),
    (ValueError, "kind", lambda: zeros("K", 0, 1)),
    (ValueError, "spherical", lambda: zeros("Ai", 0, 1, spherical=True)),
    (ValueError, "v", lambda: zeros("J", nan, 1)),
    (ValueError, "count", lambda: zeros("J", 0, -1)),
    (ValueError, "first", lambda: zeros("J", 0, 1, first=0)),
    (ValueError, "first", lambda: zeros("J", 0, 2, first=2 ** 40)),
    (ValueError, "n", lambda: cylinder.jn_zeros(2.0 ** 40 + 1, 1)),
    (ValueError, "n", lambda: cylinder.yn_zeros([0, 1], 1)),
    (TypeError, "n", lambda: cylinder.jnp_zeros(1j, 1)),
    (TypeError, "nt", lambda: cylinder.ynp_zeros(0, 1.5)),
    (ValueError, "nt", lambda: cylinder.ai_zeros(0)),
    (ValueError, "kind", lambda: Plan(0, 0, 1)),
    (ValueError, "v", lambda: Plan("J", nan, 1)),
    (TypeError, "v", lambda: Plan("J", 1j, 1)),
    (ValueError, "t_max", lambda: Plan("J", 0, 0)),
    (ValueError, "t_max", lambda: Plan("J", 0, inf)),
    (ValueError, "k", lambda: Plan("J", 0, 1, complex(1, inf))),
    (TypeError, "t", lambda: Plan("J", 0, 1)(1j)),
])
def test_bad_arguments_are_named(error, name, call):
    with pytest.raises(error, match=rf"(^|: ){name} (must|does not)"):
        call()
