"""cylinder.testing: its errors against mpmath's, its verdicts, and planted faults."""

import ctypes
import doctest
import json
import math
import os
import pickle
import subprocess
from ctypes.util import find_library
from pathlib import Path

import mpmath
import numpy as np
import pytest
import scipy.special
from common import FUNCTIONS, TOP, needs_mpfr, points
from test_signals import assert_stops, many

import cylinder
from cylinder._arguments import FLAGS

testing = needs_mpfr("cylinder.testing")
ulps, assert_accurate, audit = testing.ulps, testing.assert_accurate, testing.audit

ZERO_OF_J0 = 2.404825557695773


def exact(x):
    return mpmath.mpc(*(mpmath.fdiv(*part.as_integer_ratio(), prec=200)
                        for part in (x.real, x.imag)))


def ulps_by_mpmath(found, true):
    info = np.finfo(found.dtype)
    return max(float(abs(ours - right) / mpmath.ldexp(
        1, max(mpmath.frexp(right)[1] if right else -math.inf, info.minexp + 1) - info.nmant - 1))
        for ours, right in [(exact(found).real, true.real), (exact(found).imag, true.imag)])


@pytest.mark.parametrize("letter", "fdgFDG")
@pytest.mark.parametrize("kind", "JYIK")
def test_ulps(kind, letter):
    z = points(6, letter) / np.array(3, letter)
    v = (z.real[::-1] + 1j if letter == "D" else z.real[::-1])
    found = getattr(cylinder, f"{kind.lower()}v")(v, z)
    found *= 1 + np.finfo(letter).eps * np.array([0, 0, 1, -3, 100, 1e4], letter.lower())
    right = [ulps_by_mpmath(f, FUNCTIONS[kind](exact(n), exact(w))) for n, w, f in zip(v, z, found)]
    np.testing.assert_allclose(ulps(kind, v, z, found), right, rtol=2e-6, atol=2e-6)


@pytest.mark.parametrize("kind, v, z, found, error", [
    ("J", 0, 0, 1.0, 0), ("J", 0, 0, 1 + 2**-52, 1), ("J", 1, 0, -0.0, 0), ("J", 1, 0, 1e-323, 2),
    ("K", 0, 800, 5e-324, 1), ("I", 0, 800, np.inf, 0), ("Y", 0, 0, -np.inf, 0),
    ("Y", 0, -1, np.nan, 0), ("Y", 0, -1 + 0j, complex(np.nan), np.inf),
    ("J", 0, 1, np.nan, np.inf), ("J", 0, np.nan, np.nan, 0),
    ("J", 0, np.nan, 1.0, np.nan), ("J", 1e13, 1e13, 0.0, np.nan),
    ("I", 0, 100, np.float32(np.inf), 0), ("Ai", None, np.inf, 0.0, 0)])
def test_ulps_at_the_edges(kind, v, z, found, error):
    np.testing.assert_allclose(ulps(kind, v, z, found), error, atol=1e-6)


def test_ulps_broadcasts_and_takes_forms_and_a_direction():
    v, x = np.arange(3)[:, None], np.linspace(1, 9, 6000)
    errors = ulps("K", v, x, cylinder.rounded("K", v, x, scaled=True), scaled=True)
    assert errors.shape == (3, 6000) and 0.499 < errors.max() <= 0.5
    assert ulps("K", 2, x[-1], cylinder.rounded("K", 2, x[-1], scaled=True), scaled=True
                ) == errors[-1, -1]
    assert ulps("J", 0, [], np.empty((2, 0))).shape == (2, 0)
    greatest = np.finfo(float).max
    assert ulps("I", 0, 800, greatest, rounding="down") == 0 < ulps("I", 0, 800, greatest)


@pytest.mark.parametrize("name", FLAGS)
def test_every_form_is_scored(name):
    z = points(50, complex)
    found = cylinder.rounded("J", 1.25, z, **{name: True})
    report = assert_accurate("J", 1.25, z, found, tolerance=1, **{name: True})
    assert report.correctly_rounded == 50 and report.eps["worst"] > 0.1


