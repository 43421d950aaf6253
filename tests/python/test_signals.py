"""Ctrl-C stops a long call. A timer stands in for the keyboard."""

import contextlib
import signal
import threading

import numpy as np
import pytest
from common import assert_same, points

import cylinder


@contextlib.contextmanager
def ticking(handler):
    old = signal.signal(signal.SIGALRM, lambda number, frame: handler(frame))
    signal.setitimer(signal.ITIMER_REAL, 0.03, 0.03)
    try:
        yield
    finally:
        signal.setitimer(signal.ITIMER_REAL, 0)
        signal.signal(signal.SIGALRM, old)


def assert_stops(call):
    """Raises at the second signal in one place. A call that ignores them leaves only one."""
    places = set()

    def handler(frame):
        if (frame.f_code, frame.f_lasti) in places:
            raise KeyboardInterrupt
        places.add((frame.f_code, frame.f_lasti))

    with pytest.raises(KeyboardInterrupt), ticking(handler):
        call()
    assert cylinder.j0(0) == 1


def many(value, *shape):
    return np.broadcast_to(value, shape)


# Each would take seconds. NumPy makes one call of the inner loop for some, and many for others.
LONG_CALLS = {
    "ufunc": lambda: cylinder.kv(30j, many(20.0 + 0j, 10**7)),
    "cast": lambda: cylinder.kv(30j, many(np.int16(20), 10**7)),
    "rows": lambda: cylinder.kv(many(30j, 10**6, 1), np.arange(20.0, 30)),
    "where": lambda: cylinder.kv(30j, many(20.0, 10**6, 10), out=None, where=np.arange(10) > 0),
    "errors": lambda: cylinder.kv(30j, many([0.0, 20, 21, 22], 10**7 // 4, 4)),
    "reduce": lambda: cylinder.kv.reduce(many(2.0, 10**9)),
    "accumulate": lambda: cylinder.kv.accumulate(many(2.0, 10**8)),
    "derivative": lambda: cylinder.jvp(30j, many(2000.0, 8000), 1000),
    "plan": lambda: cylinder.Plan("J", 50.5, 1e-3, 1 + 1j)(many(50.0, 3 * 10**7)),
    "sequences": lambda: cylinder.sequence("J", 0.25, many(300 + 1j, 10**6), 100, log=True),
    "zeros": lambda: cylinder.zeros("Y", 1e6, 2 * 10**8, derivative=True),
}


@pytest.mark.parametrize("name", LONG_CALLS)
def test_a_long_call_stops(name):
    assert_stops(LONG_CALLS[name])


def test_one_long_sequence_stops():
    before = set(threading.enumerate())
    assert_stops(lambda: cylinder.sequence("J", 0.3, [1e7 + 1j] * 50, 10**6, ratio=True, log=True))
    for thread in set(threading.enumerate()) - before:
        thread.join()


def test_a_handler_that_returns_changes_no_value_and_no_error():
    z = points(20_000, complex)
    z[0] = 0
    with np.errstate(all="ignore"):
        expected = cylinder.kv(z.real + 3j, z)
    ticks, errors = [], []

    def handler(frame):
        with np.errstate(over="ignore"):
            ticks.append(np.exp(np.full(2, 1e3)))

    with np.errstate(all="call", call=lambda error, flags: errors.append(error)), ticking(handler):
        while len(ticks) < 15:
            assert_same(cylinder.kv(z.real + 3j, z), expected)
            assert errors == ["invalid value"]
            errors.clear()
