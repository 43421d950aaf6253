"""Pickling, and a Dask cluster of processes on loopback."""

import pickle
import re
import subprocess
import sys

import dask.array as da
import numpy as np
import psutil
import pytest
from common import TOP, assert_same, points
from distributed import Client, Nanny, Scheduler, SpecCluster

import cylinder

# Dask's own calls of Tornado are out of date.
pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")


@pytest.mark.parametrize("name", cylinder.__all__)
def test_every_name_pickles(name):
    assert pickle.loads(pickle.dumps(getattr(cylinder, name))) is getattr(cylinder, name)


def test_a_new_process_makes_the_ufuncs_that_it_is_sent():
    functions = [cylinder.jv, cylinder.ufunc("H2", spherical=True, scaled=True, log=True),
                 cylinder.ufunc("K", derivative=True, order_derivative=True)]
    script = "import pickle, sys; print([f(1, 2) for f in pickle.load(sys.stdin.buffer)])"
    printed = subprocess.check_output([sys.executable, "-c", script], input=pickle.dumps(functions))
    assert printed.decode().strip() == str([f(1, 2) for f in functions])


def test_pickles_of_an_earlier_release_load():
    stored = (b"(lp0\nccylinder._named\njv\np1\naccylinder._functions\njvp\np2\na"
              b"ccylinder._forms\nI_scaled_log\np3\naccylinder._forms\nK_derivative_3\np4\na"
              b"cfunctools\npartial\np5\n(ccylinder._plan\nPlan\np6\ntp7\nRp8\n(g6\n(t(dp9\n"
              b"Vderivative\np10\nI01\nsVscaled\np11\nI01\nsNtp12\nb(VH1\np13\nF1.0\nF2.0\n"
              b"c__builtin__\ncomplex\np14\n(F0.0\nF3.0\ntp15\nRp16\ntp17\nRp18\na.")
    *functions, plan = pickle.loads(stored)
    assert functions == [cylinder.jv, cylinder.jvp, cylinder.ufunc("I", scaled=True, log=True),
                         cylinder.ufunc("K", derivative=3)]
    assert repr(plan) == "Plan('H1', 1.0, 2.0, 3j, derivative=True, scaled=True)"


@pytest.fixture(scope="module")
def address(tmp_path_factory):
    """That of a scheduler with two worker processes.

    Even with no dashboard each node serves HTTP, which LocalCluster opens to every interface.
    """
    private = {"host": "127.0.0.1", "port": 0, "dashboard": False,
               "dashboard_address": "127.0.0.1:0"}
    worker = {"cls": Nanny, "options": {
        **private, "nthreads": 1, "local_directory": str(tmp_path_factory.mktemp("dask"))}}
    with SpecCluster(scheduler={"cls": Scheduler, "options": private},
                     workers={0: worker, 1: worker}) as cluster:
        processes = [psutil.Process(), *psutil.Process().children(recursive=True)]
        assert {socket.laddr.ip for process in processes
                for socket in process.connections()} == {"127.0.0.1"}
        yield cluster.scheduler_address


def test_dask_cluster(address):
    z = points(4000, complex)
    plan = cylinder.Plan("K", 0.75, 12)
    calls = [lambda z: cylinder.jv(2.5, z), lambda z: cylinder.k0e(abs(z)),
             lambda z: cylinder.kv(z, z), lambda z: cylinder.h1vp(1, z, 3),
             lambda z: cylinder.spherical_yn(np.arange(3)[:, None], z, derivative=True)]
    lazy = da.from_array(z, chunks=1000)
    results = [call(lazy) for call in calls] + [abs(lazy).map_blocks(plan)]
    results += da.apply_gufunc(cylinder.airy, "()->(),(),(),()", lazy)
    assert all(isinstance(result, da.Array) for result in results)
    with Client(address) as client:
        computed = client.gather(client.compute(results))
    expected = [call(z) for call in calls] + [plan(abs(z)), *cylinder.airy(z)]
    assert len(computed) == len(expected)
    for ours, theirs in zip(computed, expected):
        assert_same(ours, theirs)


def test_the_manuals_dask_example(address):
    [program] = re.findall(r"```python\n([^`]*dask[^`]*)```", (TOP / "docs/python.md").read_text())
    names = {"address": address}
    exec(program, names)
    assert names["peak"] == cylinder.jv(2.5, names["x"].compute()).max()