def test_inputs_that_the_function_cannot_have_seen_are_refused():
    found = cylinder.rounded("J", 0.1, np.float32([0.5, 3]))
    assert ulps("J", 0.1, [0.5, 3], found).max() <= 0.5
    with pytest.raises(ValueError, match="^z has numbers .* float32"):
        ulps("J", 0.1, [0.1, 3], found)


def test_bad_arguments():
    def bad_audit(function=cylinder.jv, kind="J", **options):
        return lambda: audit(function, kind, points=10, **options)

    for error, words, call in [
            (ValueError, "^kind", lambda: ulps("j", 0, 1, 1.0)),
            (TypeError, "^found", lambda: ulps("J", 0, 1, 1)),
            (TypeError, "^z", lambda: ulps("J", 0, "1", 1.0)),
            (TypeError, "H1 is not real", lambda: ulps("H1", 0, 1, 1.0)),
            (ValueError, "shape", lambda: ulps("J", 0, [1, 2], 1.0)),
            (ValueError, "^v must be real", lambda: ulps("J", 1j, 1, 1j, order_derivative=True)),
            (TypeError, "scale", lambda: ulps("J", 0, 1, 1.0, scale=True)),
            (ValueError, "^rounding", lambda: ulps("J", 0, 1, 1.0, rounding="away")),
            (ValueError, "^ulps", lambda: assert_accurate("J", 0, 1, 1.0, ulps=np.nan)),
            (TypeError, "^tolerance", lambda: assert_accurate("J", 0, 1, 1.0, tolerance="1")),
            (TypeError, "both", lambda: assert_accurate("J", 0, 1, 1.0, tolerance=1, ulps=1)),
            (TypeError, "^function must be callable", bad_audit(None, order=0)),
            (TypeError, "^give order", bad_audit()),
            (TypeError, "^give order", bad_audit(order=0, orders=(0, 1))),
            (TypeError, "^Ai has no order", bad_audit(kind="Ai", order=0)),
            (TypeError, "^order must", bad_audit(order="1")),
            (ValueError, "^orders must have", bad_audit(orders=(2, 1))),
            (ValueError, "^orders .* up to", bad_audit(orders=(0, 2**40 + 1))),
            (ValueError, "^orders .* whole", bad_audit(orders=(0.2, 0.8), whole_orders=True)),
            (TypeError, "^range", bad_audit(order=0, range=5)),
            (ValueError, "^range .* float32", bad_audit(order=0, range=(0, 1e300), dtype="f")),
            (ValueError, "^range bounds", bad_audit(order=0, range=(-1, 1), dtype=complex)),
            (TypeError, "^dtype", bad_audit(order=0, dtype=int)),
            (ValueError, "^exhaustive", bad_audit(order=0, exhaustive=True)),
            (TypeError, "vectorize", bad_audit(lambda x: 1.0, order=0)),
            (TypeError, "complex", bad_audit(cylinder.j0, "H1", order=0))]:
        with pytest.raises(error, match=words):
            call()


def test_the_three_criteria():
    assert assert_accurate("J", 0, ZERO_OF_J0, 3e-17).ulps["worst"] > 1e15
    with pytest.raises(AssertionError, match="1 of 1 results beyond 4 ULPs"):
        assert_accurate("J", 0, ZERO_OF_J0, 3e-17, ulps=4)
    with pytest.raises(AssertionError, match="beyond 0.5 eps"):
        assert_accurate("J", 0, ZERO_OF_J0, 3e-17, tolerance=0.5)
    x = points(100)
    for mode in ("nearest", "up", "down", "zero"):
        found = cylinder.rounded("Y", 2.5, x, mode)
        assert assert_accurate("Y", 2.5, x, found, rounding=mode).correctly_rounded == 100
        found[7] = np.nextafter(found[7], 0)
        with pytest.raises(AssertionError, match=rf"1 of 100 .* rounded \({mode}\)"):
            assert_accurate("Y", 2.5, x, found, rounding=mode)
        assert_accurate("Y", 2.5, x, found, rounding=mode, ulps=2)


