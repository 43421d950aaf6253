"""What is installed, and the examples in the docstrings and the manual."""

import ast
import ctypes
import doctest
import importlib.metadata
import re
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from common import TOP, needs_mpfr

import cylinder

PACKAGE = Path(cylinder.__file__).parent


def test_version_and_instruction_set():
    assert cylinder.__version__ == importlib.metadata.version("cylinder")
    assert cylinder.isa() in ("baseline", "avx2", "avx512")


def test_metadata():
    metadata = importlib.metadata.metadata("cylinder")
    assert metadata["License"] == "MIT" and metadata["Author"] and metadata["Requires-Python"]
    assert "scipy.special" in metadata.get_payload()
    assert any(file.name == "LICENSE" for file in importlib.metadata.files("cylinder"))


def test_importing_leaves_the_gil_as_it_was():
    script = """if True:
        import sys
        is_on = getattr(sys, "_is_gil_enabled", lambda: True)
        before = is_on()
        import cylinder
        assert is_on() == before"""
    subprocess.run([sys.executable, "-W", "error", "-c", script], check=True)


def test_the_extension_stands_alone():
    extension = cylinder._core.__file__
    needed = subprocess.check_output(["ldd", extension], text=True)
    assert "libm.so" in needed and not re.search("cylinder|mpfr|gmp", needed)
    assert not hasattr(ctypes.CDLL(extension), "cyl_array")


def test_every_name_is_documented():
    page = (TOP / "docs/python.md").read_text()
    for name in cylinder.__all__:
        assert len(getattr(cylinder, name).__doc__) > 40
        assert re.search(rf"`{name}\b", page), name


def test_the_stub_lists_the_ufuncs():
    assert (PACKAGE / "py.typed").exists()
    stub = ast.parse((PACKAGE / "_named.pyi").read_text())
    assert ({line.target.id for line in stub.body if isinstance(line, ast.AnnAssign)}
            | set(cylinder._kelvin.__all__)
            == {name for name in cylinder.__all__ if isinstance(getattr(cylinder, name), np.ufunc)})


@pytest.mark.parametrize("name", [name for name in cylinder.__all__
                                  if ">>>" in getattr(cylinder, name).__doc__])
def test_docstring_examples(name):
    examples = doctest.DocTestParser().get_doctest(
        getattr(cylinder, name).__doc__, dict(vars(cylinder)), name, None, None)
    assert doctest.DocTestRunner().run(examples).failed == 0


@pytest.mark.parametrize("page", ["README.md", "src/python/README.md", "docs/python.md",
                                  "docs/python-mp.md", "docs/python-testing.md"])
def test_manual_examples(page, capsys):
    """Runs each program that is followed by its output."""
    if page.startswith("docs/python-"):
        needs_mpfr("cylinder.mp")
    examples = re.findall(r"```python\n([^`]*)```\n\n```text\n([^`]*)```", (TOP / page).read_text())
    assert examples
    for program, output in examples:
        exec(program, {})
        assert capsys.readouterr().out == output
