"""cylinder.mp and cylinder.rounded among threads and signals."""

import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import mpmath
import numpy as np
import pytest
from common import needs_mpfr
from test_signals import assert_stops, many, ticking

import cylinder

cmp = needs_mpfr("cylinder.mp")

LONG = mpmath.fdiv(4, 3, prec=10**6)

# Each would take many seconds.
LONG_CALLS = {
    "value": lambda: cmp.bessely(LONG, LONG, prec=10**6),
    "complex order": lambda: cmp.besselk(mpmath.mpc(1, 2), LONG, prec=10**6),
    "zero": lambda: cmp.besselyzero(LONG, 3, prec=10**6),
    "sequence": lambda: cmp.sequence("J", 0.25, LONG, 4000, prec=10**6),
    "rounded": lambda: cylinder.rounded("K", 0.3, many(2 + 1j, 10**8)),
    "rounded by the oracle": lambda: cylinder.rounded("K", 0.5, many(2.0, 10**7), "up", ratio=True),
}


@pytest.mark.parametrize("name", LONG_CALLS)
def test_a_long_call_stops_and_leaves_nothing_running(name):
    before = threading.active_count()
    assert_stops(LONG_CALLS[name])
    assert threading.active_count() == before
    assert cmp.j0(1, prec=53) == 0.7651976865579666


def test_a_handler_that_computes_and_returns_changes_no_value():
    expected, inner = cmp.bessely(0.25, LONG, prec=30_000), cmp.besseli(1, 1e9, 2)
    ticks = []
    with ticking(lambda frame: ticks.append(cmp.besseli(1, 1e9, 2))):
        while len(ticks) < 5:
            assert cmp.bessely(0.25, LONG, prec=30_000) == expected
    assert set(ticks) == {inner}


def test_other_threads_run_during_a_call():
    """The call ends only if another thread gets to interrupt it."""
    main, has_begun = threading.get_ident(), threading.Event()

    def interrupt():
        has_begun.wait()
        for _ in range(3):  # it needs the GIL after each
            threading.Event().wait(0.002)
        signal.pthread_kill(main, signal.SIGUSR1)

    old = signal.signal(signal.SIGUSR1, signal.default_int_handler)
    thread = threading.Thread(target=interrupt)
    thread.start()
    try:
        with pytest.raises(KeyboardInterrupt):
            has_begun.set()
            cmp.bessely(LONG, LONG, prec=10**6)
    finally:
        thread.join()
        signal.signal(signal.SIGUSR1, old)


def test_threads_at_different_precisions():
    def work(prec):
        return (cmp.bessely(1, "0.1", prec=prec), cmp.airyai(2, 6, prec=prec),
                cmp.besselk(0.25, 2 + 1j, 3, prec=prec), cmp.besseljzero(1, 2, prec=prec),
                cylinder.rounded("J", 0.5, np.arange(prec), "up").tobytes())

    precisions = range(20, 420, 10)
    before = mpmath.mp.prec, mpmath.iv.prec
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, precisions)) == list(map(work, precisions))
    assert (mpmath.mp.prec, mpmath.iv.prec) == before