def test_the_message_names_the_worst_points():
    x = np.linspace(1, 600, 20_000).reshape(2, -1)
    x[1, -1] = 800
    found = scipy.special.iv(1, x)
    found[0, 3:8] *= 1 + 1e-9 * np.array([1, 5, 2, 4, 3])
    found[1, 9000:9003] = 0, np.inf, np.nan
    found[1, -1] = 1
    with pytest.raises(AssertionError) as caught:
        assert_accurate("I", 1, x, found, tolerance=1000, worst=2)
    message, report = str(caught.value), caught.value.args[0]
    assert message.startswith("FAIL: I in float64: 9 of 20000 results beyond 1000 eps")
    assert [(row.where, row.verdict) for row in report.worst] == [
        ((0, 4), "lost_digits"), ((0, 6), "lost_digits"), ((1, 9000), "false_zero"),
        ((1, 9001), "false_infinity"), ((1, 9002), "false_nan"), ((1, 9999), "wrong_overflow")]
    for row in report.worst:
        assert f"{list(row.where)} v = 1.0, z = {x[row.where]}:" in message and row.right in message
        assert mpmath.mpf(row.right).ae(mpmath.besseli(1, row.z), 1e-16, 0)
    assert report.counts["lost_digits"] == 5 and str(pickle.loads(pickle.dumps(report))) == message


def test_nothing_passes_by_measuring_nothing():
    for x in ([], [np.nan]):
        with pytest.raises(AssertionError, match="no result was checked"):
            assert_accurate("J", 0, x, np.ones(len(x)))
    with pytest.warns(RuntimeWarning, match="1 of 2 results are not checked"):
        assert_accurate("J", 0, [0, np.nan], [1.0, 1.0])


def test_the_statistics_are_by_nearest_rank():
    x = points(201)
    found = scipy.special.j1(x)
    errors = np.sort(ulps("J", 1, x, found))
    assert assert_accurate("J", 1, x, found).ulps == pytest.approx(
        {"median": errors[100], "p99": errors[198], "worst": errors[200]}, rel=1e-5)


@pytest.mark.parametrize("function, kind, options", [
    (cylinder.jv, "J", {"orders": (-20, 50)}),
    (cylinder.kve, "K", {"orders": (0, 5), "dtype": complex, "scaled": True, "range": (0, 1e3)}),
    (cylinder.yn, "Y", {"orders": (0, 30), "whole_orders": True, "dtype": "f", "range": (0, 1e4)}),
    (cylinder.hankel1, "H1", {"orders": (1, 2), "range": (0.5, 100)}),
    (lambda x: cylinder.rounded("Ai", 0, x, "up"), "Ai",
     {"dtype": "g", "rounding": "up", "range": (-50, 50)})])
def test_the_library_passes_its_own_audit(function, kind, options):
    report = audit(function, kind, points=2000, **options)
    assert report and report.counts["within_tolerance"] > 1000, report
    assert len(report.worst) == 5 and str(report).startswith("PASS")


def test_a_fault_in_a_ten_thousandth_of_the_domain_is_found():
    def faulty(v, x):
        return cylinder.kv(v, x) * np.where((abs(v - 31.7) < 0.25) & (abs(x - 63.3) < 0.5),
                                            1 + 1e-11, 1)

    report = audit(faulty, "K", orders=(0, 50), range=(0, 100), points=100_000)
    assert not report and report.failures == report.counts["lost_digits"] > 20
    assert all(abs(row.v - 31.7) < 0.25 and abs(row.z - 63.3) < 0.5 for row in report.worst)
    assert len({(row.v, row.z) for row in report.worst}) == 5 and report.ulps["median"] < 2


def test_the_worst_input_beside_a_zero_is_found_and_the_seed_fixes_the_search():
    def run(seed):
        return audit(scipy.special.j0, "J", order=0, range=(0, 5), ulps=9, points=4000, seed=seed)

    report = run(1)
    assert report.worst[0] == report.worst_in_ulps and report.ulps["worst"] > 1e12
    assert abs(report.worst[0].z - ZERO_OF_J0) < 1e-15
    assert str(run(1)) == str(report) != str(run(2))


def test_the_audit_is_the_commands():
    command, library = Path(os.environ.get("CYLINDER_BUILD_DIR", ""), "cylinder"), find_library("m")
    if not (command.is_absolute() and command.is_file()):
        pytest.skip("the command is not built")
    theirs = json.loads(subprocess.run(
        [command, "audit", "Y", "--library", library, "--symbol", "yn", "--call", "n,x", "--orders",
         "0:9", "--range", "-1:50", "--ulps", "9", "--points", "10000", "--seed", "7", "--json"],
        stdout=subprocess.PIPE).stdout)
    yn = ctypes.CFUNCTYPE(ctypes.c_double, ctypes.c_int, ctypes.c_double)(
        ("yn", ctypes.CDLL(library)))
    ours = audit(np.vectorize(yn), "Y", orders=(0, 9), whole_orders=True, range=(-1, 50), ulps=9,
                 points=10_000, seed=7)
    assert ours.counts == theirs["counts"] and ours.rows > 9000
    assert {**ours.ulps, "count": 0} == {**theirs["errors"]["ulps"], "count": 0}
    assert ours.correctly_rounded == theirs["correctly_rounded"]["count"]


def test_an_exhaustive_audit_tries_every_float():
    seen = []

    def faulty(x):
        seen.append(x)
        return np.where(x == np.float32(1.00390625 + 2**-23), 0, cylinder.rounded("I", 0, x))

    report = audit(faulty, "I", order=0, range=(1, 1 + 2**-6), dtype="f", exhaustive=True, ulps=0.5)
    assert len(np.unique(np.concatenate(seen))) == report.rows == 2**17 + 1
    assert (report.failures, report.correctly_rounded) == (1, 2**17)


def test_an_exception_is_a_finding_with_its_input():
    def fussy(n, x):
        assert n.dtype == np.int64
        if (abs(x - 7) < 0.1).any():
            raise OverflowError("near 7")
        values = cylinder.jv(n, x)
        n[:], x[:] = 0, 0
        return values

    report = audit(fussy, "J", orders=(0, 9), whole_orders=True, range=(0, 20), points=2000)
    assert not report and report.exceptions > 5 and report.failures == 0 and report.rows > 1500
    assert [abs(fault.z - 7) < 0.1 for fault in report.faults] == [True] * 5
    assert f"z = {report.faults[0].z}: OverflowError('near 7')" in str(report)
    assert "no result was checked" in str(audit(cylinder.jv, "J", order=0, points=100))


def test_the_default_search_has_a_limit_of_time(monkeypatch):
    clock = iter(range(0, 10**6, 20))
    monkeypatch.setattr(testing._audit, "monotonic", lambda: next(clock))
    report = audit(cylinder.j0, "J", order=0)
    assert 0 < report.rows <= 2048 and "stopped after 50 s" in report.warnings[0]
    assert not audit(cylinder.j0, "J", order=0, points=5000).warnings


def test_ctrl_c():
    def interrupted(x):
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        audit(interrupted, "J", order=0)
    assert_stops(lambda: ulps("K", 0.5, 2.0, many(1.5, 10**8), ratio=True, order_derivative=True))


def test_every_name_is_documented_and_the_examples_hold():
    manual, examples = (TOP / "docs/python-testing.md").read_text(), 0
    for name in testing.__all__:
        assert f"`{name}" in manual
        result = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(
            getattr(testing, name).__doc__, dict(vars(testing)), name, None, None))
        assert result.failed == 0
        examples += result.attempted
    assert examples >= 3
